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
    private static final int[] COLUMNS = {0, 2, 2, 0, 1, 2, 1, 0, 1};
    private static final int[] ROWS = {0, 0, 2, 2, 0, 1, 2, 1, 1};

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
        // The parabolas that are 1 at one of -1, 0 and 1, and 0 at the other two; and their slopes.
        double[] across = {xi * (xi - 1) / 2, 1 - xi * xi, xi * (xi + 1) / 2, xi - 0.5, -2 * xi, xi + 0.5};
        double[] up = {eta * (eta - 1) / 2, 1 - eta * eta, eta * (eta + 1) / 2, eta - 0.5, -2 * eta, eta + 0.5};
        for (int i = 0; i < (hasCentre ? 9 : 8); i++) {
            int x = COLUMNS[i];
            int y = ROWS[i];
            double share = hasCentre ? 0 : i < 4 ? -0.25 : 0.5;
            sample.add(
                    across[x] * up[y] + share * across[1] * up[1],
                    across[3 + x] * up[y] + share * across[4] * up[1],
                    across[x] * up[3 + y] + share * across[1] * up[4]);
        }
    }
}
