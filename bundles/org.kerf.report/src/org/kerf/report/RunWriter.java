package org.kerf.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.kerf.core.job.Hashes;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.resources.Phases;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Outcome;
import org.kerf.core.run.Journal;
import org.kerf.core.run.Simulation;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.StoppedException;
import org.kerf.formats.CheckpointFile;
import org.kerf.formats.ResultFolder;
import org.kerf.formats.Summary;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;
import org.kerf.model.text.AtomicFile;

/** Solves a simulation into a results folder. Both fronts run through this, so they write the same files. */
public final class RunWriter {
    private static final String REPORT = "report.html";

    private final Path place;
    private final Phases phases;
    private final Options options;
    private final Consumer<String> listener;
    private final Stills stills = new Stills();
    private Solution framed;
    private FieldFrame frame;

    /** What becomes of the run that the folder holds. */
    public enum Earlier {
        /** It is replaced, once there is a step to put in its place. */
        REPLACED,
        /** It is resumed, and the folder is refused if it cannot be. */
        RESUMED,
        /** It is resumed if it can be, and is otherwise out of date, and so replaced even by a run without a step. */
        RESUMED_OR_REPLACED
    }

    /**
     * How a run is written.
     *
     * @param builds those of Kerf and its plug-ins, to which a checkpoint is bound
     */
    public record Options(boolean fields, boolean report, Earlier earlier, List<String> builds) {}

    /**
     * The outcome, and the text of its summary.
     *
     * @param stored false if the run had no step, so that the folder keeps its earlier results
     * @param answer the values that head the report, each as what, value, where and when; none without a report
     */
    public record Written(Outcome outcome, String summary, boolean stored, List<List<String>> answer) {}

    private interface Writing {
        void run() throws IOException;
    }

    /** The listener is told how a run is resumed. */
    public RunWriter(Path place, Phases phases, Options options, Consumer<String> listener) {
        this.place = place;
        this.phases = phases;
        this.options = options;
        this.listener = listener;
    }

    public Written run(ModelInput input, Job job, Simulation simulation) {
        return run(input, job, simulation, Pace.byTheClock());
    }

