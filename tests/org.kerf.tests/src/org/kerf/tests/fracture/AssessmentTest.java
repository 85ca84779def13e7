package org.kerf.tests.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerf.core.geometry.Segment;
import org.kerf.core.results.FailureDiagram;
import org.kerf.tests.Expect;
import org.kerf.tests.Results;
import org.kerf.tests.Run;

/** The failure assessment diagram, against handbook K, slip-line limit loads and the formulas worked by hand. */
class AssessmentTest {
    /** A quarter of a plate, with a / W = 0.4. */
    private static final String PLATE = Run.example("flaw-assessment");
    /** Isida's K of that plate, for a unit stress. */
    private static final double UNIT_K = 1.1094 * Math.sqrt(Math.PI * 20);

    private static final String RESIDUAL =
            "loads=[{type: stress, where: plate.top, syy: 150}, {type: initial-stress, syy: %s}]";
    /** Half of a bar in pure bending. */
    private static final String STRIP =
            """
        kerf: 1
        space: plane-strain
        materials: {steel: {type: elastic, E: 200000, nu: 0.3, expansion: 1e-5}}
        bodies: {b: {shape: {type: rectangle, from: [0, 0], to: [50, 100]}, material: steel}}
        cracks: {flaw: {body: b, path: [[0, 0], [25, 0]]}}
        supports: [{where: b.bottom, symmetry: true}, {where: [50, 100], ux: 0}]
        loads: [{type: stress, where: b.top, syy: 100 * (1 - x / 25)}]
        analysis: {type: assessment, crack: flaw, yield: 400, tensile: 550, toughness: 3000}
        """;

    @TempDir
    Path folder;

    private static double optionOne(double ratio) {
        return ratio > 1
                ? optionOne(1) * Math.pow(ratio, 0.5 - 0.5 / (0.3 * 150 / 550))
                : (0.3 + 0.7 * Math.exp(-0.5 * Math.pow(ratio, 6))) / Math.sqrt(1 + ratio * ratio / 2);
    }

    /** Within 2%, and no more than 1% on the unsafe side. */
    private static void assertLoadRatio(double exact, Run run) {
        Expect.near(1.005 * exact, run.value("assessment", "Lr"), 0.015);
    }

    @Test
    void theReserveTakesThePointToTheLineAndTheReportSaysSo() {
        Results results = Results.of(0, folder, PLATE, "--no-fields").clean();
        Run run = results.run();
        double reserve = run.value("assessment", "reserve");
        Expect.near(150 * UNIT_K / 3000, run.value("assessment", "Kr"), 0.002);
        assertLoadRatio(150 / (400 * 0.6), run);
        Expect.near(optionOne(reserve * run.value("assessment", "Lr")), reserve * run.value("assessment", "Kr"), 1e-9);
        Expect.contains(
                results.report(),
                "Acceptable; reserve factor",
                "by fracture",
                "Failure assessment diagram",
                "class=\"dot",
                "no compliance with a code");
    }

    @Test
    void aToughPlateCollapsesAtTheFlowStress() {
        Results results = Results.tables(folder, PLATE, "analysis.toughness=1e5", "tension=300", "space=plane-strain")
                .clean();
        // Bands at 45 degrees: 2 / sqrt(3) times the net section at yield.
        Expect.near(475 * 0.6 * 2 / Math.sqrt(3) / 300, results.run().value("assessment", "reserve"), 0.02);
        Expect.contains(
                FailureDiagram.of(results.stored().tables()).orElseThrow().verdict(),
                "is acceptable",
                "by plastic collapse");
    }

    /** Green and Hundy (1956): 1.2606 times the moment of an unnotched ligament. */
    @Test
    void aBentBarHasTheSlipLineLimit() {
        assertLoadRatio(100 * 2500 / 6.0 / (1.2606 * 2 / Math.sqrt(3) * 400 * 625 / 4), Run.clean(STRIP));
    }

