package org.kerf.tests.contact;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerf.tests.Expect;
import org.kerf.tests.Results;
import org.kerf.tests.Run;

/** Weighted gaps between meshes that do not match, against uniform states, Hertz (1882) and the bending of a beam. */
class WeightedGapTest {
    private static final String STACK = StaticContactTest.STACK;
    private static final List<String> ELEMENTS = List.of(
            "tri3",
            "quad4",
            "tri6",
            "quad8",
            "quad9",
            "{type: cover, order: 1}",
            "{type: cover, order: 3}",
            "{type: nurbs, degree: 2}",
            "{type: nurbs, degree: 4}");
    private static final List<String> METHODS = List.of("united", "lagrange", "penalty");
    private static final List<String> SPACES = List.of("axisymmetric", "plane-strain", "plane-stress");

    private static final String EXACT = "analysis={type: static, steps: 1, newton: {tolerance: 1e-12}}";

    @TempDir
    Path folder;

    private static double[] along(Results run, String table, String column) {
        var found = run.stored().tables().stream()
                .filter(each -> each.name().equals(table))
                .findFirst()
                .orElseThrow();
        return found.lines().stream()
                .mapToDouble(line -> line.values()[found.columns().indexOf(column)])
                .toArray();
    }

    private void assertUniform(double expected, String... settings) {
        double[] pressures = along(Results.tables(folder, STACK, settings).clean(), "c-surface", "pressure");
        assertEquals(
                0,
                Arrays.stream(pressures)
                        .map(each -> Math.abs(each / expected - 1))
                        .max()
                        .orElseThrow(),
                1e-8,
                List.of(settings).toString());
    }

