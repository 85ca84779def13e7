package org.kerf.results;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.plots.Viewport;

/** Pan and zoom of a canvas: the wheel zooms about the pointer, and the middle or right button drags. */
public final class Camera {
    /** Past this, points out of view would overflow the coordinates of the graphics system. */
    private static final double DEEPEST_ZOOM = 3000;

    private final Control canvas;
    private final Supplier<Box> contents;
    private final Runnable changed;
    private Viewport view = new Viewport(Vector.ZERO, 1, 1, 1);
    private boolean followsContents = true;
    private Vector grabbed;

    public Camera(Control canvas, Supplier<Box> contents, BooleanSupplier leftButtonPans, Runnable changed) {
        this.canvas = canvas;
        this.contents = contents;
        this.changed = changed;
        canvas.addListener(SWT.Resize, event -> {
            if (followsContents) {
                fit();
            } else {
                show(view.resized(canvas.getSize().x, canvas.getSize().y));
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            zoom(new Vector(event.x, event.y), Math.pow(1.25, Math.signum(event.count)));
        });
        canvas.addListener(
                SWT.MouseDown,
                event -> grabbed =
                        event.button > 1 || leftButtonPans.getAsBoolean() ? new Vector(event.x, event.y) : null);
        canvas.addListener(SWT.MouseUp, event -> grabbed = null);
        canvas.addListener(SWT.MouseMove, event -> {
            if (grabbed != null) {
                followsContents = false;
                show(view.panned(new Vector(event.x, event.y).minus(grabbed)));
                grabbed = new Vector(event.x, event.y);
            }
        });
    }

    public Viewport view() {
        return view;
    }

    /** Shows everything, and goes on doing so as the canvas is resized. */
    public void fit() {
        Point size = canvas.getSize();
        followsContents = true;
        show(fitted().resized(size.x, size.y));
    }

    public void zoom(double factor) {
        zoom(new Vector(view.width() / 2.0, view.height() / 2.0), factor);
    }

    private Viewport fitted() {
        Point size = canvas.getSize();
        return Viewport.fitting(
                contents.get(), Math.max(8, size.x), Math.max(8, size.y), Math.min(70, Math.min(size.x, size.y) / 8));
    }

    private void zoom(Vector pixel, double factor) {
        if (factor < 1 ? view.scale() > 1e-9 : view.scale() < DEEPEST_ZOOM * fitted().scale()) {
            followsContents = false;
            show(view.zoomed(pixel, factor));
        }
    }

    private void show(Viewport next) {
        view = next;
        changed.run();
    }
}