    /**
     * Throws an {@link InputException} if it leaves the folder as it was, and a {@link StoppedException} if it could
     * write only the steps up to a checkpoint.
     */
    public Written run(ModelInput input, Job job, Simulation simulation, Pace pace) {
        if (options.earlier == Earlier.RESUMED) {
            ResultFolder.requireExisting(place);
        }
        try (ResultFolder folder = new ResultFolder(place, input)) {
            folder.reserve(job, further(simulation));
            GoverningStep governing = new GoverningStep(job, simulation);
            Checkpoints journal = new Checkpoints(folder, input, job, pace, governing);
            int interval = job.fieldInterval();
            try {
                Outcome outcome = simulation.run(
                        step -> {
                            boolean stored = options.fields && step.step() % interval == 0;
                            if (stored) {
                                write("fields", () -> store(folder, step, frameOf(simulation)));
                            }
                            if (options.report) {
                                governing.look(step, stored ? Optional.of(frame) : Optional.empty());
                            }
                        },
                        journal);
                Written written = conclude(folder, input, outcome, simulation, journal);
                if (outcome.stopped().isEmpty() || !isInterrupted(simulation)) {
                    folder.end();
                }
                return written;
            } catch (IOException | UncheckedIOException | InputException failure) {
                if (!folder.isPublished()) {
                    throw failure;
                }
                throw new StoppedException(place + ": "
                        + (failure instanceof InputException refusal
                                ? refusal.problems(job.location()).get(0).message()
                                : unwritable(failure) + "; make room, and resume the run")
                        + " (results are kept up to " + journal.kept + ")");
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new InputException(Location.of(place.toString()), unwritable(failure) + "; choose another folder");
        }
    }

    private void store(ResultFolder folder, Solution step, FieldFrame fields) throws IOException {
        int index = folder.frameCount();
        folder.writeFrame(step, fields);
        if (options.report) {
            stills.add(index, folder.peakFrame() == index, fields);
        }
    }

    private List<String> further(Simulation simulation) {
        List<String> names = new ArrayList<>();
        simulation.foreseenTables().forEach(table -> names.add(table + ".csv"));
        if (options.fields) {
            names.add(ResultFolder.INDEX);
        }
        if (options.report) {
            names.add(REPORT);
        }
        return names;
    }

    private Written conclude(
            ResultFolder folder, ModelInput input, Outcome outcome, Simulation simulation, Checkpoints journal)
            throws IOException {
        if (outcome.last().isEmpty() && folder.hasResults() && options.earlier != Earlier.RESUMED_OR_REPLACED) {
            return new Written(
                    outcome, Summary.of(outcome, phases.seconds(), List.of(), folder.film()), false, List.of());
        }
        Optional<FieldFrame> last = options.fields || options.report
                ? phases.time("fields", () -> lastFrame(simulation))
                : Optional.empty();
        if (options.fields && last.isPresent() && framed.step() % outcome.job().fieldInterval() != 0) {
            write("fields", () -> store(folder, framed, frame));
        }
        write("outputs", () -> folder.writeTables(outcome));
        List<List<String>> answer = new ArrayList<>();
        if (options.report) {
            // The report of a single step reads no file, and is drawn while that is written.
            if (folder.frameCount() > 1 || outcome.job().analysis().value().has(Capability.MODE_SHAPES)) {
                write("fields", folder::awaitFrames);
            }
            write("report", () -> {
                Report report = new Report(outcome, input, found(journal.governing, outcome, last));
                folder.write(REPORT, report.html(last, folder.film(), stills, journal.hash));
                answer.addAll(report.answer());
            });
        }
        if (options.fields) {
            write("fields", folder::awaitFrames);
        }
        return new Written(
                outcome,
                folder.publish(outcome, phases.seconds(), outcome.stopped().isPresent() && isInterrupted(simulation)),
                true,
                answer);
    }

    private static Optional<GoverningStep.Found> found(
            GoverningStep governing, Outcome outcome, Optional<FieldFrame> last) {
        try {
            return last.map(fields -> governing.finish(outcome, fields));
        } catch (CancellationException interrupted) {
            return Optional.empty();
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
            return isInterrupted(simulation)
                    ? Optional.empty()
                    : simulation.latest().map(step -> frameOf(simulation));
        } catch (CancellationException interrupted) {
            return Optional.empty();
        }
    }

    private static boolean isInterrupted(Simulation simulation) {
        try {
            simulation.structure().workers().checkCancelled();
            return false;
        } catch (CancellationException interrupted) {
            return true;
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

    private static String unwritable(Exception failure) {
        return "the results cannot be written: "
                + AtomicFile.reason(
                        failure instanceof UncheckedIOException wrapped ? wrapped.getCause() : (IOException) failure);
    }

    /** The checkpoints of one run. */
    private final class Checkpoints implements Journal {
        private final ResultFolder folder;
        private final CheckpointFile.Origin origin;
        private final double end;
        private final Pace pace;
        private final GoverningStep governing;
        private final String hash;
        private final Optional<Checkpoint> resumed;
        private long saving;
        private String kept = "";

        Checkpoints(ResultFolder folder, ModelInput input, Job job, Pace pace, GoverningStep governing)
                throws IOException {
            this.governing = governing;
            hash = input.fingerprint();
            this.folder = folder;
            this.pace = pace;
            origin = new CheckpointFile.Origin(Hashes.of(options.builds.toString()), hash, options.fields);
            end = job.analysis().value().endTime();
            resumed = options.earlier == Earlier.REPLACED ? Optional.empty() : resume();
            resumed.ifPresent(this::keepGoverning);
            folder.begin(origin);
        }

        /** A run may be resumed with a report though it began without one, and the other way round. */
        private void keepGoverning(Checkpoint checkpoint) {
            if (checkpoint.keep(options.report)) {
                governing.keep(checkpoint);
            } else {
                governing.missStart();
            }
        }

        private Optional<Checkpoint> resume() throws IOException {
            try {
                Optional<Checkpoint> state = folder.resume(origin);
                listener.accept(
                        state.isPresent() || folder.resumedPasses().isPresent()
                                ? "resuming from the checkpoint in " + place
                                : "starting again: the run had no checkpoint yet, or one of its methods cannot save");
                return state;
            } catch (InputException refusal) {
                if (options.earlier == Earlier.RESUMED) {
                    throw refusal;
                }
                return Optional.empty();
            }
        }

        @Override
        public Optional<Checkpoint> resumed() {
            return resumed;
        }

        @Override
        public Optional<Checkpoint> resumedPasses() {
            return folder.resumedPasses();
        }

        @Override
        public void savePasses(Consumer<Checkpoint> state) {
            long start = System.nanoTime();
            write("checkpoint", () -> folder.writePasses(origin, state));
            pace.kept(Duration.ofNanos(System.nanoTime() - start));
        }

        /** The last step is about to be written anyway. */
        @Override
        public boolean isDue(Solution step) {
            return step.time() != end && pace.isDue();
        }

        @Override
        public void save(Consumer<Checkpoint> state) {
            long start = System.nanoTime();
            write(
                    "checkpoint",
                    () -> folder.writeCheckpoint(origin, checkpoint -> {
                        keepGoverning(checkpoint);
                        state.accept(checkpoint);
                    }));
            saving = System.nanoTime() - start;
        }

        @Override
        public void publish(Outcome soFar) {
            long start = System.nanoTime();
            write("checkpoint", () -> {
                folder.writeTables(soFar);
                folder.publish(soFar, phases.seconds(), true);
            });
            Solution step = soFar.last().orElseThrow();
            kept = "step " + step.step() + ", time " + Wording.number(step.time());
            pace.kept(Duration.ofNanos(saving + System.nanoTime() - start));
        }
    }
}
