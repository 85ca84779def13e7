package org.kerf.tests.procedures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerf.formats.StoredRun;
import org.kerf.tests.Expect;
import org.kerf.tests.Results;
import org.kerf.tests.Run;

/** A bar of unit length and wave speed, against the closed forms of its vibration and its waves. */
class TransientTest {
    private static final String BAR =
            """
            kerf: 1
            space: plane-stress
            materials: {solid: {type: elastic, E: 4, nu: 0, density: 4}}
            bodies:
              bar: {shape: {type: rectangle, from: [0, 0], to: [1, 0.1]}, material: solid,
                mesh: {divisions: [40, 1]}, element: quad4}
            supports: [{where: bar.left, ux: 0}, {where: bar, uy: 0}]
            initial: [{where: bar, velocity: [sin(pi * x / 2), 0]}]
            analysis: {type: transient, step: 0.02, end: 4}
            outputs:
              tip: {type: probe, where: [1, 0.05]}
              root: {type: reaction, where: bar.left}
              mean: {type: motion, where: bar}
              energy: energy
            """;
    private static final double OMEGA = Math.PI / 2;
    private static final String PULL = "loads=[{type: traction, where: bar.right, value: [1, 0]}]";

    @TempDir
    Path folder;

    private double missOfFirstMode(String... settings) {
        return Results.tables(folder, BAR, settings).miss("tip", "ux", time -> Math.sin(OMEGA * time) / OMEGA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"tri3", "tri6", "quad4", "quad8", "quad9", "{type: cover, order: 1}", "{type: cover, order: 3}"})
    void everyElementVibratesInItsFirstModeAndKeepsItsEnergy(String element) {
        Results run =
                Results.tables(folder, BAR, "bodies.bar.element=" + element).clean();
        assertEquals(0, run.miss("tip", "ux", time -> Math.sin(OMEGA * time) / OMEGA), 2e-3);
        assertEquals(0, run.miss("tip", "vx", time -> Math.cos(OMEGA * time)), 1e-2);
        assertEquals(0, run.miss("mean", "vx", time -> Math.cos(OMEGA * time) / OMEGA), 2e-3);
        assertEquals(0, run.miss("root", "fx", time -> -0.4 * Math.sin(OMEGA * time)), 2e-3);
        double start = run.column("energy", "total")[0];
        Expect.near(0.1, start, 1e-4);
        assertEquals(0, run.miss("energy", "total", time -> start), 1e-9 * start);
    }