    /** Each element meets every other, and as contactor and as target it meets each method in each space. */
    @Test
    void anyTwoElementsPassThePatchTest() {
        int count = ELEMENTS.size();
        assertAll(IntStream.range(0, count * count)
                .mapToObj(k -> () -> assertUniform(
                        10,
                        "bodies.top.element=" + ELEMENTS.get(k / count),
                        "bodies.base.element=" + ELEMENTS.get(k % count),
                        "bodies.top.mesh={divisions: [" + (k % 2 == 0 ? 5 : 3) + ", 1]}",
                        "bodies.base.mesh={divisions: [4, 1]}",
                        "materials.m.nu=0.3",
                        EXACT,
                        "contacts.c.type=" + METHODS.get((k / count + k) % 3),
                        "space=" + SPACES.get((k / count / 3 + k % count / 3) % 3))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"united", "lagrange", "penalty"})
    void gradedMeshesPassItWithFrictionAcrossAGap(String method) {
        assertUniform(
                10,
                "contacts.c.type=" + method,
                "space=axisymmetric",
                "mu=0.3",
                "gap=0.01",
                EXACT,
                "bodies.top.element=tri6",
                "bodies.base.element=tri6",
                "bodies.top.mesh={size: 0.8, refine: [{near: [2, 0.01], size: 0.1}]}",
                "bodies.base.mesh={size: 0.7, refine: [{near: [0, 0], size: 0.15}]}");
    }

    /** Under a contactor that hardly bends, the state is uniform wherever the target ends in a cell. */
    @ParameterizedTest
    @ValueSource(strings = {"quad4", "quad9", "{type: cover, order: 2}", "{type: nurbs, degree: 3}"})
    void aCellThatIsPartlyCoveredPassesIt(String element) {
        for (double width : new double[] {1.01, 1.25, 1.5, 1.99}) {
            Run run = Run.solved(
                    STACK,
                    "bodies.top.element=" + element,
                    "bodies.top.mesh={divisions: [2, 1]}",
                    "analysis.steps=1",
                    "bodies.base.shape.to=[" + width + ", 0]",
                    "bodies.base.mesh={divisions: [13, 1]}",
                    "loads=[]",
                    "supports.2={where: top.top, ux: 0, uy: -1e-4}",
                    "materials.hard={type: elastic, E: 1e12, nu: 0}",
                    "bodies.top.material=hard");
            Expect.near(10 * width, run.value("c", "force"), 1e-6);
            Expect.near(10, run.value("c", "pressure"), 1e-5);
            Expect.near(width, run.value("c", "length"), 1e-7);
        }
    }

    /** The gaps are then the target's, since a rigid edge has no unknowns to give up. */
    @ParameterizedTest
    @ValueSource(ints = {1, 17})
    void aRigidContactorPassesItWhateverItsMesh(int cells) {
        for (String method : METHODS) {
            Run run = Run.clean(
                    STACK,
                    "contacts.c.type=" + method,
                    "bodies.top.element=quad9",
                    "bodies.top.mesh={divisions: [" + cells + ", 1]}",
                    "loads=[{type: pressure, where: base.bottom, value: 10}]",
                    "supports=[{where: top, ux: 0, uy: 0}, {where: base.left, ux: 0}]",
                    EXACT);
            Expect.near(10, run.value("c", "pressure"), 1e-8);
            Expect.near(2, run.value("c", "length"), 1e-8);
        }
    }

    /** Lamé's pressure between two rings, which the cells' sides would miss by more than the interference. */
    @ParameterizedTest
    @ValueSource(strings = {"quad4", "tri6", "quad9", "{type: cover, order: 2}", "{type: nurbs, degree: 2}"})
    void aFitBetweenCurvedEdgesHasAnEvenPressure(String element) {
        String ring = "bodies.%s={shape: {type: sector, inner: %s, outer: %s, angles: [0, 90]}, mesh: {divisions: %s}, "
                + "material: m, element: %s}";
        Results run = Results.tables(
                folder,
                STACK,
                "space=plane-stress",
                "materials.m.nu=0.3",
                "loads=[]",
                "analysis.steps=1",
                String.format(Locale.ROOT, ring, "top", 10, 25.02, "[7, 7]", element),
                String.format(Locale.ROOT, ring, "base", 25, 50, "[6, 6]", element),
                "contacts.c={type: united, contactor: top.outer, target: base.inner}",
                "supports=[{where: top.start, uy: 0}, {where: base.start, uy: 0}, {where: top.end, ux: 0}, "
                        + "{where: base.end, ux: 0}]");
        double exact = 1e5 * 0.02 / 25 / (3125.0 / 1875 + 725.0 / 525);
        Arrays.stream(along(run, "c-surface", "pressure"))
                .forEach(each -> Expect.near(exact, each, element.equals("quad4") ? 0.03 : 0.01));
    }

    /** Boussinesq: a rigid flat punch needs 2 a d E / (1 − ν²), and its centre bears half the mean pressure. */
    @Test
    void aRigidPunchOnAHalfSpace() {
        Results run = Results.tables(
                folder,
                STACK,
                "space=axisymmetric",
                "materials.m.nu=0.3",
                "loads=[]",
                "analysis.steps=1",
                "bodies.top.mesh={divisions: [1, 1]}",
                "bodies.base={shape: {type: rectangle, from: [0, -400], to: [400, 0]}, material: m, mesh: "
                        + "{size: 150, refine: [{near: [2, 0], size: 0.06}, {near: [1, 0], size: 0.4, radius: 1}]}}",
                "supports=[{where: top, ux: 0, uy: -1e-3}, {where: base.bottom, ux: 0, uy: 0}]");
        double force = 4e-3 * 1e5 / 0.91;
        Expect.near(force, run.run().value("c", "force"), 0.01);
        Expect.near(force / (8 * Math.PI), along(run, "c-surface", "pressure")[0], 0.01);
    }

    /** The crack is parallel to the stress, and cuts a sliver off a cell. */
    @ParameterizedTest
    @ValueSource(strings = {"quad9", "{type: nurbs, degree: 3}"})
    void theMouthOfACrackPassesAUniformPressure(String element) {
        Expect.near(
                10,
                Run.solved(
                                STACK,
                                "bodies.top.element=" + element,
                                "bodies.top.mesh={divisions: [7, 5]}",
                                "analysis.steps=1",
                                "cracks={k: {body: top, path: [[0.86, 0], [0.86, 0.5]]}}")
                        .value("c", "pressure"),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({"weighted, 4, 1", "weighted, 1, 4", "nodal, 4, 1", "nodal, 1, 4"})
    void pressureActsOnTheThinnerBody(String gap, double top, double base) {
        assertUniform(
                10,
                "contacts.c.gap=" + gap,
                "space=plane-stress",
                "bodies.top.thickness=" + top,
                "bodies.base.thickness=" + base,
                "loads.0.value=" + 10 / top);
    }

    /** A pressure follows the surface, which grows by 4%. */
    @Test
    void underLargeStrainThePressureIsTheTrueOne() {
        Expect.near(
                6000,
                Run.solved(
                                STACK,
                                "materials.m.nu=0.4",
                                "analysis.large=true",
                                "loads.0.value=6000",
                                "bodies.top.mesh={divisions: [5, 1]}")
                        .value("c", "pressure"),
                1e-6);
    }

    /** The peak is √(P E* / π R), for the whole force P. */
    @ParameterizedTest
    @ValueSource(strings = {"disc.rim, target: block.top", "block.top, target: disc.rim"})
    void eitherEdgeMayBeTheContactor(String edges) {
        Run run = Run.solved(
                Run.example("hertz"),
                "contacts.touch={type: united, contactor: " + edges + "}",
                "bodies.disc.element=tri6",
                "bodies.block.element=tri6",
                "analysis.steps=1",
                "bodies.disc.mesh={size: 12, refine: [{near: [0, 0], size: 0.14, radius: 1.2}]}",
                "bodies.block.mesh={size: 12, refine: [{near: [0, 0], size: 0.2, radius: 1.2}]}");
        Expect.near(1000, run.value("touch", "force"), 5e-3);
        Expect.near(1212.07, run.value("touch", "pressure"), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"top.bottom", "[0.9, 0]"})
    void aTipDoesNotEnterAFinerTarget(String contactor) {
        Run run = Run.solved(
                STACK,
                "contacts.c.contactor=" + contactor,
                "contacts.c.body=top",
                "bodies.base.mesh={divisions: [16, 6]}",
                "bodies.top={shape: {type: outline, start: [0.9, 0], edges: [{name: bottom, to: [1.9, 0.3]}, "
                        + "{name: top, to: [-0.1, 0.3]}, {name: bottom, to: [0.9, 0]}]}, "
                        + "mesh: {size: 0.5}, element: tri3, material: m}",
                "supports.2={where: top.top, ux: 0, uy: -0.01}",
                "loads=[]",
                "outputs.tip={type: probe, where: [0.9, 0], body: top}",
                "outputs.dent={type: probe, where: [0.9, 0], body: base}");
        assertTrue(run.value("dent", "uy") < -0.005);
        assertEquals(run.value("dent", "uy"), run.value("tip", "uy"), 2e-5);
        assertEquals(0, run.value("c", "deepest"), 1e-10);
    }

    /** A cantilever under a uniform load w, propped at its end, bears 3 w L / 8 on the prop. */
    @Test
    void aPointPropsACantilever() {
        String[] settings = {
            "bodies.top={shape: {type: rectangle, from: [-19, 0], to: [1, 0.5]}, "
                    + "mesh: {divisions: [20, 1]}, element: quad9, material: m}",
            "contacts.c={type: united, contactor: [1, 0], body: top, target: base.top}",
            "supports=[{where: base, ux: 0, uy: 0}, {where: top.left, ux: 0, uy: 0}]",
            "loads.0.value=0.01",
            "contacts.c.gap=nodal"
        };
        Run run = Run.solved(STACK, settings);
        Expect.near(3 * 0.01 * 20 / 8, run.value("c", "force"), 1e-3);
        Expect.contains(run.err(), "its pressure has no limit");
        settings[4] = "contacts.c.gap=weighted";
        Expect.contains(Run.refused(STACK, settings), "a point has no surface");
    }

    @Test
    void theDeepestNodeIsToldFromTheGapThatIsEnforced() {
        Run run = Run.solved(
                STACK,
                "bodies.base.shape={type: rectangle, from: [-1, -1], to: [3, 0]}",
                "bodies.base.mesh={divisions: [7, 2]}",
                "outputs.low={type: probe, where: [0, 0], body: top}");
        assertEquals(0, run.value("c", "penetration"), 1e-11);
        assertTrue(run.value("c", "deepest") > 1e-8 && run.value("c", "deepest") < 0.1 * -run.value("low", "uy"));
    }
}