    /** The wall of a thin tube cannot turn, and shears at 45 degrees in plane strain. */
    @Test
    void aCrackedTubeShearsThroughItsLigament() {
        Run run = Run.clean(
                STRIP,
                "space=axisymmetric",
                "bodies.b.shape={type: rectangle, from: [100, 0], to: [120, 100]}",
                "cracks.flaw.path=[[100, 0], [112, 0]]",
                "supports=[{where: b.bottom, symmetry: true}]",
                "loads.0.syy=100");
        assertLoadRatio(100.0 * (14400 - 10000) / (14400 - 12544) / (400 * 2 / Math.sqrt(3)), run);
    }

    @Test
    void aResidualStressAddsToKrByVAndNotToLr() {
        String profile = "200 * cos(pi * x / 50)";
        Run run = Run.clean(PLATE, RESIDUAL.replace("%s", profile));
        double secondary = Run.clean(
                        PLATE,
                        "analysis=static",
                        "study={vary: {}}",
                        "outputs.K={type: stress-intensity, crack: flaw}",
                        "loads=[{type: pressure, where: flaw, value: " + profile + "}]")
                .value("K", "KI");
        double ratio = run.value("assessment", "Lr");
        assertLoadRatio(0.625, run);
        Expect.near(secondary, run.value("assessment", "Ks"), 0.005);
        double interaction = 1 + 0.2 * ratio + 0.02 * secondary / (150 * UNIT_K / ratio) * (1 + 2 * ratio);
        Expect.near((150 * UNIT_K + interaction * secondary) / 3000, run.value("assessment", "Kr"), 0.005);
        Run helped = Run.clean(PLATE, RESIDUAL.replace("%s", "-0.5 * " + profile));
        Expect.near(150 * UNIT_K / 3000, helped.value("assessment", "Kr"), 0.002);
        Expect.contains(helped.err(), "no credit");
    }

    /** A strip whose ends are held, with KI = 67.49 MPa m^0.5 by conforming elements. */
    @Test
    void aThermalStressAloneMayLieOutsideTheLine() {
        String[] heated = {
            "bodies.b.shape.to=[100, 200]",
            "cracks.flaw.path=[[0, 0], [50, 0]]",
            "materials.steel.expansion=1.2e-5",
            "temperature={type: given, reference: 0, value: 2 * x - 100}",
            "supports=[{where: b.bottom, symmetry: true}, {where: b.top, uy: 0}, {where: [100, 200], ux: 0}]",
            "loads=[]",
            "analysis.toughness=2000"
        };
        Results results = Results.tables(folder, STRIP, heated).clean();
        Expect.near(67.49 * Math.sqrt(1000), results.run().value("assessment", "Ks"), 0.003);
        assertEquals(0, results.run().value("assessment", "Lr"));
        assertEquals(0, results.run().value("assessment", "reserve"));
        Expect.contains(
                FailureDiagram.of(results.stored().tables()).orElseThrow().verdict(),
                "not acceptable",
                "secondary loads alone");
    }

    @Test
    void aPrescribedDisplacementIsSecondaryAndIsWarnedOfAlone() {
        Run run = Run.solved(
                STRIP,
                "loads=[]",
                "supports=[{where: b.bottom, symmetry: true}, {where: b.top, uy: 0.01}, {where: [50, 100], ux: 0}]");
        assertEquals(0, run.value("assessment", "Kp"), 1e-6);
        Expect.contains(run.err(), "warning: prescribed displacements count as secondary");
    }

    /** A short crack at 45 degrees has KI = KII, each half of that across the load. */
    @Test
    void bothModesCountAtBothTips() {
        Run run = Run.clean(
                STRIP,
                "space=plane-stress",
                "cracks.flaw.path=[[24, 49], [26, 51]]",
                "loads.0.syy=100",
                "analysis.tolerance=0.1");
        for (int tip = 0; tip < 2; tip++) {
            Expect.near(100 * Math.sqrt(Math.PI * Math.sqrt(2) / 2) / 3000, run.value("assessment", "Kr", tip), 0.005);
        }
        Expect.contains(run.err(), "mixed mode");
    }

