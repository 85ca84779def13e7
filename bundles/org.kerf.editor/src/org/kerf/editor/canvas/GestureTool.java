package org.kerf.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Display;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;

/** Collects the clicks of a gesture, and shows what they would make. */
final class GestureTool extends AbstractTool {
    private final DrawingPage page;
    private final Gesture gesture;
    private final List<Gesture.Click> clicks = new ArrayList<>();

    GestureTool(DrawingPage page, Gesture gesture) {
        this.page = page;
        this.gesture = gesture;
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    protected String getCommandName() {
        return "draw";
    }

    @Override
    public void activate() {
        super.activate();
        page.hint(gesture.hint(0));
    }

    @Override
    public void deactivate() {
        page.feedback(List.of(), Optional.empty());
        page.hint("");
        super.deactivate();
    }

    @Override
    public void mouseMove(MouseEvent event, EditPartViewer viewer) {
        setViewer(viewer);
        Gesture.Click pointer = click(event);
        page.feedback(
                gesture.preview(
                        Stream.concat(clicks.stream(), Stream.of(pointer)).toList(), page.snapper(event.stateMask)),
                Optional.of(pointer.point()));
    }

    @Override
    public void mouseDrag(MouseEvent event, EditPartViewer viewer) {
        mouseMove(event, viewer);
    }

    @Override
    public void mouseDown(MouseEvent event, EditPartViewer viewer) {
        if (event.button == 1 && event.count < 2) {
            add(click(event), event.stateMask);
        }
    }

    /** The end of a drag counts as a click. */
    @Override
    public void mouseUp(MouseEvent event, EditPartViewer viewer) {
        if (event.button == 1
                && !clicks.isEmpty()
                && clicks.get(clicks.size() - 1).pixel().distance(new Vector(event.x, event.y)) > 10) {
            add(click(event), event.stateMask);
        }
    }

    @Override
    public void mouseDoubleClick(MouseEvent event, EditPartViewer viewer) {
        if (event.button == 1 && !clicks.isEmpty()) {
            finish(event.stateMask);
        }
    }

    @Override
    public void keyDown(KeyEvent event, EditPartViewer viewer) {
        if (event.character == SWT.CR) {
            finish(0);
        } else if (event.character == SWT.ESC) {
            getDomain().loadDefaultTool();
        } else if (event.character == SWT.BS && !clicks.isEmpty()) {
            clicks.remove(clicks.size() - 1);
            page.hint(gesture.hint(clicks.size()));
        }
    }

    private Gesture.Click click(MouseEvent event) {
        Vector pixel = new Vector(event.x, event.y);
        return new Gesture.Click(
                pixel,
                page.snapper(event.stateMask).point(pixel, Gesture.Click.points(clicks)),
                (event.stateMask & SWT.MOD1) != 0);
    }

    private void add(Gesture.Click click, int keys) {
        // Only a sector has a use for one point twice.
        if (clicks.isEmpty()
                || !clicks.get(clicks.size() - 1).point().equals(click.point())
                || gesture == FixedGesture.SECTOR && clicks.size() > 1) {
            clicks.add(click);
        }
        if (gesture.isComplete(clicks)) {
            finish(keys);
        } else {
            page.hint(gesture.hint(clicks.size()));
        }
    }

    private void finish(int keys) {
        try {
            gesture.apply(List.copyOf(clicks), page.snapper(keys), page.document());
            getDomain().loadDefaultTool();
        } catch (InputException misplaced) {
            page.hint(misplaced.getMessage());
        }
        clicks.clear();
    }
}
