package org.kerf.tests.importers;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerf.tests.Expect;
import org.kerf.tests.Run;

/** Joints in decks, against closed forms. The figures marked ccx are those of CalculiX 2.20 on the same decks. */
class DeckJointTest {
    /** A square of side 2 in four cells, with E = 1000 and nu = 0, and two nodes in no element. */
    private static final String SQUARE =
            """
        *NODE, NSET=ALL
        1,0,0|2,1,0|3,2,0|4,0,1|5,1,1|6,2,1|7,0,2|8,1,2|9,2,2|20,3,2|21,0,0
        *ELEMENT, TYPE=CPE4, ELSET=E
        1,1,2,5,4|2,2,3,6,5|3,4,5,8,7|4,5,6,9,8
        *NSET, NSET=B|1,2,3|*NSET, NSET=T|7,8,9
        *SURFACE, NAME=TOP|3,S3|4,S3|*SURFACE, NAME=CUT|1,S3|2,S3
        """;

    /** One more cell of the same mesh, 0.02 above the square. */
    private static final String LID =
            "*NODE|11,0,2.02|12,2,2.02|13,2,3|14,0,3|*ELEMENT, TYPE=CPE4, ELSET=E|5,11,12,13,14|"
                    + "*SURFACE, NAME=LID|5,S1|*NSET, NSET=UP|13,14|";

    @TempDir
    Path folder;

    private Run run(int status, String model, String step, String... settings) {
        String deck = SQUARE + model + "|*MATERIAL, NAME=M|*EXPANSION|1e-5|*ELASTIC|1000.,0.|"
                + "*SOLID SECTION, ELSET=E, MATERIAL=M|1.|" + (step.startsWith("*STEP") ? "" : "*STEP|*STATIC|") + step
                + "|*END STEP|";
        return Samples.run(status, Samples.write(folder.resolve("a.inp"), deck.replace('|', '\n')), settings);
    }

    /** Only its mesh may be warned of. */
    private Run clean(String model, String step, String... settings) {
        Run run = run(0, model, step, settings);
        ((List<?>) run.json().get("warnings")).forEach(warning -> Expect.contains(warning.toString(), "too coarse"));
        return run;
    }

