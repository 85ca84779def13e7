package org.kerf.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kerf.editor.ModelEditor;
import org.kerf.editor.document.Edits;
import org.kerf.editor.views.ConvergenceView;
import org.kerf.model.yaml.Address;
import org.kerf.workbench.NewModelWizard;
import org.kerf.workbench.Opener;

/** The graphical editor, in the real workbench. */
@ExtendWith(Bench.class)
class DrawingTest {
    private static final String EMPTY = NewModelWizard.empty("Plate", "mm, N", "plane-strain");

    @TempDir
    Path folder;

    private Hand open(String text) throws IOException {
        return new Hand(Bench.open(folder.resolve("plate.kerf.yaml"), text));
    }

    /** Case P2 of docs/verification.md at half its size, so K is 9.3665 / √2. */
    @Test
    void anEdgeCrackedPlateIsDrawnUndoneRedoneSavedAndSolved() throws IOException {
        Hand hand = open(EMPTY);
        hand.use("rectangle", 0, 0, 4, 8);
        hand.type("bodies.body.shape.to", "3.5, 8");
        hand.use("crack", 0, 4);
        hand.doubleClick(2, 4);
        hand.type("cracks.crack.path", "[[0, 4], [3.5 / 2, 4]]");
        hand.use("fixed", 0, 0);
        hand.use("hold y", 3.5, 0);
        hand.use("traction", 2, 8);
        hand.use("pressure", 2, 0);
        hand.type("loads.1.value", "-1");
        hand.use("stress-intensity", 1, 4);
        String drawn = hand.text();
        assertFalse(drawn.contains("length"), "a dropped output keeps its defaults");
        int steps = 0;
        for (; Bench.call(() -> hand.editor().document().stack().canUndo()); steps++) {
            Bench.command("edit.undo");
        }
        assertEquals(10, steps);
        assertEquals(EMPTY, hand.text());
        assertFalse(Bench.call(hand.editor()::isDirty));
        IntStream.range(0, steps).forEach(step -> Bench.command("edit.redo"));
        assertEquals(drawn, hand.text());
        Bench.command("file.save");
        assertEquals(drawn, Files.readString(folder.resolve("plate.kerf.yaml")));
        hand.solve();
        Bench.kerf("run", folder + "/plate.kerf.yaml", "--out", folder + "/command");
        assertEquals(
                Files.readString(folder.resolve("command/K.csv")),
                Files.readString(folder.resolve("plate.results/K.csv")));
        assertEquals(
                9.3665 / Math.sqrt(2),
                hand.editor()
                        .results()
                        .run()
                        .orElseThrow()
                        .tables()
                        .get(0)
                        .history("KI", "end")
                        .get(0)
                        .y(),
                0.013);
    }

    private double area(Hand hand, String body) {
        return Bench.call(() ->
                hand.editor().document().draft().layout().boundaries().get(body).area());
    }

    @Test
    void sectorsArcsAndHolesHaveTheAreasThatWereDrawn() throws IOException {
        Hand hand = open(EMPTY);
        hand.use("sector", 0, 0, 4, 0, 0, 4, 2, 0);
        assertEquals(3 * Math.PI, area(hand, "body"), 1e-6);
        hand.use("outline", 6, 0, 10, 0, 10, 4);
        hand.click(8, 6, SWT.MOD1);
        hand.click(6, 4, SWT.NONE);
        hand.click(6, 0, SWT.NONE);
        hand.use("hole", 8, 3, 9, 3);
        assertEquals(16 + Math.PI, area(hand, "body2"), 1e-6);
        hand.use("rectangle");
        hand.drag(0, 6, 4, 10);
        hand.use("cut-out", 1, 7, 3, 7, 1, 9, 1, 7);
        assertEquals(14, area(hand, "body3"), 1e-12);
    }

    @Test
    void draggingATipKeepsItsExpression() throws IOException {
        Hand hand = open(Bench.example("edge-crack"));
        hand.use("Select", 2, 0);
        hand.drag(3.5, 0, 5, 1);
        assertEquals("[[0, 0], [a + 1.5, 1]]", hand.value("cracks.flaw.path"));
        hand.drag(5, 1, 3, 1);
        assertEquals("[[0, 0], [a - 0.5, 1]]", hand.value("cracks.flaw.path"));
    }

