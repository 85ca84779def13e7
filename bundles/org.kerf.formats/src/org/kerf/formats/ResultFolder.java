package org.kerf.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Outcome;
import org.kerf.core.results.Quantity;
import org.kerf.core.results.Table;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.InputException;
import org.kerf.model.text.AtomicFile;
import org.kerf.numerics.Vectors;

/**
 * The folder of a run, locked while this is open. What is written reaches it only with a summary, so an earlier run's
 * results stay whole until then. A file is Kerf's own if the folder's summary lists it.
 */
public final class ResultFolder implements Closeable {
    public static final String INDEX = "fields.pvd";

    private static final String MODEL = "model.kerf.yaml";
    private static final Pattern FRAME = Pattern.compile("fields-[0-9]{4,}\\.vtu");

    private final Path folder;
    private final ModelInput input;
    private final FolderLock lock;
    private final Staging staging;
    private final Set<String> files = new LinkedHashSet<>();
    private final List<Frame> frames = new ArrayList<>();
    private final Map<String, Extent> extents = new HashMap<>();
    private final VtuWriter fields = new VtuWriter();
    private Set<String> own;
    private CheckpointFile resumed;
    private CheckpointFile started;
    private int peak;
    private double peakStress;
    private double displacement;
    private boolean begun;
    private boolean passing;
    private boolean published;

    private record Frame(double time, String name) {}

    /** How much of a table its file holds. */
    private record Extent(int rows, Table.Line last, long bytes) {}

    /** Makes the folder, so that one which cannot be written is found before solving. */
    public ResultFolder(Path folder, ModelInput input) throws IOException {
        this.folder = folder;
        this.input = input;
        lock = FolderLock.on(folder);
        try {
            staging = new Staging(folder, lock, Summary.NAME);
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw failure;
        }
        own = Summary.files(folder);
    }

