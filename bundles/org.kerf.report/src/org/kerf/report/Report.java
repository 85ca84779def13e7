package org.kerf.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kerf.core.job.Instance;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.output.Output;
import org.kerf.core.results.FailureDiagram;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Outcome;
import org.kerf.core.results.Table;
import org.kerf.core.results.Verdict;
import org.kerf.core.solve.Capability;
import org.kerf.core.units.ResultDimensions;
import org.kerf.core.units.UnitSystem;
import org.kerf.formats.Film;
import org.kerf.model.problem.Problem;
import org.kerf.model.problem.Wording;
import org.kerf.plots.Graph;
import org.kerf.plots.Viewport;

/** A run as a calculation note, in one page that needs no other file. */
final class Report {
    private final Outcome outcome;
    private final Job job;
    private final ModelInput input;
    private final Optional<GoverningStep.Found> found;
    private final Phrases words;
    private final RoundOff noise;
    private final List<Table> tables = new ArrayList<>();
    private final Answer answer;
    private final StringBuilder page = new StringBuilder();

    /** Nothing is found of a run that has no step, or was interrupted. */
    Report(Outcome outcome, ModelInput input, Optional<GoverningStep.Found> found) {
        this.outcome = outcome;
        this.input = input;
        this.found = found;
        job = outcome.job();
        words = new Phrases(
                job,
                job.unitSystem(),
                outcome.last().isPresent()
                        && (outcome.last().get().step() > 1
                                || job.analysis().value().has(Capability.CRACK_GROWTH)
                                || job.analysis().value().has(Capability.INERTIA)));
        noise = new RoundOff(outcome, found);
        for (Table table : outcome.tables()) {
            tables.add(table.isConvergence() ? table : noise.cleared(table, column -> dimension(table, column)));
        }
        answer = new Answer(outcome, tables, words, found, noise);
    }

    /** The values that head the page, as plain text. */
    List<List<String>> answer() {
        return answer.rows();
    }

    /** Takes the fields of the last step, those that are stored, and the hash of the input. */
    String html(Optional<FieldFrame> last, Film film, Stills stills, String hash) {
        InputTables inputs = new InputTables(input, words);
        FieldPictures pictures = new FieldPictures(outcome, words, noise);
        boolean modes = job.analysis().value().has(Capability.MODE_SHAPES);
        boolean contours = found.isPresent() && !modes;
        List<String> parts = Parts.of(
                outcome,
                List.of(
                        () -> contours
                                ? pictures.animation(film, stills)
                                : found.isPresent() ? ModePictures.html(outcome, words, film, last.orElseThrow()) : "",
                        () -> contours ? pictures.contours(found.get(), last.orElseThrow()) : "",
                        () -> model(pictures, last) + inputs.html(),
                        this::results));
        head(hash);
        section(
                "Answer",
                answer.html() + FailureDiagram.of(tables).map(Report::diagram).orElse(""));
        section("Warnings", messages());
        section("Checks", checks());
        section("Record", record(inputs.plugins(), hash));
        section("Model", parts.get(2));
        if (contours) {
            section(
                    "Reactions against loads" + governing(),
                    new Balance(outcome, found.get().snapshot(), words, noise).html());
        }
        section("Results", parts.get(3));
        section(contours ? "Contours" + governing() : "Mode shapes", parts.get(1) + parts.get(0));
        section("The model as it was run", Markup.text("pre", input.asRun()));
        return page.append("</body>\n</html>\n").toString();
    }

    private String model(FieldPictures pictures, Optional<FieldFrame> last) {
        Viewport view = Viewport.fitting(job.layout().bounds().orElseThrow(), 380, 400, 54);
        List<String> drawings = new ArrayList<>(List.of(ModelDrawing.figure(words, view)));
        last.ifPresent(frame -> drawings.addAll(pictures.mesh(frame, view)));
        int large = Math.min(2, drawings.size());
        return Markup.figures("large", drawings.subList(0, large))
                + Markup.figures("small", drawings.subList(large, drawings.size()));
    }

    private String results() {
        StringBuilder results = new StringBuilder();
        for (Table table : tables) {
            results.append(new ResultTables(job, words).html(table));
        }
        return results.toString();
    }