    /** Kumar, German and Shih (1981): for a / W = 0.5 and n = 10, the fully plastic J has h1 = 1.465. */
    @Test
    void theLineFromJMeetsTheFullyPlasticSolution() {
        Results results = Results.tables(folder, PLATE, "a=25", "analysis.tensile=600", "analysis.line=j")
                .clean();
        // At 1.2 times the limit load, which is 240 MPa.
        double ratio = 240.0 / 150 * results.run().value("assessment", "Lr");
        Segment span = Segment.along(FailureDiagram.of(results.stored().tables())
                        .orElseThrow()
                        .curves()
                        .get("assessment line"))
                .stream()
                .filter(each -> each.to().x() > ratio)
                .findFirst()
                .orElseThrow();
        double elastic = Math.pow(240 * 1.1867, 2) * Math.PI * 25 / 200_000;
        double plastic = 0.002 * 400 * 25 * 0.5 * 1.465 * Math.pow(1.2, 11);
        Expect.near(
                Math.sqrt(elastic / (elastic + plastic)),
                span.at((ratio - span.from().x()) / (span.to().x() - span.from().x()))
                        .y(),
                0.04);
    }

    /** Ewing and Richards (1974): the slip lines of a compact specimen in plane strain. */
    @Test
    void anImportedCompactSpecimenIsMeshedAnewForItsLimit() {
        Run run = Run.clean(
                Run.example("compact-tension"),
                "bodies.part.shape.path='" + Run.ROOT.resolve("examples/compact-tension.msh") + "'",
                "analysis={type: assessment, crack: flaw, yield: 400, tensile: 550, toughness: 3000}");
        double share = Math.sqrt(2.702 * (1 + 1.702 * 0.25)) - (1 + 1.702 * 0.5);
        assertLoadRatio(10_000 / (share * 2 / Math.sqrt(3) * 400 * 25 * 50), run);
    }

    @Test
    void whatCannotBeAssessedIsRefusedByName() {
        Expect.contains(Run.refused(PLATE, "analysis.tensile=300"), "below 'yield'");
        Expect.contains(
                Run.refused(PLATE, "cracks.flaw.faces=contact"), "'assessment' does not apply 'faces: contact'");
        Expect.contains(Run.refused(PLATE, "outputs.assessment={type: energy}"), "of its own");
        Expect.contains(Run.refused(PLATE, "loads.0.syy=100 * t"), "depends on t");
    }

    /** A traction of 100 at a free corner crushes it at 2 / √3 times yield over 100, whatever the ligament bears. */
    @Test
    void aCollapseAtALoadedCornerIsWarnedOf() {
        Run run = Run.solved(
                STRIP, "cracks.flaw.path.1=[2.5, 0]", "bodies.b.shape.to=[50, 150]", "supports.1.where=[50, 150]");
        assertLoadRatio(100 * Math.sqrt(3) / 800, run);
        Expect.contains(run.out(), "crushed locally near");
    }

    @Test
    void aSecondaryPressureOnTheFacesAddsToKrAlone() {
        Run run = Run.clean(
                PLATE,
                "checks=[]",
                "loads=[{type: stress, where: plate.top, syy: 150}, "
                        + "{type: pressure, where: flaw, value: 100, secondary: true}]");
        Expect.near(100 * UNIT_K, run.value("assessment", "Ks"), 0.002);
        assertLoadRatio(150 / (400 * 0.6), run);
    }

    @Test
    void facesInContactAreNotSuggestedSinceTheyAreRefused() {
        String warnings = Run.solved(
                        STRIP,
                        "loads=[{type: pressure, where: flaw, value: -10, secondary: true}]",
                        "outputs.K={type: stress-intensity, crack: flaw}")
                .err();
        Expect.contains(warnings, "faces overlap");
        assertFalse(warnings.contains("faces: contact"), warnings);
    }
}
