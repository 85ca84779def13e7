package org.kerf.core.basis;

import java.util.List;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Vector;

/** The corner functions of the three-node triangle and the four-node quadrilateral. */
public record LinearInterpolation(CellShape shape) implements Interpolation {
    @Override
    public int degree() {
        return 1;
    }

    @Override
    public List<Vector> nodes() {
        return shape.corners();
    }

    @Override
    public void evaluate(double xi, double eta, Sample sample) {
        if (shape == CellShape.TRIANGLE) {
            sample.add(1 - xi - eta, -1, -1);
            sample.add(xi, 1, 0);
            sample.add(eta, 0, 1);
        } else {
            sample.add((1 - xi) * (1 - eta) / 4, (eta - 1) / 4, (xi - 1) / 4);
            sample.add((1 + xi) * (1 - eta) / 4, (1 - eta) / 4, (-1 - xi) / 4);
            sample.add((1 + xi) * (1 + eta) / 4, (1 + eta) / 4, (1 + xi) / 4);
            sample.add((1 - xi) * (1 + eta) / 4, (-1 - eta) / 4, (1 - xi) / 4);
        }
    }
}
