package org.kerf.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.job.ModelInput;
import org.kerf.studies.Study;
import org.kerf.tests.Expect;
import org.kerf.tests.Run;

/** Searches on a bar, whose end moves by 2 p / E, which is known in closed form for any load p of the parameter q. */
class FindTest {
    private static final String BAR =
            """
        kerf: 1
        units: mm, N
        space: plane-stress
        parameters: {q: 1, E: 1000, p: exp(q) - 3}
        materials: {m: {type: elastic, E: E, nu: 0}}
        bodies: {b: {shape: {type: rectangle, from: [0, 0], to: [2, 1]}, mesh: {divisions: [2, 1]}, material: m}}
        supports: [{where: b.left, ux: 0, uy: 0}]
        loads: [{type: traction, where: b.right, value: [p, 0]}]
        outputs: {end: {type: probe, where: [2, 1]}}
        study:
          find: {vary: q, between: [0, 4], output: end, column: ux, value: 0.002 cm}
        """;

    @TempDir
    Path folder;

    private Run study(int status, String model, String... settings) throws IOException {
        Path file = Files.writeString(folder.resolve("m.yaml"), model);
        Run run = Run.command(Stream.concat(
                        Stream.of("study", file.toString(), "--out", folder + "/out"),
                        Stream.of(settings).map(each -> each.startsWith("--") ? each : "--set=" + each))
                .toArray(String[]::new));
        assertEquals(status, run.status(), run.err());
        return run;
    }

    private static double found(Run run, int search) {
        return (Double) ((Map<?, ?>) ((List<?>) run.json().get("find")).get(search)).get("value");
    }

    private static int runs(Run run) {
        return ((List<?>) run.json().get("cases")).size();
    }

    @Test
    void theAnswerReachesEveryFileAndIsNotSoughtTwice() throws IOException {
        Run run = study(0, BAR, "--json");
        Expect.near(Math.log(13), found(run, 0), 0.001);
        assertTrue(runs(run) <= 9, run.out());
        Expect.contains(
                Files.readString(folder.resolve("out/find.csv")), "q,unit,status,case,message\n2.56", ",found,");
        Expect.contains(Files.readString(folder.resolve("out/report.html")), "end.ux reaches 0.02 mm at q = 2.565");
        Run again = study(0, BAR);
        Expect.contains(again.out(), "end.ux reaches 0.02 mm at q = 2.565");
        assertEquals("", again.err());
    }

    @Test
    void eachCombinationHasItsSearchInTheUnitOfTheRange() throws IOException {
        Run run = study(
                0,
                BAR,
                "--json",
                "study.vary={p: [10, 40]}",
                "study.find.vary=E",
                "study.find.between=[0.5 GPa, 9000 MPa]");
        Expect.near(1, found(run, 0), 1e-3);
        Expect.near(4, found(run, 1), 1e-3);
        // A power is a straight line in logarithms.
        assertEquals(6, runs(run));
    }

    @Test
    void noiseDoesNotKeepTheSearchFromEnding() throws IOException {
        Run run = study(0, BAR, "--json", "p=q^2 * (1 + 0.02 * sin(1e5 * q))");
        Expect.near(Math.sqrt(10), found(run, 0), 0.015);
        assertTrue(runs(run) <= 12, run.out());
    }

    @Test
    void itSaysWhyThereIsNoAnswer() throws IOException {
        Expect.contains(
                study(1, BAR, "study.find.between=[0, 2]").out(), "No answer in the range: end.ux is below 0.02 mm");
        Expect.contains(
                study(1, BAR, "p=10 + 5 * (q - 1.2345) / abs(q - 1.2345)").out(), "jumps past 0.02 mm at q = 1.23");
        Expect.contains(
                study(3, BAR, "E=1000 * (3 - q)").out(), "No answer: case 2, with q = 4, failed", "'E' is -1000");
    }

    /** A node of a cluster knows a trial only from the plan. */
    @Test
    void aPlanCarriesTheTrialsToAnotherProcess() throws IOException {
        Catalogue catalogue = new Catalogue();
        ModelInput input = ModelInput.of(Files.writeString(folder.resolve("m.yaml"), BAR), BAR, catalogue);
        Study study = new Study(input, catalogue, new Study.Options(folder.resolve("out"), 1, false), message -> {});
        study.run();
        Path record = study.caseFolder(3).resolve("case.json");
        Files.delete(record);
        assertEquals(
                0, Run.command("study", study.command().get(2), "--case", "3").status());
        assertTrue(Files.exists(record));
    }

    @Test
    void slipsAreRefusedBeforeAnyRun() throws IOException {
        Expect.contains(study(2, BAR, "study.find.column=uz").err(), "no column 'uz'");
        Expect.contains(study(2, BAR, "study.find.output=ned").err(), "no table 'ned'");
        Expect.contains(study(2, BAR, "study.find.value=3 MPa").err(), "the column 'ux'");
        Expect.contains(study(2, BAR, "study.find.between=[1]").err(), "two ends");
        Expect.contains(study(2, BAR, "study.vary={q: [1]}").err(), "varied already");
    }

    /** Tada's K, the net section and the Option 1 line, solved by bisection, give a = 30.42. */
    @Test
    void theCriticalCrackOfTheExampleIsThatOfTheHandbook() throws IOException {
        Expect.near(
                30.42,
                found(study(0, Files.readString(Run.ROOT.resolve("examples/flaw-assessment.kerf.yaml")), "--json"), 0),
                0.01);
    }
}
