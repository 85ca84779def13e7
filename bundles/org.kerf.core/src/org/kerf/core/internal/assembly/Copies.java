package org.kerf.core.internal.assembly;

import java.util.function.IntFunction;
import org.kerf.core.basis.Basis;
import org.kerf.core.internal.cells.Congruent;

/** Integrates a cell only if it is no translated copy of one just before it. Each thread has its own. */
final class Copies implements IntFunction<double[]> {
    /** The rounded coordinates of a row of equal cells make a few shapes. */
    private static final int MOST = 8;

    private final Basis basis;
    private final IntFunction<double[]> integral;
    private final Congruent[] cells = new Congruent[MOST];
    private final double[][] matrices = new double[MOST][];
    private int count;

    private Copies(Basis basis, IntFunction<double[]> integral) {
        this.basis = basis;
        this.integral = integral;
    }

    /** Takes the matrix of each piece, which must depend on no more than its shape, material and depth. */
    static IntFunction<double[]> sharing(BodyPart part, IntFunction<double[]> integral) {
        return part.isEven() ? new Copies(part.basis(), integral) : integral;
    }

    @Override
    public double[] apply(int index) {
        if (!(basis.piece(index) instanceof Congruent cell)) {
            return integral.apply(index);
        }
        for (int k = 0; k < count; k++) {
            if (cell.isCopyOf(cells[k])) {
                return matrices[k];
            }
        }
        double[] matrix = integral.apply(index);
        if (count < MOST) {
            cells[count] = cell;
            matrices[count++] = matrix.clone();
        }
        return matrix;
    }
}
