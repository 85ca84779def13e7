package org.kerf.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerf.tests.Results;
import org.kerf.tests.Run;

/** What assembly keeps or shares changes no result. The reference is the same model where nothing can be reused. */
class AssemblyTest {
    private static final String BLOCK =
            """
kerf: 1
space: plane-strain
materials: {m: {type: elastic, E: 1000, nu: 0.3}}
bodies: {b: {shape: {type: rectangle, from: [1, 0], to: [2, 1]}, material: m, mesh: {divisions: [3, 7]}}}
supports: [{where: b.bottom, ux: 0, uy: 0}]
""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
plane-strain | quad8 | false | von-mises, yield: 9, hardening: 50
plane-stress | tri6 | false | von-mises, yield: 9, kinematic: 200
axisymmetric | quad9 | true | von-mises, yield: 9, hardening: 50
plane-strain | quad4 | false | mohr-coulomb, cohesion: 9, friction: 20, dilation: 5
plane-strain | {type: quad4, formulation: enhanced} | false | von-mises, yield: 9, hardening: 50
""")
    void aTangentFromKeptAnswersIsThatFormedAnew(String space, String element, boolean large, String material) {
        Results results = Results.tables(
                folder,
                BLOCK,
                "space=" + space,
                "bodies.b.element=" + element,
                "materials.m={E: 1000, nu: 0.3, type: " + material + "}",
                "analysis={type: recall-check, large: " + large + "}");
        assertEquals(0, results.column("measures", "miss")[0], 0);
        assertTrue(results.column("measures", "softening")[0] > 0.1, "nothing has yielded");
    }

    /** A modulus that is written as a function of position keeps cells from sharing. */
    @ParameterizedTest
    @ValueSource(strings = {"tri3", "quad4"})
    void copiesOfACellGiveWhatEachGivesAlone(String element) {
        double[] moved = Stream.of("1000", "1000 + 0 * x")
                .mapToDouble(modulus -> Run.solved(
                                BLOCK,
                                "bodies.b.element=" + element,
                                "bodies.b.mesh.divisions=[13, 17]",
                                "materials.m.E=" + modulus,
                                "loads=[{type: traction, where: b.top, value: [1, 0]}]",
                                "outputs.p={type: probe, where: [2, 1]}")
                        .value("p", "ux"))
                .toArray();
        assertEquals(moved[1], moved[0], 1e-11 * moved[1]);
    }
}
