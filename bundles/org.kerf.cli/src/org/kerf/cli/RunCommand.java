package org.kerf.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.run.FieldFrame;
import org.kerf.core.run.Outcome;
import org.kerf.core.run.Simulation;
import org.kerf.core.solve.Solution;
import org.kerf.formats.ResultFolder;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Problem;
import org.kerf.model.problem.Wording;
import org.kerf.model.text.AtomicFile;
import org.kerf.numerics.Workers;
import org.kerf.report.Report;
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

    private Solution framed;
    private FieldFrame frame;

    private interface Writing {
        void run() throws IOException;
    }

    RunCommand(Catalogue catalogue, Console console) {
        super(catalogue, console);
    }

    @Override
    int work(ModelInput input, Job job, Workers workers, Progress progress) {
        Path place = out == null ? Path.of(input.stem() + ".results") : out;
        Simulation simulation = new Simulation(job, workers, findings, phases);
        progress.follow(simulation, job.analysis().value().endTime());
        try {
            ResultFolder folder = new ResultFolder(place, input, job);
            console.onInterrupt(
                    workers::cancel,
                    () -> folder.isBegun() || simulation.latest().isPresent());
            Outcome outcome = simulation.run(step -> {
                if (!noFields) {
                    write("fields", () -> folder.writeFrame(step, frameOf(step)));
                }
            });
            write("outputs", () -> folder.writeTables(outcome));
            if (!noReport) {
                write(
                        "report",
                        () -> folder.write("report.html", Report.of(outcome, lastFrame(outcome), input.asRun())));
            }
            String summary = folder.writeSummary(outcome, phases.seconds());
            console.print(
                    json
                            ? summary
                            : OutcomeText.of(outcome) + "Results: " + (noReport ? place : place.resolve("report.html"))
                                    + "\n");
            return conclude(outcome);
        } catch (IOException failure) {
            throw unwritable(place, failure);
        } catch (UncheckedIOException failure) {
            throw unwritable(place, failure.getCause());
        }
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

    private FieldFrame frameOf(Solution step) {
        if (framed != step) {
            frame = FieldFrame.of(step);
            framed = step;
        }
        return frame;
    }

    /** An interrupted run does not wait to sample its fields. */
    private Optional<FieldFrame> lastFrame(Outcome outcome) {
        try {
            return outcome.last().map(this::frameOf);
        } catch (CancellationException interrupted) {
            return Optional.empty();
        }
    }

    private void write(String phase, Writing writing) {
        phases.run(phase, () -> {
            try {
                writing.run();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private static InputException unwritable(Path place, IOException failure) {
        return new InputException(
                Location.of(place.toString()),
                "the results cannot be written: " + AtomicFile.reason(failure) + "; choose another folder with --out");
    }
}
