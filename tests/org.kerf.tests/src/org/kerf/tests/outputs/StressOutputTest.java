package org.kerf.tests.outputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerf.tests.Expect;
import org.kerf.tests.Results;
import org.kerf.tests.Run;

/** The outputs extreme, path and linearised, and the columns of a probe, against closed forms. */
class StressOutputTest {
    /** Lamé's cylinder: the hoop stress is A (1 + 4 / r²) and the radial one A (1 − 4 / r²), with A = 10. */
    private static final String TUBE =
            """
            kerf: 1
            space: plane-strain
            materials: {steel: {type: elastic, E: 210000, nu: 0.3}}
            bodies:
              wall: {shape: {type: sector, inner: 1, outer: 2, angles: [0, 30]}, material: steel}
            supports: [{where: wall.start, symmetry: true}, {where: wall.end, symmetry: true}]
            loads: [{type: pressure, where: wall.inner, value: 30}]
            outputs:
              point: {type: probe, where: [1.2, 0.5], center: [0, 0]}
              hoop: {type: extreme, of: stt, center: [0, 0]}
              bore: {type: path, along: wall.inner}
              cut: {type: linearised, path: [[0, 0], [2.4, 1]]}
            """;

    private static final String BAR =
            """
            kerf: 1
            space: plane-stress
            materials: {steel: {type: elastic, E: 200000, nu: 0.3}, soft: {type: elastic, E: 100000, nu: 0.3}}
            bodies:
              bar: {shape: {type: rectangle, from: [0, 0], to: [4, 2]}, mesh: {size: 0.25}, material: steel}
            supports: [{where: bar.left, ux: 0}, {where: [0, 0], uy: 0}]
            loads: [{type: pressure, where: bar.right, value: -10}]
            outputs:
              worst: {type: extreme}
            """;

    private static final String LAYERED = "bodies.bar.material={skin: soft, rest: steel}";

