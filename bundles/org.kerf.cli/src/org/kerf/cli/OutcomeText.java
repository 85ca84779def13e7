package org.kerf.cli;

import java.util.List;
import java.util.stream.Stream;
import org.kerf.core.job.Instance;
import org.kerf.core.job.Job;
import org.kerf.core.output.Output;
import org.kerf.core.results.FailureDiagram;
import org.kerf.core.results.Life;
import org.kerf.core.results.Outcome;
import org.kerf.core.results.Table;
import org.kerf.core.solve.Capability;
import org.kerf.model.problem.Wording;

/** A run for the terminal: the last rows of each table, with their extremes if it has inertia, and the checks. */
final class OutcomeText {
    private OutcomeText() {}

    /** Takes the values that head the report, which stand in if no table is an answer. */
    static String of(Outcome outcome, List<List<String>> answer) {
        Job job = outcome.job();
        StringBuilder text =
                new StringBuilder(job.title().strip() + "\n" + job.space().id() + ", " + outcome.unknowns()
                        + " unknowns" + (job.units().isEmpty() ? "" : ", units " + job.units()) + "\n\n");
        for (Table table : outcome.tables()) {
            if (table.isPath()) {
                text.append(table.name() + ", at " + table.lastLines().size() + " points\n"
                        + Columns.of(table.alongPath()) + "\n");
            } else if (!table.isDense()) {
                text.append(table.name() + "\n" + rows(table.filled(), outcome) + "\n");
            }
        }
        if (outcome.last().isPresent() && outcome.tables().stream().noneMatch(table -> isAnswer(table, job))) {
            text.append("Peaks\n" + Columns.of(answer.isEmpty() ? List.of(displacement(outcome)) : answer) + "\n");
        }
        FailureDiagram.of(outcome.tables())
                .ifPresent(diagram -> Stream.of(diagram.verdict(), diagram.allowance(), FailureDiagram.CAVEAT + "\n")
                        .filter(line -> !line.isEmpty())
                        .forEach(line -> text.append(line + "\n")));
        Life.of(outcome).ifPresent(life -> life.amount()
                .ifPresent(
                        cycles -> text.append((life.title() + ": " + cycles + "\n" + life.remark()).strip() + "\n\n")));
        if (!outcome.verdicts().isEmpty()) {
            text.append("Checks\n"
                    + Columns.of(outcome.verdicts().stream()
                            .map(verdict -> List.of(verdict.holds() ? "holds" : "FAILS", verdict.toString()))
                            .toList())
                    + "\n");
        }
        outcome.balance().ifPresent(balance -> text.append(balance.describe(job.space()) + "\n"));
        outcome.describeMesh().ifPresent(line -> text.append(line + "\n"));
        int warnings = outcome.warnings().size();
        return text
                + (warnings == 0
                        ? ""
                        : "Read the " + (warnings == 1 ? "warning" : warnings + " warnings")
                                + " before you use these values.\n");
    }

    /** Whether it is the analysis's own, or reads a place that was chosen. Totals, such as a deck gets, do not. */
    private static boolean isAnswer(Table table, Job job) {
        Instance<Output> output = job.outputs().get(table.name());
        return table.isPath()
                || !table.isDense() && (output == null || output.arguments().namesPlace());
    }

    /** Without a report, nothing follows the steps or makes the stresses. */
    private static List<String> displacement(Outcome outcome) {
        return List.of(
                "Largest displacement" + (outcome.last().orElseThrow().step() > 1 ? " of the last step" : ""),
                (Wording.number(outcome.maximumDisplacement(), 4) + " "
                                + outcome.job().unitSystem().label("length"))
                        .strip());
    }

    /** A probe is too wide for a terminal, so its principal stresses begin a second block. */
    private static String rows(Table table, Outcome outcome) {
        Job job = outcome.job();
        List<List<String>> rows = Stream.of(
                        Stream.of(table.headings()),
                        outcome.finalLines(table).stream().map(table::shown),
                        job.analysis().value().has(Capability.INERTIA)
                                ? table.extremes().stream()
                                : Stream.<List<String>>empty())
                .flatMap(each -> each)
                .toList();
        int split = rows.get(0).indexOf(table.heading("s1"));
        return split < 0
                ? Columns.of(rows)
                : Columns.of(rows.stream().map(row -> row.subList(0, split)).toList())
                        + Columns.of(rows.stream()
                                .map(row -> Stream.concat(
                                                row.stream().limit(2),
                                                row.stream().skip(split))
                                        .toList())
                                .toList());
    }
}
