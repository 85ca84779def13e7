package org.kerf.elements.nurbs.internal;

import org.kerf.core.geometry.Knots;
import org.kerf.core.geometry.Vector;

/**
 * One patch on the knots of the analysis.
 *
 * @param mirrored whether u and v are left-handed; a cell's xi then runs along v, and its eta along u
 */
record SplinePatch(Knots first, Knots second, double[] across, double[] up, double[] weights, boolean mirrored) {
    int columns() {
        return across.length - 1;
    }

    int rows() {
        return up.length - 1;
    }

    /** A point of a cell's parent domain as fractions of its spans along u and v. */
    Vector fractions(double xi, double eta) {
        return new Vector((1 + (mirrored ? eta : xi)) / 2, (1 + (mirrored ? xi : eta)) / 2);
    }

    /** The side of a cell that lies on a side of the patch. */
    int cellSide(int side) {
        return mirrored ? 3 - side : side;
    }
}
