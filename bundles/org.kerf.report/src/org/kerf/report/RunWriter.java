package org.kerf.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.run.FieldFrame;
import org.kerf.core.run.Outcome;
import org.kerf.core.run.Phases;
import org.kerf.core.run.Simulation;
import org.kerf.core.solve.Solution;
import org.kerf.formats.ResultFolder;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.text.AtomicFile;

/** Solves a simulation into a results folder. Both fronts run through this, so they write the same files. */
public final class RunWriter {
    private final Path place;
    private final Phases phases;
    private final boolean fields;
    private final boolean report;
    private Solution framed;
    private FieldFrame frame;

    /** The outcome, and the text of its summary. */
    public record Written(Outcome outcome, String summary) {}

    private interface Writing {
        void run() throws IOException;
    }

    /** Takes whether to write the fields, and whether the report. */
    public RunWriter(Path place, Phases phases, boolean fields, boolean report) {
        this.place = place;
        this.phases = phases;
        this.fields = fields;
        this.report = report;
    }

    public Written run(ModelInput input, Job job, Simulation simulation) {
        try {
            ResultFolder folder = new ResultFolder(place, input, job);
            Outcome outcome = simulation.run(step -> {
                if (fields && step.step() % job.fieldInterval() == 0) {
                    write("fields", () -> folder.writeFrame(step, frameOf(simulation)));
                }
            });
            Optional<FieldFrame> last =
                    fields || report ? phases.time("fields", () -> lastFrame(simulation)) : Optional.empty();
            if (fields && last.isPresent() && framed.step() % job.fieldInterval() != 0) {
                write("fields", () -> folder.writeFrame(framed, frame));
            }
            write("outputs", () -> folder.writeTables(outcome));
            if (report) {
                write(
                        "report",
                        () -> folder.write("report.html", Report.of(outcome, last, folder.film(), input.asRun())));
            }
            return new Written(outcome, folder.writeSummary(outcome, phases.seconds()));
        } catch (IOException failure) {
            throw unwritable(failure);
        } catch (UncheckedIOException failure) {
            throw unwritable(failure.getCause());
        }
    }

    private FieldFrame frameOf(Simulation simulation) {
        Solution step = simulation.latest().orElseThrow();
        if (framed != step) {
            frame = simulation.frame();
            framed = step;
        }
        return frame;
    }

    /** An interrupted run does not wait to draw its fields. */
    private Optional<FieldFrame> lastFrame(Simulation simulation) {
        try {
            simulation.structure().workers().checkCancelled();
            return simulation.latest().map(step -> frameOf(simulation));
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

    private InputException unwritable(IOException failure) {
        return new InputException(
                Location.of(place.toString()),
                "the results cannot be written: " + AtomicFile.reason(failure) + "; choose another folder");
    }
}