    /** Refuses, before anything is made, to resume in a folder that is not there. */
    public static void requireExisting(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw CheckpointFile.missing(folder);
        }
    }

    /** Refuses the folder if the job's tables, these further files, or with the index any frame, is someone else's. */
    public void reserve(Job job, List<String> further) throws IOException {
        List<String> names = new ArrayList<>(further);
        job.outputs().forEach((name, output) -> {
            if (isInput(folder.resolve(name + ".csv"))) {
                throw new InputException(
                        output.location(),
                        "this output would overwrite the input " + name + ".csv; rename it, or choose another folder");
            }
            names.add(name + ".csv");
        });
        if (further.contains(INDEX)) {
            Ownership.names(folder).stream().filter(FRAME.asMatchPredicate()).forEach(names::add);
        }
        Path model = folder.resolve(MODEL);
        files.add(!Ownership.exists(model) || Ownership.isPlain(model) && isOwn(model) ? MODEL : "as-run." + MODEL);
        names.addAll(files);
        names.addAll(List.of(Summary.NAME, CheckpointFile.NAME));
        Ownership.requireFiles(folder, names, this::isOwn);
    }

    /** Whether it holds the results of a run. */
    public boolean hasResults() {
        return !own.isEmpty();
    }

    /** Whether any of this run's results have reached it. */
    public boolean isPublished() {
        return published;
    }

    /**
     * Takes up the frames of the folder's checkpoint, and returns the rest of its state; none if the run could not save
     * that. Throws an {@link InputException} if there is no checkpoint of this run.
     */
    public Optional<Checkpoint> resume(CheckpointFile.Origin origin) throws IOException {
        CheckpointFile file;
        try {
            file = CheckpointFile.open(folder, folder.resolve(CheckpointFile.NAME), origin);
        } catch (InputException refusal) {
            if (!Files.exists(start())) {
                throw refusal;
            }
            started = CheckpointFile.open(folder, start(), origin);

            return Optional.empty();
        }
        Optional<Checkpoint> state = file.state();
        if (state.isEmpty() && Files.exists(start())) {
            file.close();
            started = CheckpointFile.open(folder, start(), origin);
            return state;
        }
        List<Frame> kept =
                state.map(checkpoint -> checkpoint.keepAll(Frame.class, null)).orElse(List.of());
        for (Frame frame : kept) {
            if (!Files.isRegularFile(folder.resolve(frame.name))) {
                file.close();
                throw CheckpointFile.refusal(folder, frame.name + " is gone since the checkpoint; put it back");
            }
        }
        resumed = file;
        frames.addAll(kept);
        state.ifPresent(this::keepScales);
        return state;
    }

    /** Notes what is being run, so that a run which is killed before its first checkpoint can be started again. */
    public void begin(CheckpointFile.Origin origin) throws IOException {
        begun = true;
        passing = true;
        if (resumedPasses().isEmpty()) {
            Files.deleteIfExists(start());
            writePasses(origin, Checkpoint::cannotKeep);
            passing = false;
        }
    }

    /** After {@link #resume}, the state of a run that had no steps to report yet. */
    public Optional<Checkpoint> resumedPasses() {
        return Optional.ofNullable(started).flatMap(CheckpointFile::state);
    }

    /** Writes such a state beside the folder's results. It stays if the run is interrupted. */
    public void writePasses(CheckpointFile.Origin origin, Consumer<Checkpoint> state) throws IOException {
        if (started != null) {
            started.close();
        }
        AtomicFile.write(start(), stream -> CheckpointFile.write(stream, origin, state));
        passing = true;
    }

    /** Says that the run has ended for good. */
    public void end() {
        passing = false;
    }

    private Path start() {
        return lock.work().resolve("start");
    }

    public void writeCheckpoint(CheckpointFile.Origin origin, Consumer<Checkpoint> state) throws IOException {
        // Windows does not replace a file that is open.
        closeResumed();
        staging.write(
                CheckpointFile.NAME,
                stream -> CheckpointFile.write(stream, origin, checkpoint -> {
                    checkpoint.keepAll(Frame.class, frames);
                    keepScales(checkpoint);
                    state.accept(checkpoint);
                }));
    }

    private void keepScales(Checkpoint checkpoint) {
        peak = checkpoint.keep(peak);
        peakStress = checkpoint.keep(peakStress);
        displacement = checkpoint.keep(displacement);
    }

    /** The file is written while the run goes on. If that fails, the next frame or summary throws. */
    public void writeFrame(Solution solution, FieldFrame frame) throws IOException {
        String name = String.format(Locale.ROOT, "fields-%04d.vtu", solution.step());
        staging.writeBehind(
                name,
                stream -> fields.write(frame, stream),
                solution.structure().workers()::start);
        double stress = Vectors.norm(frame.values().get(Quantity.MISES)) / Math.sqrt(frame.pointCount());
        peak = stress >= peakStress ? frames.size() : peak;
        peakStress = Math.max(peakStress, stress);
        displacement = Math.max(displacement, frame.magnitude(Quantity.UX));
        frames.add(new Frame(solution.time(), name));
    }

    /** Returns when the files of the film can be read. */
    public void awaitFrames() throws IOException {
        staging.await();
    }

    public int frameCount() {
        return frames.size();
    }

    /** The index of the frame with the most stress so far. */
    public int peakFrame() {
        return peak;
    }

    /** The frames written so far, where they lie until the next summary. */
    public Film film() {
        return new Film(
                frames.stream()
                        .map(frame -> new StoredRun.Step(frame.time, staging.path(frame.name)))
                        .toList(),
                peak,
                displacement);
    }

    /** Writes the tables, and the index of the frames. */
    public void writeTables(Outcome outcome) throws IOException {
        String model = files.iterator().next();
        files.clear();
        files.add(model);
        frames.forEach(frame -> files.add(frame.name));
        if (!published) {
            write(model, input.asRun());
        }
        for (Table table : outcome.tables()) {
            writeTable(table);
        }
        if (!frames.isEmpty()) {
            write(
                    INDEX,
                    "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n"
                            + frames.stream()
                                    .map(frame ->
                                            "<DataSet timestep=\"" + frame.time + "\" file=\"" + frame.name + "\"/>\n")
                                    .collect(Collectors.joining())
                            + "</Collection>\n</VTKFile>\n");
        }
    }

    /** A table that has only grown is copied, since formatting its numbers again would take far longer. */
    private void writeTable(Table table) throws IOException {
        String name = table.name() + ".csv";
        Path earlier = folder.resolve(name);
        List<Table.Line> lines = table.lines();
        Extent had = extents.remove(name);
        boolean grown = had != null
                && had.rows <= lines.size()
                && lines.get(had.rows - 1) == had.last
                && Ownership.isPlain(earlier)
                && Files.size(earlier) == had.bytes;
        staging.write(name, stream -> {
            if (grown) {
                Files.copy(earlier, stream);
            }
            Csv.write(
                    Stream.concat(
                            grown ? Stream.empty() : Stream.of(table.header()),
                            lines.stream().skip(grown ? had.rows : 0).map(table::cells)),
                    stream);
        });
        files.add(name);
        if (!lines.isEmpty()) {
            extents.put(name, new Extent(lines.size(), lines.get(lines.size() - 1), Files.size(staging.path(name))));
        }
    }

    public void write(String name, String text) throws IOException {
        staging.write(name, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        files.add(name);
    }

    /**
     * Puts all that was written into the folder, with the summary last, and removes the rest of Kerf's files there.
     *
     * @param resumable whether the last checkpoint is to stay
     * @return the text of the summary
     */
    public String publish(Outcome outcome, Map<String, Double> seconds, boolean resumable) throws IOException {
        closeResumed();
        if (!resumable) {
            staging.discard(CheckpointFile.NAME);
        } else if (staging.names().contains(CheckpointFile.NAME) || published || resumed != null) {
            files.add(CheckpointFile.NAME);
        }
        files.add(Summary.NAME);
        String text = Summary.of(outcome, seconds, files, film());
        write(Summary.NAME, text);
        Ownership.requireFiles(folder, staging.names(), this::isOwn);
        // Another run's summary goes first, so that it never stands beside these tables.
        staging.commit(Stream.concat(
                        published || resumed != null ? Stream.empty() : Stream.of(Summary.NAME),
                        own.stream().filter(name -> !files.contains(name) && !isInput(folder.resolve(name))))
                .toList());
        own = Set.copyOf(files);
        published = true;
        return text;
    }

    /** Where names ignore case, the file may be listed under another spelling. */
    private boolean isOwn(Path path) {
        try {
            return own.contains(path.toRealPath(LinkOption.NOFOLLOW_LINKS)
                            .getFileName()
                            .toString())
                    && !isInput(path);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private boolean isInput(Path path) {
        try {
            for (Path file : input.files()) {
                if (Files.exists(path) && Files.exists(file) && Files.isSameFile(file, path)) {
                    return true;
                }
            }
            return false;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void closeResumed() throws IOException {
        if (resumed != null) {
            resumed.close();
        }
    }

    @Override
    public void close() throws IOException {
        try (lock;
                staging) {
            closeResumed();
            if (started != null) {
                started.close();
            }
            if (begun && !passing) {
                Files.deleteIfExists(start());
            }
        }
    }
}
