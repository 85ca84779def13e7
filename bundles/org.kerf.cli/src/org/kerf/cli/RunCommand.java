package org.kerf.cli;

import java.nio.file.Path;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.run.Outcome;
import org.kerf.core.run.Simulation;
import org.kerf.model.problem.Problem;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Workers;
import org.kerf.report.RunWriter;
import picocli.CommandLine;

/** Solves a model, and writes its results. */
@CommandLine.Command(name = "run", description = "Solves a model, and writes tables, fields and a report.")
final class RunCommand extends ModelCommand {
    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the results; by default NAME.results, here.")
    Path out;

    @CommandLine.Option(names = "--json", description = "Prints the summary as JSON.")
    boolean json;

    @CommandLine.Option(names = "--no-fields", description = "Leaves out the VTK files.")
    boolean noFields;

    @CommandLine.Option(names = "--no-report", description = "Leaves out report.html.")
    boolean noReport;

    RunCommand(Catalogue catalogue, Console console) {
        super(catalogue, console);
    }

    @Override
    int work(ModelInput input, Job job, Workers workers, Progress progress) {
        Path place = out == null ? Path.of(input.stem() + ".results") : out;
        Simulation simulation = new Simulation(job, workers, findings, phases);
        progress.follow(simulation, job.analysis().value().endTime());
        console.onInterrupt(workers::cancel, () -> simulation.latest().isPresent());
        RunWriter.Written run = new RunWriter(place, phases, !noFields, !noReport).run(input, job, simulation);
        console.print(
                json
                        ? run.summary()
                        : OutcomeText.of(run.outcome()) + "Results: "
                                + (noReport ? place : place.resolve("report.html")) + "\n");
        return conclude(run.outcome());
    }

    private int conclude(Outcome outcome) {
        outcome.verdicts().stream()
                .filter(verdict -> !verdict.holds())
                .forEach(verdict ->
                        console.tell(Problem.error(verdict.check().location(), "the check fails: " + verdict)));
        outcome.stopped()
                .ifPresent(stop -> console.tell(stop
                        + outcome.last()
                                .map(step -> " (results are kept up to step " + step.step() + ", time "
                                        + Wording.number(step.time()) + ")")
                                .orElse("")));
        return switch (outcome.status()) {
            case DONE -> Kerf.DONE;
            case CHECK_FAILED -> Kerf.CHECK_FAILED;
            case STOPPED -> Kerf.STOPPED;
        };
    }
}
