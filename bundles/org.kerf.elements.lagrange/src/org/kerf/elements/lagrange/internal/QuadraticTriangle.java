package org.kerf.elements.lagrange.internal;

import java.util.List;
import org.kerf.core.basis.Interpolation;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Vector;

/** The six-node triangle, in the area coordinates of its corners. */
final class QuadraticTriangle implements Interpolation {
    private static final List<Vector> NODES = List.of(
            new Vector(0, 0),
            new Vector(1, 0),
            new Vector(0, 1),
            new Vector(0.5, 0),
            new Vector(0.5, 0.5),
            new Vector(0, 0.5));

    @Override
    public CellShape shape() {
        return CellShape.TRIANGLE;
    }

    @Override
    public int degree() {
        return 2;
    }

    @Override
    public List<Vector> nodes() {
        return NODES;
    }

    @Override
    public void evaluate(double xi, double eta, Sample sample) {
        double zeta = 1 - xi - eta;
        sample.add(zeta * (2 * zeta - 1), 1 - 4 * zeta, 1 - 4 * zeta);
        sample.add(xi * (2 * xi - 1), 4 * xi - 1, 0);
        sample.add(eta * (2 * eta - 1), 0, 4 * eta - 1);
        sample.add(4 * zeta * xi, 4 * (zeta - xi), -4 * xi);
        sample.add(4 * xi * eta, 4 * eta, 4 * xi);
        sample.add(4 * eta * zeta, -4 * eta, 4 * (zeta - eta));
    }
}
