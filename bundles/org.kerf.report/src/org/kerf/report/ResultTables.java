package org.kerf.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Instance;
import org.kerf.core.job.Job;
import org.kerf.core.job.Values;
import org.kerf.core.mechanics.Place;
import org.kerf.core.output.Output;
import org.kerf.core.results.Table;
import org.kerf.core.solve.Capability;
import org.kerf.core.units.UnitSystem;
import org.kerf.plots.Graph;

/** The tables of a run, each with its charts. */
record ResultTables(Job job, Phrases words) {
    private static final int MOST_ROWS = 24;
    /** The characters that fit across a page. */
    private static final int WIDTH = 118;
    /** A curve that is less than this part of its neighbours is the solver's noise. */
    private static final double NOISE = 1e-6;

    String html(Table table) {
        // The line of an assessment is drawn with the answer.
        if (table.lines().isEmpty() || table.isFailureLine()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<section><h3>")
                .append(Markup.escape(title(table)))
                .append(" ")
                .append(Markup.text("small", table.name() + ".csv"))
                .append("</h3>\n");
        Table.Line last = table.lines().get(table.lines().size() - 1);
        if (table.isConvergence()) {
            html.append(Markup.paragraph(
                    "note", table.lines().size() + " iterations, in " + last.step() + " attempts at a step."));
        } else if (table.isPath()) {
            List<List<String>> rows = table.alongPath();
            html.append(Markup.paragraph(
                            "note", table.lastLines().size() + " points" + words.at(last.step(), last.time()) + "."))
                    .append(Markup.filled(rows.get(0), rows.subList(1, rows.size())));
        } else if (table.isProfile()) {
            html.append(
                    Markup.paragraph("note", "Along the " + surface(table) + words.at(last.step(), last.time()) + "."));
        } else {
            html.append(
                    table.lines().size() <= MOST_ROWS || job.analysis().value().has(Capability.MODE_SHAPES)
                            ? rows(table.filled())
                            : extremes(table));
        }
        List<String> charts = new ArrayList<>();
        // No curve runs from one mode to the next.
        boolean modal = job.analysis().value().has(Capability.MODE_SHAPES)
                && !table.name().equals(Job.ADAPTATION);
        for (Graph graph : modal ? List.<Graph>of() : Graph.of(table)) {
            Map<String, List<Vector>> curves = telling(graph.curves(table), graph);
            // The status has a picture of its own, and the table of growth has the a-N curve.
            boolean elsewhere = table.isProfile()
                    ? graph.up().contains("status")
                    : graph.across().equals("cycles") && GoverningStep.isOfTips(table.columns());
            if (!curves.isEmpty() && !elsewhere) {
                boolean timed = graph.across().equals("time");
                String across = timed ? words.timeWord() : graph.across();
                charts.add(GraphDrawing.figure(
                        String.join(", ", drawn(graph, curves.keySet()))
                                + (table.isProfile() && !table.isPath()
                                        ? " along the " + surface(table)
                                        : " against " + across),
                        new GraphDrawing.Label(across, table.unit(graph.across())),
                        table.unit(graph.up().get(0)),
                        curves,
                        graph));
            }
        }
        return html.append(Markup.figures(table.isConvergence() ? "charts screen" : "charts", charts))
                .append("</section>\n")
                .toString();
    }

    private static List<String> drawn(Graph graph, Set<String> curves) {
        List<String> columns = new ArrayList<>();
        for (String column : graph.up()) {
            for (String curve : curves) {
                if (!columns.contains(column) && (curve.equals(column) || curve.startsWith(column + " ("))) {
                    columns.add(column);
                }
            }
        }
        return columns;
    }

    private String title(Table table) {
        Instance<Output> output = job.outputs().get(table.name());
        if (output == null) {
            return table.isOfFaces()
                    ? "Faces of a crack"
                    : table.isProfile() ? "Contact surface" : Phrases.sentence(table.name());
        }
        Values keys = output.arguments();
        String title = Phrases.sentence(keys.type().replace('-', ' '));
        if (keys.type().equals("extreme")) {
            return "Greatest and least " + keys.text("of") + (keys.has("where") ? " of " + keys.place("where") : "");
        }
        if (table.isPath() || keys.type().equals("linearised")) {
            List<String> line = keys.list(table.isPath() ? "along" : "path", Object.class).stream()
                    .map(each -> each instanceof Vector point ? words.point(point) : each.toString())
                    .toList();
            return (table.isPath() ? "Path" : "Linearised stress")
                    + (line.size() == 1
                            ? " along " + line.get(0)
                            : line.isEmpty() ? "" : " from " + line.get(0) + " to " + line.get(line.size() - 1));
        }
        Object subject = keys.has("crack")
                ? keys.get("crack", Object.class)
                : keys.has("where")
                        ? keys.get("where", Object.class)
                        : keys.has("pair") ? keys.get("pair", Object.class) : "";
        if (subject instanceof Crack crack) {
            return title + " of crack '" + crack.name() + "'";
        }
        if (subject instanceof Place place) {
            return title
                    + (place.kind() == Place.Kind.BODY ? " of " : " at ")
                    + (place.kind() == Place.Kind.POINT ? words.point(place.point()) : place.toString());
        }
        return subject instanceof String name && !name.isEmpty() ? title + " '" + name + "'" : title;
    }

    /** Every row, in as many tables as it takes to fit the page. */
    private String rows(Table table) {
        List<List<String>> cells = new ArrayList<>();
        List<String> headings = new ArrayList<>(table.headings());
        headings.set(1, UnitSystem.heading(words.timeWord(), table.unit("time")));
        cells.add(headings);
        for (Table.Line line : table.lines()) {
            cells.add(table.shown(line));
        }
        int first = headings.size() - table.columns().size();
        List<Integer> keys = new ArrayList<>();
        for (int k = 0; k < first; k++) {
            boolean counts = job.analysis().value().has(k == 1 ? Capability.CRACK_GROWTH : Capability.MODE_SHAPES);
            if (k > 1 || table.lines().size() > table.lastLines().size() && !counts) {
                keys.add(k);
            }
        }
        StringBuilder html = new StringBuilder();
        List<Integer> shown = new ArrayList<>(keys);
        for (int k = first; k < headings.size(); k++) {

            shown.add(k);
            if (width(cells, shown) > WIDTH && shown.size() > keys.size() + 1) {
                html.append(part(cells, shown.subList(0, shown.size() - 1)));
                shown = new ArrayList<>(keys);
                shown.add(k);
            }
        }
        return html.append(part(cells, shown)).toString();
    }

    private static int width(List<List<String>> cells, List<Integer> columns) {
        int sum = 0;
        for (int column : columns) {
            int widest = 0;
            for (List<String> row : cells) {
                widest = Math.max(widest, row.get(column).length());
            }
            sum += widest + 2;
        }
        return sum;
    }

    private static String part(List<List<String>> cells, List<Integer> columns) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : cells) {
            List<String> chosen = new ArrayList<>();
            for (int column : columns) {
                chosen.add(row.get(column));
            }
            rows.add(chosen);
        }
        return Markup.filled(rows.get(0), rows.subList(1, rows.size()));
    }

    /** A row for each column: its last value and its extremes. */
    private String extremes(Table table) {
        Map<String, List<Table.Line>> labelled = new LinkedHashMap<>();
        for (Table.Line line : table.lines()) {
            labelled.computeIfAbsent(line.label(), unused -> new ArrayList<>()).add(line);
        }
        List<List<String>> rows = new ArrayList<>();
        Set<String> zero = new LinkedHashSet<>(table.columns());
        boolean counts = job.analysis().value().has(Capability.CRACK_GROWTH);
        for (List<Table.Line> lines : labelled.values()) {
            for (int k = 0; k < table.columns().size(); k++) {
                Table.Line high = extreme(lines, k, 1);
                Table.Line low = extreme(lines, k, -1);
                String column = table.columns().get(k);
                int cell = table.header().size() - table.columns().size() + k;
                if (high.values()[k] != 0 || low.values()[k] != 0) {
                    zero.remove(column);
                }
                if (!Double.isNaN(high.values()[k]) && (high.values()[k] != 0 || low.values()[k] != 0)) {
                    boolean varies = high.values()[k] != low.values()[k];
                    rows.add(List.of(
                            high.label(),
                            table.heading(column),
                            table.shown(lines.get(lines.size() - 1)).get(cell),
                            varies ? table.shown(high).get(cell) : "",
                            varies ? table.shown(high).get(counts ? 0 : 1) : "",
                            varies ? table.shown(low).get(cell) : "",
                            varies ? table.shown(low).get(counts ? 0 : 1) : ""));
                }
            }
        }
        String at = counts ? "at step" : UnitSystem.heading("at " + words.timeWord(), table.unit("time"));
        return (rows.isEmpty()
                        ? ""
                        : Markup.filled(
                                List.of(table.labelColumn().orElse(""), "", "last", "max", at, "min", at), rows))
                + Markup.paragraph("note", zero.isEmpty() ? "" : "Zero throughout: " + String.join(", ", zero) + ".");
    }

    private static Table.Line extreme(List<Table.Line> lines, int column, int sign) {
        Table.Line best = lines.get(0);
        for (Table.Line line : lines) {
            if (sign * line.values()[column] > sign * best.values()[column] || Double.isNaN(best.values()[column])) {
                best = line;
            }
        }
        return best;
    }

    /** Without the curves that show only noise, such as residuals that were never above round-off. */
    private static Map<String, List<Vector>> telling(Map<String, List<Vector>> curves, Graph graph) {
        double least = graph.up().contains("residual") ? 1e-9 : 0;
        for (List<Vector> curve : graph.isLogarithmic() ? List.<List<Vector>>of() : curves.values()) {
            least = Math.max(least, NOISE * size(curve));
        }
        Map<String, List<Vector>> kept = new LinkedHashMap<>();
        for (Map.Entry<String, List<Vector>> curve : curves.entrySet()) {
            if (size(curve.getValue()) > least && curve.getValue().size() > 1) {
                kept.put(curve.getKey(), curve.getValue());
            }
        }
        return kept;
    }

    private static double size(List<Vector> curve) {
        double size = 0;
        for (Vector point : curve) {
            size = Math.max(size, Math.abs(point.y()));
        }
        return size;
    }

    private static String surface(Table profile) {
        return profile.isOfFaces() ? "crack" : "contactor";
    }
}
