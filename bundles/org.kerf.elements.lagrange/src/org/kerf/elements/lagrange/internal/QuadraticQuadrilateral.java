package org.kerf.elements.lagrange.internal;

import java.util.List;
import org.kerf.core.basis.Interpolation;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Vector;

/**
 * The nine-node quadrilateral; or without its centre the eight-node one, whose nodes share out the centre's function.
 */
record QuadraticQuadrilateral(boolean hasCentre, int stiffnessDegree) implements Interpolation {
    private static final List<Vector> NODES = List.of(
            new Vector(-1, -1),
            new Vector(1, -1),
            new Vector(1, 1),
            new Vector(-1, 1),
            new Vector(0, -1),
            new Vector(1, 0),
            new Vector(0, 1),
            new Vector(-1, 0),
            new Vector(0, 0));

    @Override
    public CellShape shape() {
        return CellShape.QUADRILATERAL;
    }

    @Override
    public int degree() {
        return 2;
    }

    @Override
    public List<Vector> nodes() {
        return hasCentre ? NODES : NODES.subList(0, 8);
    }

    @Override
    public void evaluate(double xi, double eta, Sample sample) {
        for (int i = 0; i < (hasCentre ? 9 : 8); i++) {
            double x = NODES.get(i).x();
            double y = NODES.get(i).y();
            double share = hasCentre ? 0 : i < 4 ? -0.25 : 0.5;
            sample.add(
                    parabola(x, xi) * parabola(y, eta) + share * parabola(0, xi) * parabola(0, eta),
                    slope(x, xi) * parabola(y, eta) + share * slope(0, xi) * parabola(0, eta),
                    parabola(x, xi) * slope(y, eta) + share * parabola(0, xi) * slope(0, eta));
        }
    }

    /** The parabola that is 1 at one of -1, 0 and 1, and 0 at the other two. */
    private static double parabola(double node, double at) {
        return node == 0 ? 1 - at * at : at * (at + node) / 2;
    }

    private static double slope(double node, double at) {
        return node == 0 ? -2 * at : at + node / 2;
    }
}
