package org.kerf.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.Wording;

/** The rows of one output, in the order of their steps. */
public record Table(String name, Optional<String> labelColumn, List<String> columns, List<Line> lines) {
    /** One row. */
    public record Line(int step, double time, String label, double[] values) {}

    public List<String> header() {
        return Stream.of(List.of("step", "time"), labelColumn.stream().toList(), columns)
                .flatMap(List::stream)
                .toList();
    }

    /** A row in the order of the header: an Integer, and then Doubles, with the label as a String. */
    public List<Object> cells(Line line) {
        List<Object> cells = new ArrayList<>(List.of(line.step, line.time));
        labelColumn.ifPresent(column -> cells.add(line.label));
        Arrays.stream(line.values).forEach(cells::add);
        return cells;
    }

    /** A row for people to read, to six digits. */
    public List<String> shown(Line line) {
        return cells(line).stream()
                .map(cell -> cell instanceof Double number ? Wording.number(number) : cell.toString())
                .toList();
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
}
