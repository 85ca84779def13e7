package org.kerf.core.internal.assembly;

import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;

/** A box that grows to hold what it is given. */
public final class Extent {
    private double left = Double.POSITIVE_INFINITY;
    private double bottom = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;

    public void add(Vector point) {
        add(point.x(), point.y());
    }

    void add(Box box) {
        add(box.left(), box.bottom());
        add(box.right(), box.top());
    }

    private void add(double x, double y) {
        left = x < left ? x : left;
        bottom = y < bottom ? y : bottom;
        right = x > right ? x : right;
        top = y > top ? y : top;
    }

    public Box box() {
        return new Box(left, bottom, right, top);
    }
}