    @ParameterizedTest
    @ValueSource(strings = {"analysis.alpha=0", "analysis.alpha=-0.2", "analysis.beta=0.3"})
    void theRuleIsOfSecondOrder(String rule) {
        double coarse = missOfFirstMode(rule, "bodies.bar.element=quad9", "analysis.step=0.1");
        assertEquals(4, coarse / missOfFirstMode(rule, "bodies.bar.element=quad9", "analysis.step=0.05"), 0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{mass: 0.1 * pi}", "{stiffness: 0.4 / pi}", "{mass: 0.05 * pi, stiffness: 0.2 / pi}"})
    void rayleighDampingOfATenthOfCritical(String damping) {
        double damped = OMEGA * Math.sqrt(0.99);
        Results run = Results.tables(folder, BAR, "analysis.damping=" + damping).clean();
        assertEquals(
                0,
                run.miss("tip", "ux", time -> Math.exp(-0.1 * OMEGA * time) * Math.sin(damped * time) / damped),
                5e-4);
    }

    @Test
    void alphaDampsTheRingingBehindAFront() {
        ToDoubleFunction<String> ringing =
                alpha -> Results.tables(folder, BAR, "initial=[]", PULL, "analysis.end=2.5", "analysis.alpha=" + alpha)
                        .history("root", "fx")
                        .stream()
                        .filter(row -> row.x() > 2)
                        .mapToDouble(row -> Math.abs(row.y() + 0.2))
                        .max()
                        .orElseThrow();
        assertTrue(ringing.applyAsDouble("-0.3") < ringing.applyAsDouble("0") / 3);
    }

    /** d'Alembert: a sudden load doubles at the held end. */
    @ParameterizedTest
    @CsvSource({"quad4, 100, 0.01", "quad4, 200, 0.002", "quad9, 60, 0.01"})
    void ringingIsToldOfWithRemediesThatWork(String element, int cells, double step) {
        String bar = BAR.replace("[40, 1]", "[" + cells + ", 1]")
                .replace("quad4", element)
                .replace("0.02, end: 4", step + ", end: 3.2")
                .replace("[1, 0.1]", "[1, 0.01]")
                .replace("[1, 0.05]", "[0, 0]");
        Results rung = Results.tables(folder, bar, "initial=[]", PULL);
        assertTrue(rung.peak("tip", "sxx") > 2.4);
        Matcher remedy = Pattern.compile("rings.*add 'damping: (.*)', or let the load rise over (\\S+)")
                .matcher(rung.run().err());
        assertTrue(remedy.find(), rung.run().err());
        Expect.near(
                2,
                Results.tables(folder, bar, "initial=[]", PULL, "analysis.damping=" + remedy.group(1))
                        .clean()
                        .peak("tip", "sxx"),
                0.01);
        Expect.near(
                2,
                Results.tables(folder, bar, "initial=[]", PULL, "loads.0.amplitude=min(1, t / " + remedy.group(2) + ")")
                        .clean()
                        .peak("tip", "sxx"),
                0.03);
    }

    /**
     * A sudden uniform load doubles the static stress 3 p L² / h² of a cantilever, here 300, nearly all in one mode.
     */
    @Test
    void aBeamUnderASuddenLoadDoesNotRing() {
        Results run = Results.of(
                        0,
                        folder,
                        BAR,
                        "initial=[]",
                        "bodies.bar.element=quad9",
                        "bodies.bar.mesh.divisions=[20, 2]",
                        "supports=[{where: bar.left, ux: 0, uy: 0}]",
                        "loads=[{type: traction, where: bar.top, value: [0, -1]}]",
                        "analysis={type: transient, step: 0.1, end: 45}",
                        "outputs.tip.where=[0, 0]",
                        "--no-fields")
                .clean();
        Expect.near(600, run.peak("tip", "sxx"), 0.05);
        Matcher stress =
                Pattern.compile("Greatest von Mises stress: <b>([0-9.]+)").matcher(run.report());
        assertTrue(stress.find());
        Expect.near(run.peak("tip", "mises"), Double.parseDouble(stress.group(1)), 0.01);
    }

    @Test
    void lumpedMassServesWhereItIsSound() {
        assertEquals(0, missOfFirstMode("analysis.mass=lumped"), 2e-3);
        Expect.contains(Run.refused(BAR, "analysis.mass=lumped", "bodies.bar.element=tri6"), "without mass");
        Expect.contains(Run.refused(BAR, "analysis.mass=lumped", "bodies.bar.element=cover"), "no node of their own");
    }

    /** d'Alembert: until the echo returns, the force on a driven end is the impedance times its speed. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "-0.1"})
    void aMovingSupportMeetsTheImpedance(String alpha) {
        Results run = Results.tables(
                        folder,
                        BAR,
                        "initial=[]",
                        "analysis={type: transient, step: 0.005, end: 1.8, alpha: " + alpha + "}",
                        "bodies.bar.mesh.divisions=[80, 1]",
                        "supports=[{where: bar.left, ux: 1, amplitude: 1 - cos(3 * t)}, {where: bar, uy: 0}]")
                .clean();
        assertEquals(0, run.miss("root", "fx", time -> 0.4 * 3 * Math.sin(3 * time)), 0.025);
        assertEquals(0, run.peak("energy", "total"), 1e-3 * run.peak("energy", "external"));
    }

    @Test
    void aSupportAtSteadySpeedDoesNotRing() {
        Results run = Results.tables(
                        folder,
                        BAR,
                        "initial=[{where: bar, velocity: [2, 0]}]",
                        "supports=[{where: bar.left, ux: 2, amplitude: t}]")
                .clean();
        assertEquals(0, run.peak("root", "fx"), 1e-8);
        assertEquals(0, run.miss("tip", "ux", time -> 2 * time), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plane-strain", "axisymmetric"})
    void aFreeBodyFallsWithoutStrain(String space) {
        Results run = Results.tables(
                        folder,
                        BAR,
                        "space=" + space,
                        "initial=[]",
                        "supports=[]",
                        "loads=[{type: gravity, value: [0, -10]}]",
                        "outputs={tip: {type: probe, where: [1, 0]}}",
                        "materials.solid.density=1 + x",
                        "bodies.bar.element=tri6")
                .clean();
        assertEquals(0, run.miss("tip", "uy", time -> -5 * time * time), 1e-7);
    }

    @Test
    void amplitudesComeFromExpressionsTablesAndFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("ramp.csv"), "time;factor\r\n0;0\r\n0,5;1\r\n");
        double[] values = Stream.of("'min(1, 2 * t)'", "[[0, 0], [0.5, 1]]", "{file: '" + file + "'}")
                .mapToDouble(amplitude -> Run.clean(
                                BAR,
                                "initial=[]",
                                "analysis.end=1.5",
                                PULL.replace("}]", ", amplitude: " + amplitude + "}]"))
                        .value("tip", "ux"))
                .toArray();
        // The end's speed is the stress over the impedance.
        Expect.near(1.25 / 4, values[0], 1e-3);
        assertArrayEquals(new double[] {values[0], values[0], values[0]}, values, 1e-12);
    }

    @Test
    void coarseStepsAndMeshesAreToldOf() {
        Run.clean(
                BAR,
                "initial=[]",
                PULL,
                "analysis.step=0.01",
                "bodies.bar.mesh.divisions=[100, 10]",
                "analysis.damping.stiffness=0.005");
        Expect.contains(Run.solved(BAR, "initial=[]", PULL, "analysis.step=0.4").err(), "step of 0.4 is too long");
        Expect.contains(
                Run.solved(BAR, "initial=[]", PULL, "analysis={type: transient, step: 50, end: 1000}")
                        .err(),
                "is too long");
        Expect.contains(
                Run.solved(BAR, "initial=[]", PULL, "bodies.bar.mesh.divisions=[4, 1]")
                        .err(),
                "mesh is too coarse for the waves");
        Run.clean(
                BAR,
                "initial=[]",
                PULL.replace("}]", ", amplitude: t / 1000}]"),
                "analysis={type: transient, step: 50, end: 1000}");
    }

    @Test
    void whatCannotWorkIsRefused() {
        Expect.contains(Run.refused(BAR, "materials.solid={type: elastic, E: 4, nu: 0}"), "has no mass");
        Expect.contains(Run.refused(BAR, "analysis.beta=1 / 6", "analysis.step=0.04"), "grow without bound");
        Expect.contains(Run.refused(BAR, "analysis.alpha=-0.1", "analysis.gamma=0.6"), "either it or them");
        Expect.contains(Run.refused(BAR, "analysis.step=5"), "of these steps");
        Expect.contains(
                Run.solved(BAR, "supports=[{where: bar.left, ux: 0.01}]").err(), "jumps to its displacement");
    }

    @Test
    void fieldsAreStoredAtTheIntervalAndAtTheEnd() {
        Results run = Results.of(0, folder, BAR, "analysis.interval=60");
        assertEquals(
                List.of(0.0, 1.2, 2.4, 3.6, 4.0),
                run.stored().steps().stream().map(StoredRun.Step::time).toList());
        assertEquals(201, run.column("tip", "ux").length);
        Expect.near(1, run.lastFrame().layer("vx").magnitude(), 0.01);
        Expect.contains(run.report(), "<animate", "<h4>ux against time");
    }

    /** Newton's first law to 0.1%, in steps as long as 80,000 transits of a cell. */
    @ParameterizedTest
    @ValueSource(strings = {"plane-stress", "axisymmetric"})
    void aFreeBodyCoastsAtItsSpeed(String space) {
        Results run = Results.tables(
                        folder,
                        BAR,
                        "space=" + space,
                        "supports=[]",
                        "materials.solid={type: elastic, E: 200000, nu: 0.3, density: 8e-9}",
                        "bodies.bar.shape={type: rectangle, from: [0.7, 0], to: [31, 10]}",
                        "bodies.bar.element=quad8",
                        "bodies.bar.mesh.divisions=[9, 4]",
                        "initial=[{where: bar, velocity: [0, 10]}]",
                        "analysis={type: transient, step: 0.02, end: 10}",
                        "outputs={mean: {type: motion, where: bar}}")
                .clean();
        assertEquals(0, run.miss("mean", "vy", time -> 10), 0.001 * 10);
        assertEquals(0, run.miss("mean", "uy", time -> 10 * time), 0.001 * 100);
    }
}
