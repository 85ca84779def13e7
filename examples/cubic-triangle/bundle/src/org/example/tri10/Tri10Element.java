package org.example.tri10;

import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.ElementType;
import org.kerf.core.basis.Interpolation;
import org.kerf.core.basis.NodalBasis;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Vector;

/** The ten-node Lagrange triangle. Kerf places its nodes on the exact boundary. */
public final class Tri10Element implements ElementType, Interpolation {
    private static final int DEGREE = 3;

    /** Each node's three area coordinates, in thirds: the corners, two along each side in turn, and the centre. */
    private static final List<int[]> NODES = List.of(
            new int[] {3, 0, 0},
            new int[] {0, 3, 0},
            new int[] {0, 0, 3},
            new int[] {2, 1, 0},
            new int[] {1, 2, 0},
            new int[] {0, 2, 1},
            new int[] {0, 1, 2},
            new int[] {1, 0, 2},
            new int[] {2, 0, 1},
            new int[] {1, 1, 1});

    /** A function of one area coordinate, with its slope. */
    private record Factor(double value, double slope) {
        /** Silvester's polynomial: 1 at so many thirds, and 0 at each third below that. */
        static Factor of(int thirds, double coordinate) {
            double value = 1;
            double slope = 0;
            for (int k = 0; k < thirds; k++) {
                slope = (slope * (DEGREE * coordinate - k) + DEGREE * value) / (k + 1);
                value *= (DEGREE * coordinate - k) / (k + 1);
            }
            return new Factor(value, slope);
        }
    }

    @Override
    public Basis discretise(Domain domain) {
        return NodalBasis.of(domain.mesh(shape()), this);
    }

    @Override
    public CellShape shape() {
        return CellShape.TRIANGLE;
    }

    @Override
    public int degree() {
        return DEGREE;
    }

    @Override
    public List<Vector> nodes() {
        return NODES.stream()
                .map(node -> new Vector(node[1], node[2]).times(1.0 / DEGREE))
                .toList();
    }

    @Override
    public void evaluate(double xi, double eta, Sample sample) {
        for (int[] node : NODES) {
            Factor first = Factor.of(node[0], 1 - xi - eta);
            Factor second = Factor.of(node[1], xi);
            Factor third = Factor.of(node[2], eta);
            double byFirst = first.slope * second.value * third.value;
            sample.add(
                    first.value * second.value * third.value,
                    first.value * second.slope * third.value - byFirst,
                    first.value * second.value * third.slope - byFirst);
        }
    }
}
