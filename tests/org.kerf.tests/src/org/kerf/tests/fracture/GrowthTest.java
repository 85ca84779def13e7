package org.kerf.tests.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerf.core.geometry.Segment;
import org.kerf.tests.Expect;
import org.kerf.tests.Results;
import org.kerf.tests.Run;

/** Growth in a plate so wide that K = σ √(π a). */
class GrowthTest {
    private static final String PLATE =
            """
            kerf: 1
            space: plane-strain
            parameters: {angle: 0, phi: angle * pi / 180, W: 100}
            materials: {solid: {type: elastic, E: 1000, nu: 0.3}}
            bodies: {plate: {shape: {type: rectangle, from: [-W, -W], to: [W, W]}, material: solid}}
            cracks: {flaw: {body: plate, path: [[-cos(phi), -sin(phi)], [cos(phi), sin(phi)]]}}
            supports: [{where: [-W, -W], ux: 0, uy: 0}, {where: [W, -W], uy: 0}]
            loads: [{type: traction, where: plate.top, value: [0, 1]},
              {type: traction, where: plate.bottom, value: [0, -1]}]
            analysis: {type: growth, increment: 0.25, steps: 4, paris: {C: 1e-6, m: 3}}
            outputs: {K: {type: stress-intensity, crack: flaw}}
            """;

    @TempDir
    Path folder;

    /** Erdogan and Sih (1963): KI sin θ + KII (3 cos θ - 1) = 0, where KII / KI = tan φ. */
    @ParameterizedTest
    @CsvSource({"30, -43.22", "45, -53.13", "-60, 60"})
    void theFirstKinkIsThatOfTheClosedForm(double angle, double kink) {
        Results run = Results.tables(folder, PLATE, "angle=" + angle, "analysis.steps=1")
                .clean();
        double[] x = run.column("K", "x");
        double[] y = run.column("K", "y");
        assertEquals(angle + kink, Math.toDegrees(Math.atan2(y[1] - y[0], x[1] - x[0])), 0.05);
        assertEquals(-x[1], run.run().value("K", "x", 0), 1e-3);
    }

    /** N = 2 (1 - 1 / √2) / (C ((1 - R) √π)³) from a = 1 to 2. */
    @Test
    void cyclesAreOfSecondOrderInTheIncrement() {
        double exact = 2 * (1 - Math.sqrt(0.5)) / (1e-6 * Math.pow(0.5 * Math.sqrt(Math.PI), 3));
        IntToDoubleFunction error = steps -> Run.clean(
                                        PLATE,
                                        "W=400",
                                        "analysis={type: growth, increment: 1 / " + steps + ", steps: " + steps
                                                + ", law: {type: paris, C: 1e-6, m: 3, ratio: 0.5}}")
                                .value("K", "cycles")
                        / exact
                - 1;
        double fine = error.applyAsDouble(4);
        assertEquals(0, fine, 0.006);
        assertEquals(4, error.applyAsDouble(2) / fine, 0.6);
    }

    /** Far apart, each crack follows 1 / √a = 1 / √a₀ - c N with the same c N. */
    @Test
    void aSlowerCrackKeepsPace() {
        Run run = Run.clean(
                PLATE,
                "W=400",
                "cracks.small={body: plate, path: [[199.6, 0], [200.4, 0]]}",
                "analysis.steps=8",
                "analysis.increment=0.125",
                "outputs.small={type: stress-intensity, crack: small}");
        Expect.near(2 / Math.pow(1 / Math.sqrt(0.4) - 1 + Math.sqrt(0.5), 2), run.value("small", "length"), 0.03);
    }

    @Test
    void thePathConvergesAsTheIncrementShrinks() {
        double[] heights = IntStream.of(3, 6, 12)
                .mapToDouble(steps -> Run.solved(
                                Run.example("crack-toward-hole"),
                                "analysis.steps=" + steps,
                                "analysis.increment=12 / " + steps)
                        .value("K", "y"))
                .toArray();
        assertTrue(heights[2] > 0.3, "the hole draws the crack");
        assertTrue(
                Math.abs(heights[2] - heights[1]) < 0.65 * Math.abs(heights[1] - heights[0]), Arrays.toString(heights));
    }

    @Test
    void itEndsCleanly() {
        Run through = Run.solved(PLATE, "W=2", "analysis.steps=50", "analysis.increment=0.2");
        Expect.contains(through.err(), "about to reach the boundary");
        assertEquals(1.8, through.value("K", "x", 1), 1e-4);
        // K = 2 at a = 4 / π, after 2 (1 - √π / 2) / (C √π³) = 40865 cycles.
        Expect.contains(
                Run.clean(PLATE, "analysis.paris.toughness=2", "analysis.increment=0.1")
                        .err(),
                "step 3",
                "reaches the toughness after about 40");
        Expect.contains(Run.clean(PLATE, "analysis.paris.threshold=1.8").err(), "step 0", "the cracks rest");
        Expect.contains(
                Run.solved(PLATE, "cracks.other={body: plate, path: [[1.6, -1], [1.6, 1]]}")
                        .err(),
                "about to reach the crack 'other'");
    }

    @Test
    void theReportAndTheFieldsShowThePath() {
        Results run = Results.of(0, folder, PLATE, "angle=45", "analysis.steps=2");
        assertEquals(3, run.stored().steps().size());
        assertEquals(
                3,
                run.lastFrame().cracks().stream().mapToDouble(Segment::length).sum(),
                1e-3);
        Expect.contains(run.report(), "KI, KII against length", "length against cycles", "as they have grown");
    }

    @Test
    void whatCannotGrowIsRefused() {
        Expect.contains(Run.refused(PLATE, "cracks={}", "outputs={}"), "no crack tip to grow");
        Expect.contains(
                Run.refused(PLATE, "bodies.plate.element={type: cover, order: adaptive}"), "give it a fixed order");
        Expect.contains(Run.refused(PLATE, "analysis.law={type: paris, C: 1, m: 2}"), "keep one");
    }
}
