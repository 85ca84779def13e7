package org.kerf.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.job.JobReader;
import org.kerf.core.job.ModelInput;
import org.kerf.core.resources.Phases;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;
import org.kerf.core.run.Simulation;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.StoppedException;
import org.kerf.formats.StoredRun;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.Workers;
import org.kerf.plots.Contour;
import org.kerf.plots.Picture;
import org.kerf.plots.Raster;
import org.kerf.plots.Viewport;
import org.kerf.report.Pace;
import org.kerf.report.RunWriter;
import org.kerf.tests.Expect;

/** The quick ways in which frames are made, written, read and drawn, each against a plain one. */
class FramesTest {
    private static final String MODEL =
            """
        kerf: 1
        space: axisymmetric
        materials: {graded: {type: elastic, E: 1000 * x, nu: 0.3, density: 1}}
        bodies:
          tube:
            shape: {type: rectangle, from: [1, -1], to: [2, 1]}
            mesh: {divisions: [9, 17]}
            element: quad4
            material: graded
        cracks: {flaw: {body: tube, path: [[1, 0], [1.5, 0]]}}
        loads: [{type: traction, where: tube.top, value: [0.3, 1]}]
        analysis: {type: transient, step: 0.02, end: 0.08}
        """;

    @TempDir
    Path folder;

    /** The reference is {@link Solution#on}: at a node of plain cells, the mean of the cells that meet there. */
    @ParameterizedTest
    @ValueSource(strings = {"axisymmetric", "plane-stress", "plane-strain"})
    void theLinearMapGivesTheFieldsOfTheSolution(String space) {
        Catalogue catalogue = new Catalogue();
        Findings findings = new Findings(problem -> {});
        Job job = JobReader.read(
                ModelInput.of(Path.of("m.kerf.yaml"), MODEL.replace("axisymmetric", space), catalogue),
                catalogue,
                findings);
        try (Workers workers = new Workers(2)) {
            Simulation simulation = new Simulation(job, workers, findings, new Phases());
            Solution last = simulation.run(simulation::frame).last().orElseThrow();
            FieldFrame frame = simulation.frame();
            Part part = last.structure().parts().get(0);
            int compared = 0;
            for (int point = 0; point < frame.pointCount(); point++) {
                if (Math.abs(frame.position(point, 0).y()) > 0.85) {
                    assertMean(frame, point, last, part);
                    compared++;
                }
            }
            assertEquals(40, compared);
        }
    }

    private static void assertMean(FieldFrame frame, int point, Solution step, Part part) {
        List<PointState> states = part.locate(frame.position(point, 0)).stream()
                .map(site -> step.on(part, site.piece()).at(site.parent()))
                .toList();
        for (Quantity quantity : Quantity.values()) {
            assertEquals(
                    states.stream().mapToDouble(quantity::of).average().orElseThrow(),
                    frame.values().get(quantity)[point],
                    1e-9 * frame.magnitude(quantity),
                    quantity.word());
        }
        Layer rising = frame.layer("vy");
        assertEquals(states.get(0).velocity().x(), frame.layer("vx").values()[point], 1e-9 * rising.magnitude());
        assertEquals(states.get(0).velocity().y(), rising.values()[point], 1e-9 * rising.magnitude());
    }

    /** The reference is the decoder of ImageIO. */
    @Test
    void aPictureSurvivesItsFile() throws IOException {
        FieldFrame frame = ContourTest.stored(folder, MODEL).steps().get(4).frame();
        Raster raster = new Raster(frame, Viewport.fitting(frame.bounds(0), 151, 200, 6), 0);
        Picture picture =
                Contour.of(raster, frame.layer(Quantity.MISES)).picture().withMesh(raster, false);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
        int[] colours = Picture.colours();
        int[] wanted = new int[picture.pixels().length];
        Arrays.setAll(
                wanted, k -> colours[picture.pixels()[k]] | (picture.pixels()[k] == Picture.CLEAR ? 0 : 0xFF000000));
        assertArrayEquals(wanted, image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
        assertTrue(Arrays.stream(wanted).distinct().count() > 8);
    }

    @Test
    void aDamagedFrameIsRefused() throws IOException {
        StoredRun.Step step = ContourTest.stored(folder, MODEL).steps().get(1);
        String whole = Files.readString(step.file());
        int inArray = whole.indexOf("</DataArray>\n</Points>") - 40;
        for (String damaged : List.of(
                "",
                whole.substring(0, inArray),
                whole.replace("</VTKFile>", ""),
                whole.substring(0, inArray) + whole.substring(inArray + 4),
                whole.substring(0, inArray) + "AAAA" + whole.substring(inArray))) {
            Files.writeString(step.file(), damaged);
            Expect.contains(assertThrows(InputException.class, step::frame).getMessage(), "run the model again");
        }
    }

    /** A folder in the place of its file stands in for a full disk. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFrameThatCannotBeWrittenStopsTheRun(int threads) throws IOException {
        Catalogue catalogue = new Catalogue();
        ModelInput input =
                new ModelInput(Files.writeString(folder.resolve("m.kerf.yaml"), MODEL), List.of(), catalogue);
        Findings findings = new Findings(problem -> {});
        Job job = JobReader.read(input, catalogue, findings);
        Path out = folder.resolve("out");
        RunWriter writer = new RunWriter(
                out,
                new Phases(),
                new RunWriter.Options(true, true, RunWriter.Earlier.REPLACED, catalogue.builds()),
                message -> {});
        try (Workers workers = new Workers(threads)) {
            Simulation simulation = new Simulation(job, workers, findings, new Phases());
            StoppedException stop = assertThrows(
                    StoppedException.class,
                    () -> writer.run(
                            input, job, simulation, new Obstacle(out.resolve(".kerf-work/writing/fields-0002.vtu"))));
            Expect.contains(stop.getMessage(), "the results cannot be written");
            Expect.contains(stop.getMessage(), "kept up to step 0");
        }
        assertEquals(
                List.of(0.0),
                StoredRun.open(out).steps().stream().map(StoredRun.Step::time).toList());
        assertTrue(StoredRun.open(out).steps().get(0).frame().pointCount() > 0);
    }

    /** Asks for one checkpoint, and then makes a folder. */
    private record Obstacle(Path place) implements Pace {
        @Override
        public boolean isDue() {
            return !Files.exists(place);
        }

        @Override
        public void kept(Duration cost) {
            try {
                Files.createDirectories(place);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
