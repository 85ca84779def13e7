package org.kerf.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Instance;
import org.kerf.core.output.Output;
import org.kerf.core.results.FailureDiagram;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Life;
import org.kerf.core.results.Outcome;
import org.kerf.core.results.Quantity;
import org.kerf.core.results.Table;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.Problem;
import org.kerf.model.problem.Wording;
import org.kerf.plots.ColourRange;

/** The head of the report: the governing value with its error, its place and its step, and then the other peaks. */
final class Answer {
    private static final int MOST_MODES = 6;

    private final Outcome outcome;
    private final List<Table> tables;
    private final Phrases words;
    private final Optional<GoverningStep.Found> found;
    private final List<Line> lines = new ArrayList<>();

    /** One value. The remark is shown only under the first. */
    private record Line(String what, String value, String where, String when, String remark) {}

    Answer(Outcome outcome, List<Table> tables, Phrases words, Optional<GoverningStep.Found> found, RoundOff noise) {
        this.outcome = outcome;
        this.tables = tables;
        this.words = words;
        this.found = found;
        if (outcome.last().isPresent()) {
            gather(noise);
        }
    }

    String html() {
        if (outcome.last().isEmpty()) {
            return "<div class=\"answer\"><p class=\"headline\">No step was finished.</p></div>\n";
        }
        return lines.isEmpty()
                ? ""
                : headline(lines.get(0), found.isPresent() ? found.get().since() : 0)
                        + others()
                        + Markup.paragraph("note", search());
    }

    /** What, value, where and when. */
    List<List<String>> rows() {
        return lines.stream()
                .map(line -> List.of(line.what, line.value, line.where, line.when))
                .toList();
    }

    private String search() {
        return found.flatMap(GoverningStep.Found::stress)
                .filter(stress -> words.stepped())
                .map(stress -> stress.describe()
                        + (outcome.job().analysis().value().has(Capability.INERTIA)
                                ? " Behind the front of a sudden load or an impact,"
                                        + " an undamped stress overshoots by a quarter or more."
                                : ""))
                .orElse("");
    }

    private void gather(RoundOff noise) {
        FailureDiagram.of(tables).ifPresent(this::assessment);
        Procedure analysis = outcome.job().analysis().value();
        if (analysis.has(Capability.CRACK_GROWTH)) {
            growth();
        } else if (analysis.has(Capability.LIMIT_LOAD)) {
            limit();
        }
        if (analysis.has(Capability.MODE_SHAPES)) {
            modes();
        } else {
            found.flatMap(GoverningStep.Found::turningPoint)
                    .ifPresent(peak -> lines.add(new Line(
                            "First peak of the load factor",
                            Wording.number(peak.value(), 4),
                            "",
                            "step " + peak.step(),
                            "This is the highest step before the load falls; the peak itself may lie between steps.")));
            tips();
            found.ifPresent(peaks -> fields(peaks, noise));
        }
    }

    private String headline(Line line, int since) {
        StringBuilder html = new StringBuilder("<div class=\"answer\"><p class=\"headline\">")
                .append(Markup.escape(line.what))
                .append(": ")
                .append(Markup.text("b", line.value))
                .append("</p>\n");
        String place = line.where + (line.where.isEmpty() || line.when.isEmpty() ? "" : ", at ") + line.when;
        html.append(Markup.paragraph(
                "", place.isEmpty() ? "" : (place.startsWith("mode ") ? "This is " : "At ") + place + "."));
        html.append(Markup.paragraph("", line.remark));
        if (outcome.stopped().isPresent()) {
            html.append(Markup.paragraph(
                    "doubt", "The run stopped early, so these values cover only the steps that it finished."));
        }
        if (outcome.status() == Outcome.Status.CHECK_FAILED) {
            html.append(Markup.paragraph("doubt", "A check fails; see below."));
        }
        if (since > 0) {
            html.append(Markup.paragraph(
                    "doubt",
                    "The run began without a report, so its peaks are sought only from step " + since + " on."));
        }
        return html.append("</div>\n").toString();
    }

    private String others() {
        List<List<String>> rows = rows().subList(1, lines.size());
        return rows.isEmpty() ? "" : Markup.filled(List.of("also", "value", "where", "when"), rows);
    }

    private void assessment(FailureDiagram diagram) {
        double reserve = diagram.value(diagram.governing(), "reserve");
        lines.add(new Line(
                (diagram.isAcceptable() ? "Acceptable" : "Not acceptable") + "; reserve factor",
                Double.isNaN(reserve) ? "none" : Wording.number(reserve, 4),
                "",
                "",
                Phrases.join(diagram.verdict(), diagram.allowance(), FailureDiagram.CAVEAT)));
    }

