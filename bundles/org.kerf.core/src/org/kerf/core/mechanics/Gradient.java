package org.kerf.core.mechanics;

import org.kerf.core.geometry.Vector;

/** The gradient of displacement: its derivatives by x and by y, and the hoop stretch ux / x, or 0 in the plane. */
public record Gradient(Vector byX, Vector byY, double hoop) {
    /** The derivative along a direction. */
    public Vector along(Vector direction) {
        return byX.times(direction.x()).plus(byY.times(direction.y()));
    }
}
