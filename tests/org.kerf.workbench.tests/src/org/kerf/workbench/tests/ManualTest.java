package org.kerf.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kerf.workbench.manual.Manual;
import org.kerf.workbench.manual.Markdown;
import org.kerf.workbench.manual.Passage;

/** The manual, as Help shows it. */
@ExtendWith(Bench.class)
class ManualTest {
    @Test
    void theManualOpensAndItsLinksLeadToPagesAndModels() throws IOException {
        Bench.command("manual");
        Shell shell = Bench.call(
                () -> Stream.of(Bench.page().getWorkbenchWindow().getShell().getShells())
                        .filter(each -> each.getData() instanceof Manual)
                        .findFirst()
                        .orElseThrow());
        Manual manual = Bench.call(() -> (Manual) shell.getData());
        assertTrue(Bench.call(manual::page).endsWith("workbench.md"));
        Bench.run(() -> manual.follow("model.md#places"));
        assertTrue(Bench.call(manual::page).endsWith("model.md") && Bench.call(manual::scrolled) > 0);
        Bench.answer("Back");
        assertTrue(Bench.call(manual::page).endsWith("workbench.md"));
        Bench.run(() -> manual.follow("../examples/edge-crack.kerf.yaml"));
        assertEquals(
                "edge-crack.kerf.yaml",
                Bench.call(() -> Bench.page().getActiveEditor().getEditorInput().getName()));
        Bench.run(shell::dispose);
        List<Passage.Kind> kinds =
                Markdown.read(manual.page()).stream().map(Passage::kind).toList();
        assertTrue(kinds.containsAll(List.of(Passage.Kind.values())), kinds::toString);
        assertTrue(manual.pages().size() > 10);
    }
}