    /** The square's stiffness is 1000, so each of these is a sum of springs. The lid's is 2000 once it is adjusted. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "*EQUATION|2|T,2,1.,20,2,-1.; *CLOAD|20,2,10.; 0.01",
                "*EQUATION|2|T,2,2.,20,3,-1.; *BOUNDARY|20,3,3,0.02; 0.01",
                "*TRANSFORM, NSET=T|0,-1,0,1,0,0; *BOUNDARY|T,1,1,0.01; -0.01",
                "*RIGID BODY, NSET=T, REF NODE=20, ROT NODE=21; *BOUNDARY|21,1,3|*CLOAD|20,2,10.; 0.01",
                "*RIGID BODY, PIN NSET=T, REF NODE=8; *CLOAD|8,2,10.; 0.01",
                "*KINEMATIC COUPLING, REF NODE=20|T,2; *BOUNDARY|20,6|*CLOAD|20,2,10.; 0.01",
                "*ELEMENT, TYPE=DCOUP3D, ELSET=D|9,20|"
                        + "*DISTRIBUTING COUPLING, ELSET=D|T,1.|8,1.; *CLOAD|20,2,10.; 0.01",
                "*EQUATION|2|T,2,1.,20,2,-1.|*ELEMENT, TYPE=SPRING1, ELSET=K|9,20|*SPRING, ELSET=K|2|3000.; "
                        + "*CLOAD|20,2,10.; 0.0025",
                "*EQUATION|2|T,2,1.,20,2,-1.|*ELEMENT, TYPE=SPRING2, ELSET=K|9,20,21|"
                        + "*SPRING, ELSET=K, NONLINEAR|2,1|"
                        + "-1.,-1.|0.,0.|4.,0.001; *BOUNDARY|21,1|*CLOAD|20,2,10.; 0.006",
                "*PRE-TENSION SECTION, SURFACE=CUT, NODE=20|0,1,0; *BOUNDARY|20,1,1,0.01; -0.01",
                "*PRE-TENSION SECTION, SURFACE=CUT, NODE=20|0,-1,0; *BOUNDARY|20,1,1,0.01; 0.01",
                "LID*TIE, NAME=A, POSITION TOLERANCE=0.03|LID,TOP; *BOUNDARY|UP,2,2,0.03; 0.02",
                "LID*TIE, NAME=A, POSITION TOLERANCE=0.03, ADJUST=NO|TOP,LID; *CLOAD|UP,2,5.; 0.01",
                "LID*SURFACE INTERACTION, NAME=I|*CONTACT PAIR, INTERACTION=I, ADJUST=0.03|LID,TOP; "
                        + "*BOUNDARY|UP,1|UP,2,2,-0.003; -0.002",
                "LID*SURFACE INTERACTION, NAME=I|" + "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR|1000.|"
                        + "*CONTACT PAIR, INTERACTION=I, ADJUST=ALL2|LID,TOP|*NSET, NSET=ALL2|11,12; "
                        + "*BOUNDARY|UP,1|UP,2,2,-0.004; -0.002",
                "*SURFACE, TYPE=SEGMENTS, NAME=R|START,3,2.01|LINE,-1,2.01|"
                        + "*RIGID BODY, ANALYTICAL SURFACE=R, REF NODE=20|"
                        + "*SURFACE INTERACTION, NAME=I|*CONTACT PAIR, INTERACTION=I|TOP,R; "
                        + "*BOUNDARY|20,1|20,6|20,2,2,-0.015; -0.005",
                "*NODE|31,-1,2|32,1,2|33,3,2|*ELEMENT, TYPE=R2D2, ELSET=P|8,31,32|9,32,33|" + "*SURFACE, NAME=R|P,SNEG|"
                        + "*RIGID BODY, ELSET=P, REF NODE=20|"
                        + "*SURFACE INTERACTION, NAME=I|*CONTACT PAIR, INTERACTION=I|TOP,R; "
                        + "*BOUNDARY|20,1|20,6|*CLOAD|20,2,-10.; -0.01"
            })
    void theTopMovesAsTheClosedFormSays(String model, String step, double rise) {
        Run run = clean(
                model.replaceFirst("^LID", LID) + "|*BOUNDARY|B,1,2",
                step,
                "outputs.p={type: probe, where: [1, 1.5], body: part}");
        Expect.near(model.contains("TENSION") ? rise : 0.75 * rise, run.value("p", "uy"), 1e-5);
    }

    /** ccx. Each motion of the centre has an amplitude of its own. */
    @Test
    void aRigidBodyCarriesTheMomentOfItsForce() {
        String rigid = "*RIGID BODY, NSET=T, REF NODE=20, ROT NODE=21|*BOUNDARY|B,1,2";
        Expect.near(0.053333, clean(rigid, "*CLOAD|20,2,10.").value("rigid-1", "rotation"), 1e-4);
        Expect.near(
                0.01,
                clean(rigid, "*CLOAD|20,2,10.|*END STEP|*STEP|*STATIC|*CLOAD|21,3,-20.")
                        .value("rigid-1", "uy"),
                1e-8);
    }

    /** A half turn carries the far corner twice its distance. */
    @Test
    void aRigidBodyTurnsByAnyAngle() {
        Run run =
                clean("*RIGID BODY, ELSET=E, REF NODE=21", "*STEP, NLGEOM|*STATIC|*BOUNDARY|21,1,2|21,6,6," + Math.PI);
        Expect.near(4 * Math.sqrt(2), Samples.largest(run), 1e-8);
    }

    /** With its moment taken back the force is a uniform stress. */
    @Test
    void aDistributingCouplingSpreadsForceAndMoment() {
        Run run = run(
                0,
                "*COUPLING, CONSTRAINT NAME=C, REF NODE=20, SURFACE=TOP|*DISTRIBUTING|1,6|*BOUNDARY|B,1,2",
                "*CLOAD|20,2,10.|20,6,-20.");
        Expect.near(0.01, run.value("coupling-1", "uy"), 1e-8);
        Expect.near(-20, run.value("coupling-1", "moment"), 1e-8);
        Expect.contains(run.err(), "CalculiX 2.20 gives another answer");
    }

    /** ccx. */
    @Test
    void supportsFollowCylindricalAxes() {
        Run run = clean(
                "*TRANSFORM, NSET=T, TYPE=C|0,-1,0,0,-1,1|*BOUNDARY|B,1,2",
                "*BOUNDARY|T,1,1,0.01",
                "outputs.p={type: probe, where: [0, 1]}");
        Expect.near(0.0045667, run.value("p", "ux"), 1e-4);
        Expect.near(0.0067087, run.value("p", "uy"), 1e-4);
    }

