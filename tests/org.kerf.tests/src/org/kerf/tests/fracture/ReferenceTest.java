package org.kerf.tests.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerf.tests.Expect;
import org.kerf.tests.Run;

/**
 * The automatic mesh against converged quarter-point elements, good to 0.01%. docs/verification.md describes the cases
 * under the same names.
 */
class ReferenceTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            G1 | 42621  | Ri=0;a=0.01
            G1 | 111090 | Ri=0;a=0.03
            G1 | 190520 | Ri=0;a=0.05
            G1 | 314490 | Ri=0;a=0.07
            G2 | 640570 | bodies.tube.material=epoxy
            G2 | 630530 | bodies.tube.material=glass
            G2 | 502520 | P=0.5
            G2 | 478390 | P=1
            G2 | 475830 | P=2
            G2 | 531820 | P=5
            G2 | 447150 | bodies.tube.material=epoxy;H=1.2
            G3 | 5133.5 | tension=0;rpm=1000
            G3 | 4551.6 | tension=0;rpm=1000;P=1
            """)
    void gradedCylinders(String name, double expected, String settings) {
        Run run = Run.clean(Run.example("graded-cylinder"), settings.split(";"));
        assertEquals(expected, run.value("K", "KI"), 0.002 * expected, name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            A1  | 531.34   | Ri=50;W=5;H=400;a=2.5;tension=105
            A1  | 798.66   | Ri=50;W=5;H=10;a=2.5;tension=105
            A2  | 1609500  | Ri=0;W=10;H=20;a=2
            A2b | 21548000 | Ri=0;W=10;H=20;a=2;rpm=150
            A3  | 0.86181  | Ri=0;W=1;H=2.8;a=0.5;tension=1
            A4  | 25.259   | Ri=0;W=50;H=100;a=5;tension=10
            """)
    void steelCylinders(String name, double expected, String settings) {
        Run run = Run.clean(
                Run.example("graded-cylinder"),
                (settings + ";materials.wall={type: elastic, E: 210e9, nu: 0.3, density: 7800}").split(";"));
        assertEquals(expected, run.value("K", "KI"), 0.002 * expected, name);
        Expect.near(expected * expected * 0.91 / 210e9, run.value("K", "J"), 0.004);
    }

    /** Case P4. */
    @ParameterizedTest
    @CsvSource({"0, 0.59154, 0", "30, 0.44267, 0.25250", "60, 0.14678, 0.25116", "75, 0.039244, 0.14469"})
    void inclinedCracks(int angle, double opening, double sliding) {
        Run run = Run.clean(Run.example("inclined-crack"), "angle=" + angle);
        for (int tip = 0; tip < 2; tip++) {
            Expect.near(opening, run.value("K", "KI", tip), 0.002);
            assertEquals(sliding, run.value("K", "KII", tip), 0.002 * Math.max(sliding, 0.1));
        }
    }

    /** Case P3. */
    @ParameterizedTest
    @ValueSource(strings = {"tri3", "tri6", "quad4", "quad8", "quad9"})
    void aShearedPlateOnEveryElement(String element) {
        Run run = Run.clean(
                Run.example("edge-crack"),
                "bodies.plate.element=" + element,
                "materials.steel.nu=0.25",
                "supports=[{where: plate.bottom, ux: 0, uy: 0}]",
                "loads=[{type: traction, where: plate.top, value: [1, 0]}]");
        Expect.near(34.042, run.value("K", "KI"), 0.002);
        Expect.near(4.5369, run.value("K", "KII"), 0.002);
        Expect.near(34.042, run.value("K", "KI_displacement-extrapolation"), 0.01);
        Expect.near(4.5369, run.value("K", "KII_displacement-extrapolation"), 0.01);
    }

    /** Case P2, whose K does not depend on the material. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "space=plane-stress",
                "materials.steel.nu=0.4999",
                "materials.steel.nu=-0.5",
                "bodies.plate.thickness=0.01",
                "analysis.solver=ejml"
            })
    void anEdgeCrackWhateverTheMaterial(String setting) {
        Run run = Run.clean(Run.example("edge-crack"), setting);
        Expect.near(9.3665, run.value("K", "KI"), 0.002);
        Expect.near(-0.4198, run.value("K", "T"), 0.01);
    }

    /** Case G2 for epoxy, where T without its hoop term has the wrong sign. The reference has two digits. */
    @Test
    void axisymmetricTStress() {
        assertEquals(
                -0.71e6,
                Run.clean(Run.example("graded-cylinder"), "bodies.tube.material=epoxy")
                        .value("K", "T"),
                0.01e6);
    }
}
