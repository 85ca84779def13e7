package org.kerf.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kerf.editor.StudyPage;

/** A study, set up and run without touching the text. */
@ExtendWith(Bench.class)
class StudyPageTest {
    private static <T> T first(Control page, Class<T> kind) {
        return Bench.descendants(page)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Case P2 of docs/verification.md is the second. */
    @Test
    void aParameterIsVariedAndItsCasesAreShown(@TempDir Path folder) throws IOException {
        Hand hand = new Hand(Bench.open(
                folder.resolve("plate.kerf.yaml"), Bench.example("edge-crack").replaceFirst("(?s)checks:.*", "")));
        StudyPage page = hand.editor().study();
        Bench.run(() -> {
            hand.editor().show(page);
            first(page, Combo.class).setText("a");
            first(page, Text.class).setText("2, 3.5");
            first(page, Text.class).notifyListeners(SWT.DefaultSelection, new Event());
        });
        assertEquals("[2, 3.5]", hand.value("study.vary.a"));
        Bench.answer("Run the study");
        Bench.until("the study to end", () -> !page.isRunning());
        assertEquals(
                9.3665,
                Double.parseDouble(
                        Bench.call(() -> first(page, Table.class).getItem(1).getText(5))),
                0.02);
        assertTrue(Files.exists(folder.resolve("plate.study/study.csv")));
    }
}
