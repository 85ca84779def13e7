package org.kerf.editor.canvas;

import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.editor.document.ModelDocument;
import org.kerf.model.problem.InputException;

/** What a palette tool makes of the points that are clicked. */
interface Gesture {
    /** What to do next, after so many clicks. */
    String hint(int clicks);

    /** Lines in the model's units that show what these clicks, the last being the pointer, would make. */
    List<List<Vector>> preview(List<Click> clicks, Snapper snapper);

    /** Whether no more clicks are needed. One that never says so is ended by a double click or Enter. */
    boolean isComplete(List<Click> clicks);

    /** Changes the model; or says with an {@link InputException} why it cannot. */
    void apply(List<Click> clicks, Snapper snapper, ModelDocument document);

    /** A click: where it was, the point that it snapped to, and whether Ctrl was down. */
    record Click(Vector pixel, Vector point, boolean control) {
        static List<Vector> points(List<Click> clicks) {
            return clicks.stream().map(Click::point).toList();
        }
    }
}
