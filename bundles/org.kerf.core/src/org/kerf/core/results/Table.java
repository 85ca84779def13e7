package org.kerf.core.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.units.UnitSystem;
import org.kerf.model.problem.Wording;

/**
 * The rows of one output, in the order of their steps.
 *
 * @param units the label of each column that has a unit, time among them
 */
public record Table(
        String name, Optional<String> labelColumn, List<String> columns, List<Line> lines, Map<String, String> units) {
    public Table(String name, Optional<String> labelColumn, List<String> columns, List<Line> lines) {
        this(name, labelColumn, columns, lines, Map.of());
    }

    /** One row. */
    public record Line(int step, double time, String label, double[] values) {}

    public List<String> header() {
        return Stream.of(List.of("step", "time"), labelColumn.stream().toList(), columns)
                .flatMap(List::stream)
                .toList();
    }

    public Table withUnits(Map<String, String> labels) {
        return new Table(name, labelColumn, columns, lines, labels);
    }

    /** With the units that a system has for the dimensions of its columns. */
    public Table labelled(UnitSystem system, UnaryOperator<String> dimensions) {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put("time", system.label(UnitSystem.PSEUDO_TIME));
        columns.forEach(column -> labels.put(column, system.label(dimensions.apply(column))));
        labels.values().removeIf(String::isEmpty);
        return withUnits(Collections.unmodifiableMap(labels));
    }

    /** Empty for a pure number, and where the unit is not known. */
    public String unit(String column) {
        return units.getOrDefault(column, "");
    }

    /** A column's name with its unit. */
    public String heading(String column) {
        return UnitSystem.heading(column, unit(column));
    }

    /** The header for people to read. */
    public List<String> headings() {
        return header().stream().map(this::heading).toList();
    }

    /** A row in the order of the header: an Integer, and then Doubles, with the label as a String. */
    public List<Object> cells(Line line) {
        List<Object> cells = new ArrayList<>(List.of(line.step, line.time));
        labelColumn.ifPresent(column -> cells.add(line.label));
        Arrays.stream(line.values).forEach(cells::add);
        return cells;
    }

    /** A row for people to read, to six digits. KI and KII come with their error bar, if they have one. */
    public List<String> shown(Line line) {
        List<String> shown = new ArrayList<>();
        cells(line).forEach(cell -> shown.add(cell instanceof Double number ? shown(number) : cell.toString()));
        if (columns.containsAll(List.of("KI", "KII", "error"))) {
            double opening = line.values[columns.indexOf("KI")];
            double sliding = line.values[columns.indexOf("KII")];
            double size = Math.hypot(opening, sliding);
            double bar = line.values[columns.indexOf("error")] * size;
            if (Double.isFinite(bar) && size > 0) {
                // The bar has two digits, unless K would then have more than seven.
                int last = (int) Math.floor(Math.log10(Math.max(bar, 1e-5 * size))) - 1;
                List<String> texts = Wording.aligned(last, opening, sliding, Math.max(bar, Math.pow(10, last)));
                shown.set(header().indexOf("KI"), texts.get(0) + " ± " + texts.get(2));
                shown.set(header().indexOf("KII"), texts.get(1) + " ± " + texts.get(2));
            }
        }
        return shown;
    }

    private static String shown(double value) {
        return Double.isNaN(value) ? "" : Wording.number(value);
    }

    /** For people to read: without the columns that are empty in every row, if it has rows. */
    public Table filled() {
        int[] kept = IntStream.range(0, columns.size())
                .filter(k -> lines.isEmpty() || lines.stream().anyMatch(line -> !Double.isNaN(line.values[k])))
                .toArray();
        if (kept.length == columns.size()) {
            return this;
        }
        List<Line> narrow = new ArrayList<>();
        for (Line line : lines) {
            double[] values = new double[kept.length];
            Arrays.setAll(values, k -> line.values[kept[k]]);
            narrow.add(new Line(line.step, line.time, line.label, values));
        }
        return with(Arrays.stream(kept).mapToObj(columns::get).toList(), narrow);
    }

    /** The same with other rows. */
    public Table with(List<Line> rows) {
        return with(columns, rows);
    }

    private Table with(List<String> names, List<Line> rows) {
        return new Table(name, labelColumn, names, rows, units);
    }

    /** The rows of the last step. */
    public List<Line> lastLines() {
        return lines.stream()
                .filter(line -> line.step == lines.get(lines.size() - 1).step)
                .toList();
    }

    /** Time and value in one column, for the rows with a label. */
    public List<Vector> history(String column, String label) {
        int index = columns.indexOf(column);
        return lines.stream()
                .filter(line -> line.label.equals(label))
                .map(line -> new Vector(line.time, index < 0 ? line.time : line.values[index]))
                .toList();
    }

    /** For each label a row of the largest values and a row of the least, named in the place of the step. */
    public List<List<String>> extremes() {
        List<List<String>> rows = new ArrayList<>();
        for (String label : lines.stream().map(Line::label).distinct().toList()) {
            for (String which : List.of("max", "min")) {
                List<String> row = new ArrayList<>(List.of(which, ""));
                labelColumn.ifPresent(column -> row.add(label));
                for (String column : columns) {
                    DoubleSummaryStatistics range = history(column, label).stream()
                            .mapToDouble(Vector::y)
                            .summaryStatistics();
                    row.add(shown(which.equals("max") ? range.getMax() : range.getMin()));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** Whether it is the history of iterations. */
    public boolean isConvergence() {
        return columns.contains("iteration") && columns.contains("residual");
    }

    /** Whether its rows are points along a surface or a line. */
    public boolean isProfile() {
        return columns.contains("along") || isPath();
    }

    /**
     * Whether it is a profile along the faces of a crack.
     *
     * @since 0.2
     */
    public boolean isOfFaces() {
        return columns.containsAll(List.of("along", "opening", "slip"));
    }

    /** Whether each step has a row for each point of a line. */
    public boolean isPath() {
        return Collections.indexOfSubList(columns, List.of("distance", "x", "y")) == 0;
    }

    /** The rows of the step that is nearest to a time; of several, the latest. */
    public Table at(double time) {
        int step = lines.stream()
                .min(Comparator.<Line>comparingDouble(line -> Math.abs(line.time - time))
                        .thenComparingInt(line -> -line.step))
                .map(Line::step)
                .orElse(0);
        return with(lines.stream().filter(line -> line.step == step).toList());
    }

    /**
     * Of the last step of a path, under a row of headings: the ends and extremes of each column that is
     * not all zero.
     */
    public List<List<String>> alongPath() {
        List<Line> last = lastLines();
        String where = heading("distance");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "start", "end", "max", where, "min", where)));
        for (int k = 1; k < columns.size() && !last.isEmpty(); k++) {
            int column = k;
            Comparator<Line> rising = Comparator.comparingDouble(line -> line.values[column]);
            double[] high = Collections.max(last, rising).values;
            double[] low = Collections.min(last, rising).values;
            List<String> row = new ArrayList<>(List.of(
                    heading(columns.get(k)), shown(last.get(0).values[k]), shown(last.get(last.size() - 1).values[k])));
            DoubleStream.of(high[k], high[0], low[k], low[0]).forEach(value -> row.add(column < 3 ? "" : shown(value)));
            if (k < 3 || high[k] != 0 || low[k] != 0) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Whether it is for charts, and not for reading row by row. */
    public boolean isDense() {
        return isConvergence() || isProfile() || isFailureLine();
    }

    /** Whether its rows are points of the line of a failure assessment diagram. */
    public boolean isFailureLine() {
        return columns.equals(List.of("Lr", "Kr", "loading"));
    }
}