    @Test
    void objectsAreSelectedTogetherCopiedAndDeletedWithWhatStandsOnThem() throws IOException {
        Hand hand = open(Bench.example("edge-crack"));
        hand.use("Select", 5, 4);
        hand.click(2, 0, SWT.MOD1);
        Bench.command("edit.copy");
        Bench.command("edit.paste");
        assertEquals("plate2", hand.value("cracks.flaw2.body"));
        Bench.command("edit.undo");
        hand.drag(-1, 1, 4.5, -1);
        assertEquals(
                List.of(Address.of("cracks", "flaw")), Bench.call(hand.editor().document()::selection));
        Bench.command("edit.delete");
        assertEquals(
                List.of("absent", "absent", "absent"),
                Stream.of("cracks", "outputs", "checks").map(hand::value).toList());
        assertEquals(List.of(), Bench.call(hand.editor().document()::problems));
    }

    @Test
    void referencesAndCommentsFollowARename() throws IOException {
        String text = Bench.example("graded-cylinder");
        Hand hand = open(text);
        Edits edits = hand.editor().document().edits();
        Bench.run(() -> {
            edits.rename(Address.of("bodies", "tube"), "pipe");
            edits.rename(Address.of("parameters", "W"), "thick");
            edits.rename(Address.of("materials", "glass"), "silica");
            edits.rename(Address.of("outputs", "K"), "tip");
        });
        assertEquals(
                text.replaceAll("tube(?=[:.]|, path)", "pipe")
                        .replaceAll("\\bW\\b", "thick")
                        .replace("glass:", "silica:")
                        .replace(": glass", ": silica")
                        .replace("  K:", "  tip:")
                        .replace("output: K", "output: tip"),
                hand.text());
        assertTrue(Bench.call(
                () -> edits.objection(Address.of("parameters", "a"), "H").isPresent()));
    }

    @Test
    void aControlPointIsDraggedInBothItsPatchesAndGivenAWeight() throws IOException {
        Hand hand = open(Bench.example("kirsch"));
        hand.use("Select", 3, 2);
        hand.drag(5, 5, 4, 4);
        assertEquals("[4, 4, 1]", hand.value("bodies.plate.shape.patches.0.points.5"));
        assertEquals("[4, 4, 1]", hand.value("bodies.plate.shape.patches.1.points.1"));
        Bench.command("edit.undo");
        hand.type("bodies.plate.shape.patches.0.points", 2, 2, "1");
        assertTrue(area(hand, "plate") < 25 - Math.PI / 4 - 1e-4);
    }

    @Test
    void theIterationsReachTheirView() throws IOException {
        Hand hand = open(Bench.example("sphere"));
        Bench.run(() -> Bench.page()
                .activate(Bench.page().findViewReference(ConvergenceView.ID).getView(true)));
        Bench.run(() -> Bench.page().activate(hand.editor()));
        hand.solve();
        assertTrue(Bench.call(() -> hand.editor()
                        .document()
                        .convergence()
                        .orElseThrow()
                        .lines()
                        .size())
                > 10);
    }

    @Test
    void aContactIsMadeOfTwoEdgesThatCoincide() throws IOException {
        Hand hand = open(Bench.example("dropped-block"));
        hand.use("penalty", 30, 101, 70, 101);
        assertEquals("{type: penalty, contactor: block.bottom, target: cushion.top}", hand.value("contacts.pair"));
        Bench.run(() -> hand.editor().document().edits().rename(Address.of("contacts", "touch"), "hit"));
        assertEquals("hit", hand.value("outputs.touch.pair"));
    }

    @Test
    void aMeshIsImportedBesideItself() throws IOException {
        Path mesh = Files.copy(
                Path.of(System.getProperty("kerf.root"), "examples/compact-tension.msh"), folder.resolve("ct.msh"));
        Hand hand = new Hand((ModelEditor) Bench.call(
                () -> Opener.importFile(Bench.page().getWorkbenchWindow(), mesh).orElseThrow()));
        Bench.until("a canvas", () -> hand.editor().drawing().camera().view().width() > 100);
        hand.use("pressure", 0, 20);
        assertEquals("part.upper pin", hand.value("loads.0.where"));
        assertTrue(Files.exists(folder.resolve("ct.kerf.yaml")));
    }
}