    /** The bolt's own stiffness is 1000, so a stretch of 0.002 adds 2 once it is locked, and nothing before. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"*BOUNDARY, FIXED|20,1|; 12", "''; 10"})
    void aBoltKeepsItsForceUntilItIsFixed(String fixed, double force) {
        Run run = clean(
                "*PRE-TENSION SECTION, SURFACE=CUT, NODE=20|*BOUNDARY|B,1,2|T,2",
                "*CLOAD|20,1,10.|*END STEP|*STEP|*STATIC|" + fixed + "*BOUNDARY|T,2,2,0.002");
        Expect.near(force, run.value("bolt-1", "force"), 1e-8);
    }

    /** Cooled by 100 between walls, the bolt carries E A alpha 100, if both sides of its cut are cooled. */
    @Test
    void bothSidesOfASectionHaveItsTemperature() {
        Run run = clean(
                "*PRE-TENSION SECTION, SURFACE=CUT, NODE=20|*BOUNDARY|B,1,2|T,1,2|20,1|"
                        + "*INITIAL CONDITIONS, TYPE=TEMPERATURE|ALL,120.",
                "*TEMPERATURE|ALL,20.");
        Expect.near(2, run.value("bolt-1", "force"), 1e-8);
    }

    /** A spring of length 1 is drawn 1 sideways, and so stretches by √2 - 1. */
    @Test
    void anAxialSpringTurns() {
        Run run = clean(
                "*ELEMENT, TYPE=SPRINGA, ELSET=K|9,9,20|*SPRING, ELSET=K||1e-3|*BOUNDARY|B,1,2",
                "*STEP, NLGEOM|*STATIC|*BOUNDARY|20,1|20,2,2,1.",
                "outputs.r={type: reaction, where: part}");
        Expect.near(-1e-3 * (1 - Math.sqrt(0.5)), run.value("r", "fy"), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "*TRANSFORM, NSET=T|0,1,0,0,0,1; third axis",
                "*EQUATION|3|7,2,1.,8,2,-1.; does not have 3 terms",
                "LID*TIE, NAME=A, POSITION TOLERANCE=0.01|LID,TOP; nothing is tied",
                "*SURFACE, NAME=HALF|1,S3|*PRE-TENSION SECTION, SURFACE=HALF, NODE=20; does not cut right through",
                "*SURFACE INTERACTION, NAME=I|*FRICTION, ROUGH; ROUGH",
                "*SURFACE INTERACTION, NAME=I|*CONTACT PAIR, INTERACTION=I|TOP; touches itself",
                "*ELEMENT, TYPE=SPRING1, ELSET=K|9,9; has no *SPRING"
            })
    void whatCannotBeReadIsRefusedAtItsLine(String model, String message) {
        Expect.contains(
                run(2, model.replaceFirst("^LID", LID), "*BOUNDARY|B,1,2").err(), "a.inp:", message);
    }

    /** The lid overlaps the square by 0.02, and their stiffnesses in series are those of 3 units of length. */
    @Test
    void aShrinkFitIsPushedOut() {
        String lid = LID.replace("2.02", "1.98").replace(",3|", ",2.98|")
                + "*SURFACE INTERACTION, NAME=I|*CONTACT PAIR, INTERACTION=I|LID,TOP";
        String held = "*BOUNDARY|B,2|1,1|UP,1,2|";
        Expect.near(
                1000 * 0.02 / 3,
                -run(0, lid, held + "*CONTACT INTERFERENCE, SHRINK|LID,TOP", "outputs.p={type: probe, where: [1, 1]}")
                        .value("p", "syy"),
                1e-3);
        Expect.contains(run(2, lid, held + "*CONTACT INTERFERENCE|LID,TOP,0.01").err(), "without SHRINK");
    }

    /** The table of a contact is not asked for, so it does not take the place of the peaks. */
    @Test
    void aDeckWithContactPrintsItsPeaks() {
        run(
                0,
                LID + "*SURFACE INTERACTION, NAME=I|*CONTACT PAIR, INTERACTION=I|LID,TOP",
                "*BOUNDARY|B,2|1,1|UP,1|UP,2,2,-0.05");
        String[] command = {
            "run",
            folder.resolve("a.inp").toString(),
            "--no-report",
            "--out",
            folder.resolve("plain").toString()
        };
        Expect.contains(Run.command(command).out(), "Peaks", "Largest displacement");
        String[] probed = Stream.concat(Stream.of(command), Stream.of("--set=outputs.p={type: probe, where: [1, 1]}"))
                .toArray(String[]::new);
        String out = Run.command(probed).out();
        Expect.contains(out, "syy");
        assertFalse(out.contains("Peaks"), out);
    }
}