    private void growth() {
        Life life = Life.of(outcome).orElseThrow();
        String remark = life.remark();
        Solution last = outcome.last().orElseThrow();
        life.amount().ifPresent(cycles -> lines.add(new Line(life.title(), cycles, "", "", remark)));
        for (Crack crack : outcome.job().cracks()) {
            lines.add(new Line(
                    "Final length of crack '" + crack.name() + "'",
                    words.amount(crack.length(), "length"),
                    "",
                    words.when(last.step(), last.time()),
                    remark));
        }
    }

    /** The analysis says in its notices how well the limit has settled. */
    private void limit() {
        StringBuilder remark = new StringBuilder();
        for (Problem notice : outcome.notices()) {
            if (notice.location().equals(outcome.job().analysis().location())) {
                remark.append(Phrases.sentence(notice.message())).append(". ");
            }
        }
        lines.add(new Line(
                outcome.stopped().isPresent() ? "Load factor so far, which is not the limit" : "Limit load factor",
                Wording.number(outcome.last().orElseThrow().time(), 4),
                "",
                "",
                remark.toString().strip()));
    }

    /** The first measure of each mode that is not rigid. */
    private void modes() {
        List<String> measures = outcome.job().analysis().value().measures();
        for (Table table : tables) {
            if (!measures.isEmpty() && table.columns().equals(measures)) {
                String measure = measures.get(0);
                String what =
                        switch (measure) {
                            case "frequency" -> "natural frequency";
                            case "factor" -> "buckling factor";
                            default -> measure;
                        };
                List<Table.Line> elastic = table.lines().stream()
                        .filter(line -> line.values()[0] != 0)
                        .limit(MOST_MODES)
                        .toList();
                for (Table.Line line : elastic.isEmpty() ? table.lines() : elastic) {
                    lines.add(new Line(
                            lines.isEmpty() ? "Lowest " + what : Phrases.sentence(what),
                            Phrases.join(Wording.number(line.values()[0], 5), table.unit(measure)),
                            "",
                            words.when(line.step(), line.time()),
                            Phrases.join(
                                    line.step() > 1 ? "The modes before it are rigid motions." : "",
                                    measure.equals("factor")
                                            ? "This is for the perfect, elastic model; a real one carries less."
                                            : "")));
                }
            }
        }
    }

    /** Each tip at its worst step, the worst tip first. */
    private void tips() {
        record Worst(Table table, Table.Line line, double severity) {}
        Map<String, Worst> worst = new LinkedHashMap<>();
        for (Table table : tables) {
            if (GoverningStep.isOfTips(table.columns())) {
                for (Table.Line line : table.lines()) {
                    Worst here = new Worst(table, line, GoverningStep.severity(table.columns(), line.values()));
                    String tip = table.name() + "/" + line.label();
                    if (!worst.containsKey(tip) || here.severity >= worst.get(tip).severity) {
                        worst.put(tip, here);
                    }
                }
            }
        }
        List<Worst> sorted = new ArrayList<>(worst.values());
        sorted.sort((one, other) -> Double.compare(other.severity, one.severity));
        for (Worst tip : sorted) {
            tip(tip.table, tip.line);
        }
    }

    private void tip(Table table, Table.Line line) {
        List<String> shown = table.shown(line);
        List<String> header = table.header();
        List<String> columns = table.columns();
        Instance<Output> output = outcome.job().outputs().get(table.name());
        String where = Phrases.join(
                line.label().isEmpty() ? "" : "tip '" + line.label() + "' of",
                output != null && output.arguments().has("crack")
                        ? "crack '"
                                + output.arguments().get("crack", Crack.class).name() + "'"
                        : table.name());
        if (columns.contains("x") && columns.contains("y")) {
            where += ", "
                    + words.point(new Vector(line.values()[columns.indexOf("x")], line.values()[columns.indexOf("y")]));
        }
        double opening = line.values()[columns.indexOf("KI")];
        double sliding = Math.abs(line.values()[columns.indexOf("KII")]);
        String first =
                Double.isNaN(opening) && columns.contains("J") ? "J" : sliding > Math.abs(opening) ? "KII" : "KI";
        String value = shown.get(header.indexOf(first));
        String when = words.when(line.step(), line.time());
        lines.add(new Line(
                words.stepped() ? first + " at its worst" : first,
                value.isEmpty() ? "none" : Phrases.join(value, table.unit(first)),
                where,
                when,
                value.contains("±")
                        ? "The error bar bounds the error of the mesh, and not that of the model."
                        : "This value has no error bar; check it on a finer mesh"
                                + (outcome.job().analysis().value().has(Capability.INERTIA)
                                        ? " and with a shorter step."
                                        : ".")));
        if (Math.min(sliding, Math.abs(opening)) > 0.01 * Math.max(sliding, Math.abs(opening))) {
            String second = first.equals("KI") ? "KII" : "KI";
            lines.add(new Line(
                    second + " with it",
                    Phrases.join(shown.get(header.indexOf(second)), table.unit(second)),
                    where,
                    when,
                    ""));
        }
    }

