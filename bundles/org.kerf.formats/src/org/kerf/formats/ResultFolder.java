package org.kerf.formats;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerf.core.job.Instance;
import org.kerf.core.job.Job;
import org.kerf.core.job.ModelInput;
import org.kerf.core.output.Output;
import org.kerf.core.run.FieldFrame;
import org.kerf.core.run.Outcome;
import org.kerf.core.run.Quantity;
import org.kerf.core.run.Table;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.InputException;
import org.kerf.model.text.AtomicFile;
import org.kerf.numerics.Vectors;

/** The folder of a run. An earlier run's results stay until there is something to replace them with. */
public final class ResultFolder {
    private static final String SUMMARY = "summary.json";
    private static final String MODEL = "model.kerf.yaml";
    private static final Pattern FRAME = Pattern.compile("fields-[0-9]{4,}\\.vtu");
    private final Path folder;
    private final ModelInput input;
    private final Set<String> files = new LinkedHashSet<>();
    private final List<StoredRun.Step> frames = new ArrayList<>();
    private int peak;
    private double peakStress;
    private double displacement;
    private boolean begun;

    /** Makes the folder, so that one which cannot be written is found before solving. */
    public ResultFolder(Path folder, ModelInput input, Job job) throws IOException {
        this.folder = folder;
        this.input = input;
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        for (Map.Entry<String, Instance<Output>> output : job.outputs().entrySet()) {
            if (isInput(output.getKey() + ".csv")) {
                throw new InputException(
                        output.getValue().location(),
                        "this output would overwrite the input " + output.getKey()
                                + ".csv; rename it, or choose another folder");
            }
        }
    }

    public void writeFrame(Solution solution, FieldFrame frame) throws IOException {
        String name = String.format(Locale.ROOT, "fields-%04d.vtu", solution.step());
        AtomicFile.write(claim(name), stream -> VtuWriter.write(frame, stream));
        double stress = Vectors.norm(frame.values().get(Quantity.MISES)) / Math.sqrt(frame.pointCount());
        peak = stress >= peakStress ? frames.size() : peak;
        peakStress = Math.max(peakStress, stress);
        displacement = Math.max(displacement, frame.magnitude(Quantity.UX));
        frames.add(new StoredRun.Step(solution.time(), folder.resolve(name)));
    }

    /** The frames written so far. */
    public Film film() {
        return new Film(List.copyOf(frames), peak, displacement);
    }

    /** Writes the tables, and the index of the frames. */
    public void writeTables(Outcome outcome) throws IOException {
        for (Table table : outcome.tables()) {
            write(
                    table.name() + ".csv",
                    Csv.write(
                            table.header(),
                            table.lines().stream().map(table::cells).toList()));
        }
        if (!frames.isEmpty()) {
            write(
                    "fields.pvd",
                    "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n"
                            + frames.stream()
                                    .map(frame -> "<DataSet timestep=\"" + frame.time() + "\" file=\""
                                            + frame.file().getFileName() + "\"/>\n")
                                    .collect(Collectors.joining())
                            + "</Collection>\n</VTKFile>\n");
        }
    }

    public void write(String name, String text) throws IOException {
        AtomicFile.write(claim(name), text);
    }

    /** Written last, so a folder that has a summary is whole. Returns its text. */
    public String writeSummary(Outcome outcome, Map<String, Double> seconds) throws IOException {
        Path path = claim(SUMMARY);
        String text = Summary.of(outcome, seconds, files, film());
        AtomicFile.write(path, text);
        return text;
    }

    private Path claim(String name) throws IOException {
        if (!begun) {
            begun = true;
            removeEarlierRun();
            // A model of that name which is still there is the user's own.
            write(Files.exists(folder.resolve(MODEL)) ? "as-run." + MODEL : MODEL, input.asRun());
        }
        files.add(name);
        return folder.resolve(name);
    }

    /** Only what the earlier run wrote, so that no table of another model is taken for one of this. */
    private void removeEarlierRun() throws IOException {
        List<?> listed = earlierFiles();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.toList()) {
                String name = path.getFileName().toString();
                if ((listed.contains(name) || FRAME.matcher(name).matches()) && !isInput(name)) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    private List<?> earlierFiles() {
        try {
            return Json.read(Files.readString(folder.resolve(SUMMARY))) instanceof Map<?, ?> summary
                            && summary.containsKey("kerf")
                            && summary.get("files") instanceof List<?> names
                    ? names
                    : List.of();
        } catch (IOException noSummary) {
            return List.of();
        }
    }

    private boolean isInput(String name) throws IOException {
        Path path = folder.resolve(name);
        for (Path file : input.files()) {
            if (Files.exists(path) && Files.exists(file) && Files.isSameFile(file, path)) {
                return true;
            }
        }
        return false;
    }
}