    private static final String CAVITY = "bodies.bar={material: steel, shape: {type: outline, start: [1, 0],"
            + " edges: [{name: bottom, to: [30, 0]}, {name: right, to: [30, 30]}, {name: top, to: [0, 30]},"
            + " {name: left, to: [0, 1]}, {name: hole, to: [1, 0], center: [0, 0]}]}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tri6", "quad8", "nurbs", "{type: cover, order: 2}"})
    void lamesCylinder(String element) {
        Results results =
                Results.tables(folder, TUBE, "bodies.wall.element=" + element).clean();
        Run run = results.run();
        double hoop = 10 * (1 + 4 / 1.69);
        Expect.near(hoop, run.value("point", "stt"), 0.003);
        Expect.near(hoop, run.value("point", "s1"), 0.003);
        assertEquals(6, run.value("point", "s2"), 0.003 * hoop);
        Expect.near(20 - hoop, run.value("point", "s3"), 0.005);
        Expect.near(20 - hoop, run.value("point", "srr"), 0.005);
        Expect.near(2 * hoop - 20, run.value("point", "tresca"), 0.003);
        Expect.near(1.3 / 21000 * (0.4 * 1.3 + 4 / 1.3), run.value("point", "ur"), 0.001);
        Expect.near(50, run.value("hoop", "max"), 0.005);
        Expect.near(20, run.value("hoop", "min"), 0.005);
        Expect.near(1, Math.hypot(run.value("hoop", "x"), run.value("hoop", "y")), 0.001);
        Expect.near(2, Math.hypot(run.value("hoop", "xmin"), run.value("hoop", "ymin")), 0.001);
        Expect.near(Math.PI / 6, results.peak("bore", "distance"), 1e-4);
        Arrays.stream(results.column("bore", "s1")).forEach(value -> Expect.near(50, value, 0.005));
        double bending = 240 * (0.75 - Math.log(2));
        Expect.near(30, run.value("cut", "membrane"), 0.001);
        Expect.near(bending, run.value("cut", "bending"), 0.003);
        assertEquals(20 - bending, run.value("cut", "peak"), 0.25);
        assertEquals(bending - 10, run.value("cut", "peak_end"), 0.1);
    }

    /** An axial stress of 3 r is its own linear part; its mean by area is 14 / 3, at the centroid. */
    @Test
    void inAxisymmetryEachPointWeighsAsItsRadius() {
        Run run = Run.clean(
                BAR,
                "space=axisymmetric",
                "materials.steel.nu=0",
                "bodies.bar.shape={type: rectangle, from: [1, 0], to: [2, 0.001]}",
                "bodies.bar.mesh={divisions: [4, 1]}",
                "supports=[{where: bar.bottom, uy: 0}]",
                "loads=[{type: pressure, where: bar.top, value: -3 * x}]",
                "outputs={cut: {type: linearised, path: bar.bottom}}");
        Expect.near(14.0 / 3, run.value("cut", "membrane"), 1e-4);
        Expect.near(3 - 14.0 / 3, run.value("cut", "bending"), 1e-3);
        Expect.near(6 - 14.0 / 3, run.value("cut", "bending_end"), 1e-3);
        assertEquals(0, run.value("cut", "peak"), 0.01);
    }

    /** Two layers under one strain carry 100 over a quarter of the depth, and 200 over the rest. */
    @Test
    void aJumpInTheMaterialIsKeptSharp() {
        Results results = Results.tables(
                        folder,
                        BAR,
                        "bodies.bar.regions={skin: {type: rectangle, from: [0, 0], to: [4, 0.5]}}",
                        LAYERED,
                        "loads=[]",
                        "supports=[{where: bar.left, ux: 0}, {where: bar.bottom, uy: 0}, {where:"
                                + " bar.right, ux: 0.004}]",
                        "outputs.skin={type: extreme, where: bar.skin}",
                        "outputs.cut={type: linearised, path: [[1.1, 0], [1.1, 2]]}",
                        "outputs.line={type: path, along: [[1, 0], [1, 2], [3, 2]]}")
                .clean();
        Expect.near(175, results.run().value("cut", "membrane"), 1e-9);
        Expect.near(-56.25, results.run().value("cut", "bending"), 1e-9);
        Expect.near(200, results.run().value("worst", "max"), 1e-9);
        Expect.near(100, results.run().value("worst", "min"), 1e-9);
        Expect.near(100, results.run().value("skin", "max"), 1e-9);
        Expect.near(4, results.peak("line", "distance"), 1e-12);
        Arrays.stream(results.column("line", "sxx")).forEach(value -> Expect.near(50, Math.abs(value - 150), 1e-8));
    }

    /** Howland (1930) gives 4.347 on the gross section for a hole of half the width, as corrected by Isida. */
    @ParameterizedTest
    @ValueSource(strings = {"max: {type: extreme, of: sxx}", "sxx: {type: probe, where: [0, 1]}"})
    void anAutomaticMeshFindsThePeakAtAHole(String output) {
        String column = output.substring(0, 3);
        Run run = Run.clean(
                BAR,
                "bodies.bar={material: steel, shape: {type: outline, start: [1, 0], edges: [{name:"
                        + " bottom, to: [10, 0]},"
                        + " {name: right, to: [10, 2]}, {name: top, to: [0, 2]}, {name: left, to:"
                        + " [0, 1]}, {name: hole, to: [1, 0], center: [0, 0]}]}}",
                "supports=[{where: bar.left, symmetry: true}, {where: bar.bottom, symmetry: true}]",
                "outputs={" + output + "}");
        Expect.near(43.47, run.value(column, column), 0.002);
    }

    @Test
    void eachKindOfSingularPointIsNamed() {
        singular("the end of a clamp", "supports=[{where: bar.left, ux: 0, uy: 0}]");
        singular("a point force", "loads=[{type: force, where: [4, 1], value: [10, 0]}]");
        singular("a point support", "supports=[{where: [0, 0], ux: 0, uy: 0}, {where: [0, 2], ux: 0}]");
        singular("a crack tip", "cracks={flaw: {body: bar, path: [[2.1, 0], [2.1, 0.6]]}}");
        singular(
                "a bimaterial corner",
                "bodies.bar.regions={skin: {type: rectangle, from: [0, 0], to: [2, 2]}}",
                LAYERED);
        singular(
                "a re-entrant corner",
                "bodies.bar.shape={type: outline, start: [0, 0], edges: [{name: bottom, to: [4,"
                        + " 0]}, {name: right, to: [4, 1]},"
                        + " {name: step, to: [2, 1]}, {name: step, to: [2, 2]}, {name: top, to: [0,"
                        + " 2]}, {name: left, to: [0, 0]}]}");
    }

    private static void singular(String cause, String... settings) {
        Expect.contains(Run.solved(BAR, settings).err(), cause + ", where stress is singular");
    }

    @Test
    void aRegularPeakIsNotCalledSingular() {
        String bending = "loads=[{type: pressure, where: bar.right, value: 10 * y}]";
        regular();
        regular(bending);
        regular(bending, "materials.steel.nu=0", "supports=[{where: bar.left, ux: 0, uy: 0}]");
        regular("cracks={flaw: {body: bar, path: [[1.1, 0.9], [2.9, 0.9]]}}");
        regular("loads=[{type: force, where: [4, 1], value: [10, 0]}]", "outputs.worst.where=bar.left");
        regular("loads=[{type: force, where: [4, 1], value: [10, 0]}]", "outputs.worst.of=ux");
    }

    /** The rings of Lamé's shrink fit end flush on their planes of symmetry; a narrow block on a wide one does not. */
    @Test
    void theEndOfAContactIsSingularOnlyWhereOneBodyGoesOn() {
        String fit =
                """
            kerf: 1
            space: plane-stress
            materials: {steel: {type: elastic, E: 200000, nu: 0.3}}
            bodies:
              a: {shape: {type: sector, center: [0, 0], inner: 20, outer: 50.03, angles: [0, 90]}, material: steel}
              b: {shape: {type: sector, center: [0, 0], inner: 50, outer: 80, angles: [0, 90]}, material: steel}
            supports:
              - {where: a.start, uy: 0}
              - {where: b.start, uy: 0}
              - {where: a.end, ux: 0}
              - {where: b.end, ux: 0}
            contacts: {fit: {type: united, contactor: a.outer, target: b.inner}}
            outputs: {worst: {type: extreme, where: b.start, of: mises}}
            """;
        String messages = Run.solved(fit).err();
        assertFalse(messages.contains("singular"), messages);
        Expect.contains(
                Run.solved(
                                BAR,
                                "bodies.block={shape: {type: rectangle, from: [1, 2], to: [2, 3]},"
                                        + " material: steel, mesh: {size: 0.25}}",
                                "supports=[{where: bar.bottom, ux: 0, uy: 0}, {where: block.top, ux: 0, uy: -0.001}]",
                                "loads=[]",
                                "contacts={punch: {type: united, contactor: block.bottom, target: bar.top}}",
                                "outputs={worst: {type: extreme, where: block.bottom, of: mises}}")
                        .err(),
                "the edge of a sharp punch");
    }

    private static void regular(String... settings) {
        String messages = Run.solved(BAR, settings).err();
        assertFalse(messages.contains("singular"), messages);
    }

    /** A bar that has turned through a right angle still has its axial stress normal to its section. */
    @Test
    void underLargeDisplacementTheLineTurnsWithTheBody() {
        String turn = "ux: (1 + 0.001 * t) * x * cos(pi * t / 2) - y * sin(pi * t / 2) - x, uy: (1 +"
                + " 0.001 * t) * x * sin(pi * t / 2) + y * cos(pi * t / 2) - y, amplitude: 1}";
        Run run = Run.solved(
                BAR,
                "materials.steel.nu=0",
                "bodies.bar.mesh={size: 2}",
                "loads=[]",
                "analysis={type: static, steps: 8, large: true}",
                "supports=[{where: bar.left, " + turn + ", {where: bar.right, " + turn + "]",
                "outputs.cut={type: linearised, path: [[1, 0], [1, 2]]}");
        Expect.near(200, run.value("cut", "membrane"), 0.003);
    }

    @Test
    void theReportAndTheTerminalShowThem() throws IOException {
        Expect.contains(
                Results.of(0, folder, TUBE, "--no-fields").report(),
                "Path along wall.inner",
                "against distance",
                "Greatest and least stt",
                "Linearised stress from");
        Path model = Files.writeString(folder.resolve("tube.yaml"), TUBE);
        Expect.contains(
                Run.command("run", model.toString(), "--no-report", "--no-fields")
                        .out(),
                "bore, at ",
                "distance",
                "tresca");
    }

    @Test
    void slipsAreRefused() {
        Expect.contains(Run.refused(BAR, "outputs.worst.of=misses"), "no column 'misses'", "mises");
        Expect.contains(Run.refused(BAR, "outputs.worst.of=srr"), "add its 'center'");
        Expect.contains(
                Run.refused(BAR, "outputs.worst={type: path, along: [[5, 0], [5, 2]]}"), "does not cross 'bar'");
        Expect.contains(Run.refused(BAR, "outputs.worst={type: path, along: [[1, 1], [1, 1]]}"), "follows itself");
        Expect.contains(Run.refused(BAR, "outputs.worst={type: path, along: bar}"), "is a body");
        Expect.contains(Run.refused(TUBE, "outputs.cut.path=wall.outer"), "not straight");
        Expect.contains(
                Run.refused(TUBE, "outputs.cut.path=[[0.98, 0.5], [0.98, -0.5]]", "bodies.wall.shape.angles=[-30, 30]"),
                "leaves the material");
    }

    /**
     * Southwell and Gough (1926): (27 − 15 ν) / (14 − 10 ν) at the equator, and −(3 + 15 ν) / (14 − 10 ν) at the poles.
     */
    @Test
    void aSphericalCavity() {
        Run run = Run.clean(
                BAR,
                "space=axisymmetric",
                CAVITY,
                "supports=[{where: bar.bottom, symmetry: true}]",
                "loads=[{type: pressure, where: bar.top, value: -11}]",
                "outputs={high: {type: extreme, of: s1}, low: {type: extreme, of: s3}}");
        Expect.near(22.5, run.value("high", "max"), 0.002);
        Expect.near(-7.5, run.value("low", "min"), 0.002);
    }

    @Test
    void aPeakOnTooFewCellsIsDoubted() {
        Expect.contains(
                Run.solved(
                                BAR,
                                CAVITY,
                                "bodies.bar.element=tri3",
                                "bodies.bar.mesh={size: 3}",
                                "supports=[{where: bar.bottom, uy: 0}, {where: bar.left, ux: 0}]")
                        .err(),
                "the stress at the peak changes too fast");
    }

    /** A step load runs down a bar and doubles at its held end; behind the front the stress rings. */
    @Test
    void aTransientRunHasRowsAtEveryStep() {
        Results results = Results.tables(
                folder,
                BAR,
                "materials.steel={type: elastic, E: 1e4, nu: 0, density: 1e4}",
                "bodies.bar.mesh={divisions: [16, 1]}",
                "loads=[{type: pressure, where: bar.right, value: -10, amplitude: [[0, 0], [3, 1], [9, 1]]}]",
                "analysis={type: transient, end: 9, step: 0.1}",
                "outputs.line={type: path, along: bar.bottom}",
                "outputs.cut={type: linearised, path: bar.left}");
        Expect.near(20, results.at("cut", "membrane", 9), 0.02);
        Expect.near(20, results.at("worst", "max", 9), 0.02);
        assertEquals(
                90,
                results.history("line", "sxx").stream()
                        .map(row -> row.x())
                        .filter(time -> time > 0)
                        .distinct()
                        .count());
    }

    /** The ligament of a crack carries the whole load, though its stress is infinite at the tip. */
    @Test
    void aLineFromACrackTipBalancesTheLoad() {
        Run run = Run.solved(
                BAR,
                "bodies.bar.mesh={}",
                "cracks={flaw: {body: bar, path: [[2, 0], [2, 0.75]]}}",
                "outputs={cut: {type: linearised, path: [[2, 0.75], [2, 2]]}}");
        Expect.near(16, run.value("cut", "membrane"), 0.005);
        Expect.near(6 * 20 * 0.375 / (1.25 * 1.25), run.value("cut", "bending"), 0.01);
        Expect.contains(run.err(), "the peak there is left empty");
    }

    /** Statics gives 6 P L / h² at the root of a cantilever, though the clamp's corners are singular. */
    @Test
    void aLineAtAClampGivesTheMomentOfStatics() {
        Run run = Run.clean(
                """
kerf: 1
space: plane-strain
materials: {steel: {type: elastic, E: 200e3, nu: 0.3}}
bodies: {b: {shape: {type: rectangle, from: [0, 0], to: [50, 10]}, material: steel}}
supports: [{where: b.left, ux: 0, uy: 0}]
loads: [{type: force, where: b.right, value: [0, -10]}]
outputs: {root: {type: linearised, path: [[0, 10], [0, 0]]}}
""");
        Expect.near(30, run.value("root", "bending"), 0.003);
    }
}
