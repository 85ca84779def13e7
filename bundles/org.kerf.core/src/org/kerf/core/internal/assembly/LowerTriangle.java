package org.kerf.core.internal.assembly;

import java.util.Arrays;

/** Room for the matrix of one piece after another. Each thread has its own. */
final class LowerTriangle {
    private double[][] rows = {};
    private double[] packed = {};

    /** Rows of zeros, each as far as the diagonal. */
    double[][] cleared(BodyPart part, int piece) {
        int size = 2
                * (part.incidence().firstFunction(piece + 1) - part.incidence().firstFunction(piece));
        if (size != rows.length) {
            rows = new double[size][];
            for (int row = 0; row < size; row++) {
                rows[row] = new double[row + 1];
            }
            packed = new double[size * (size + 1) / 2];
        }
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        return rows;
    }

    /** What was filled in, row after row. It holds until the next piece. */
    double[] packed() {
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, packed, row * (row + 1) / 2, row + 1);
        }
        return packed;
    }
}