    private static String diagram(FailureDiagram diagram) {
        return Markup.figures(
                "charts",
                List.of(GraphDrawing.figure(
                        "Failure assessment diagram",
                        new GraphDrawing.Label("Lr", ""),
                        "",
                        diagram.curves(),
                        new Graph("Lr", List.of("Kr")),
                        "Kr")));
    }

    private String dimension(Table table, String column) {
        Instance<Output> output = job.outputs().get(table.name());
        return output == null
                ? ResultDimensions.ofColumn(column)
                : output.value().dimension(column);
    }

    private String governing() {
        Snapshot step = found.orElseThrow().snapshot();
        return words.at(step.step(), step.time());
    }

    /** Every printed page bears the start of the hash, so that it cannot stray into another note. */
    private void head(String hash) {
        page.append(Markup.head(
                job.title(),
                "@page { @bottom-left { content: \"Kerf calculation note, input " + hash.substring(0, 12)
                        + "\"; } }\n"));
        String status =
                switch (outcome.status()) {
                    case DONE -> outcome.warnings().isEmpty() ? "Solved" : "Solved, with warnings";
                    case CHECK_FAILED -> "A check failed";
                    case STOPPED -> "Stopped early";
                };
        String style = outcome.status() != Outcome.Status.DONE
                ? "error"
                : outcome.warnings().isEmpty() ? "good" : "warning";
        List<String> facts = List.of(
                job.space().id(),
                job.analysis().arguments().type(),
                outcome.unknowns() + " unknowns",
                job.units().isEmpty() ? "no units are given" : "units: " + job.units());
        page.append("<p>")
                .append(Markup.text("span class=\"badge " + style + "\"", status))
                .append(" ")
                .append(Markup.escape(String.join(" · ", facts)))
                .append("</p>\n");
    }

    private String messages() {
        List<Problem> all = new ArrayList<>();
        outcome.stopped().ifPresent(all::add);
        all.addAll(outcome.warnings());
        StringBuilder html = new StringBuilder(all.isEmpty() ? "<p>None.</p>\n" : "");
        all.addAll(outcome.notices());
        for (Problem problem : all) {
            html.append(Markup.paragraph(
                    "message " + problem.severity().name().toLowerCase(Locale.ROOT), problem.toString()));
        }
        return html.toString();
    }

    private String checks() {
        List<List<String>> rows = new ArrayList<>();
        for (Verdict verdict : outcome.verdicts()) {
            String unit = "";
            for (Table table : outcome.tables()) {
                unit = table.name().equals(verdict.check().output())
                        ? table.unit(verdict.check().column())
                        : unit;
            }
            rows.add(List.of(
                    UnitSystem.heading(verdict.subject(), unit),
                    Wording.number(verdict.found()),
                    Wording.number(verdict.check().value()),
                    verdict.check().within(),
                    verdict.holds() ? "holds" : "FAILS",
                    verdict.check().source()));
        }
        return rows.isEmpty()
                ? ""
                : Markup.filled(List.of("value", "found", "wanted", "within", "verdict", "source"), rows);
    }

    /** The date is all that differs between two reports of one model, and it alone is in a time element. */
    private String record(String plugins, String hash) {
        String[] facts = {
            "Date",
            Markup.text("time", LocalDate.now().toString()),
            "Program",
            Markup.escape("Kerf " + input.catalogue().version()),
            "Plug-ins used",
            Markup.escape(plugins),
            "Input",
            Markup.escape(input.files().get(0).getFileName().toString()),
            "SHA-256 of its values and files",
            Markup.text("code", hash),
            "Mesh",
            Markup.escape(outcome.describeMesh()
                    .map(text -> text.substring(text.indexOf(' ') + 1))
                    .orElse("its error was not estimated."))
        };
        StringBuilder html = new StringBuilder("<table class=\"record\">\n");
        for (int k = 0; k < facts.length; k += 2) {
            html.append("<tr><th>")
                    .append(facts[k])
                    .append("</th><td>")
                    .append(facts[k + 1])
                    .append("</td></tr>\n");
        }
        html.append("</table>\n<table class=\"signatures\">\n");
        for (String role : List.of("Author", "Checker")) {
            html.append("<tr><th>").append(role).append("</th><td>name</td><td>signature</td><td>date</td></tr>\n");
        }
        return html.append("</table>\n").toString();
    }

    private void section(String title, String html) {
        if (!html.isEmpty()) {
            page.append(Markup.text("h2", title)).append("\n").append(html);
        }
    }
}