    private void fields(GoverningStep.Found peaks, RoundOff noise) {
        Snapshot step = peaks.snapshot();
        String when = words.when(step.step(), step.time());
        String mesh =
                outcome.describeMesh().orElse("This value has no estimate of its error; check it on a finer mesh.");
        List<Map.Entry<String, Peak>> pressures =
                new ArrayList<>(step.pressures().entrySet());
        pressures.sort((one, other) ->
                Double.compare(other.getValue().value(), one.getValue().value()));
        for (Map.Entry<String, Peak> pair : pressures) {
            lines.add(new Line(
                    lines.isEmpty() ? "Greatest contact pressure" : "Peak contact pressure in the governing step",
                    words.amount(pair.getValue().value(), "stress"),
                    "contact '" + pair.getKey() + "', "
                            + words.point(pair.getValue().at()),
                    when,
                    mesh + " At the edge of a sharp punch the pressure depends on the mesh."));
        }
        Peak moved = peaks.displacement();
        Line displacement = new Line(
                "Largest displacement",
                words.amount(moved.value(), "length"),
                words.point(moved.at()),
                words.when(moved.step(), moved.time()),
                mesh);
        boolean limit = outcome.job().analysis().value().has(Capability.LIMIT_LOAD);
        Snapshot stressed = peaks.stress().map(StressSearch.Found::snapshot).orElse(step);
        boolean stressLeads = peaks.criterion() == GoverningStep.Criterion.STRESS
                && stressed.frame().magnitude(Quantity.MISES) > noise.of("stress");
        boolean displacementLeads = words.stepped() && !stressLeads;
        if (displacementLeads && !limit) {
            lines.add(displacement);
        }
        if (outcome.job().cracks().isEmpty() || lines.isEmpty()) {
            stress(stressed, peaks.stress().isPresent(), noise, mesh);
        }
        if (!displacementLeads) {
            lines.add(displacement);
        }
        if (words.stepped() && !limit) {
            probes();
        }
    }

    private void stress(Snapshot step, boolean followed, RoundOff noise, String mesh) {
        Layer mises = step.frame().layer(Quantity.MISES);
        int point = Peak.greatest(mises.values());
        double value = mises.values()[point];
        String what = words.stepped() && !followed
                ? "Peak von Mises stress in that step alone; other steps may have more"
                : "Greatest von Mises stress";
        String when = words.when(step.step(), step.time());
        if (value <= noise.of("stress")) {
            lines.add(new Line(what, words.amount(0, "stress"), "", when, ""));
            return;
        }

        boolean singular = !step.singularity().isEmpty();
        lines.add(new Line(
                what,
                words.amount(value, "stress") + (singular ? " (singular)" : ""),
                words.point(step.frame().position(point, 0)),
                when,
                singular
                        ? "At " + step.singularity() + ", the peak grows as the mesh is refined; do not design to it."
                        : mesh + " At a peak it may be more."));
        double regular = singular && outcome.job().cracks().isEmpty()
                ? ColourRange.of(step.frame(), mises).high()
                : value;
        if (regular < 0.999 * value) {
            lines.add(new Line(
                    words.stepped()
                            ? "The same away from singular points, in that step"
                            : "The same away from singular points",
                    words.amount(regular, "stress"),
                    "",
                    when,
                    ""));
        }
    }

    /** Unlike the fields, a probe is read at every step. */
    private void probes() {
        for (Table table : tables) {
            int column = table.columns().indexOf("mises");
            if (column >= 0) {
                table.lines().stream()
                        .max(Comparator.comparingDouble(line -> line.values()[column]))
                        .ifPresent(peak -> lines.add(new Line(
                                "Greatest von Mises stress of all steps at '" + table.name() + "'",
                                words.amount(peak.values()[column], "stress"),
                                "",
                                words.when(peak.step(), peak.time()),
                                "")));
            }
        }
    }
}
