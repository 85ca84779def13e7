package org.kerf.xfem.internal;

import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Vector;

/** The four functions that span Williams's displacement at a tip (Belytschko and Black, 1999), scaled to be near 1. */
record TipFunctions(Tip tip, double cellSize) {
    static final int COUNT = 4;

    /** Their values, and their gradients in x and y. */
    record Values(double[] values, Vector[] gradients) {}

    /** The shapes of the pressure in the two modes; zero at the tip itself. */
    double[] pressures(Vector point, double reference) {
        double radius = point.distance(tip.position());
        Vector modes =
                Vector.polar(tip.angleNear(point, reference) / 2).times(radius == 0 ? 0 : Math.sqrt(cellSize / radius));
        return new double[] {modes.x(), modes.y()};
    }

    /** Takes the polar angle of a point nearby on the same side, which settles the face. */
    Values at(Vector point, double reference) {
        double radius = point.distance(tip.position());
        double theta = tip.angleNear(point, reference);
        double sine = Math.sin(theta / 2);
        double cosine = Math.cos(theta / 2);
        double wholeSine = 2 * sine * cosine;
        double wholeCosine = cosine * cosine - sine * sine;
        double[] shapes = {sine, cosine, sine * wholeSine, cosine * wholeSine};
        double[] turns = {
            cosine / 2,
            -sine / 2,
            cosine * wholeSine / 2 + sine * wholeCosine,
            -sine * wholeSine / 2 + cosine * wholeCosine
        };
        double root = Math.sqrt(radius / cellSize);
        Vector outward = radius == 0 ? Vector.ZERO : point.minus(tip.position()).times(root / (radius * radius));
        Vector[] gradients = new Vector[COUNT];
        for (int k = 0; k < COUNT; k++) {
            gradients[k] = outward.times(shapes[k] / 2).plus(outward.left().times(turns[k]));
            shapes[k] *= root;
        }
        return new Values(shapes, gradients);
    }
}
