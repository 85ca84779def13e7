package org.kerf.xfem.internal;

/** A convex part of a cell that no crack passes through. */
record Fragment(int cell, Chart chart, Polygon polygon) {
    Polygon inParent() {
        return new Polygon(polygon.corners().stream().map(chart::toParent).toList());
    }
}
