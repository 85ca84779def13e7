package org.kerf.core.internal.assembly;

import org.kerf.numerics.SymmetricMatrix;

/** Adds the matrices of a part's pieces to a matrix of the {@link SparsePattern}. Each thread has its own. */
final class Scatter {
    private final Incidence incidence;
    private final int offset;
    private final int mirror;
    private final int[] starts;
    private final int[] rows;
    private final double[] values;

    /** The first unknown of each function of the piece, ascending, and its row in the piece's matrix. */
    private int[] unknowns = {};

    private int[] places = {};

    /** Takes the sign that the mirror image of an entry has. */
    Scatter(BodyPart part, int mirror, SymmetricMatrix matrix) {
        this.mirror = mirror;
        incidence = part.incidence();
        offset = part.unknown(0, 0);
        starts = matrix.starts();
        rows = matrix.rows();
        values = matrix.values();
    }

    /** Takes the lower triangle, row after row. */
    void add(int piece, double[] lower) {
        int count = sort(piece);
        for (int i = 0; i < count; i++) {
            addColumns(i, count, lower);
        }
    }

    private int sort(int piece) {
        int first = incidence.firstFunction(piece);
        int count = incidence.firstFunction(piece + 1) - first;
        if (count > unknowns.length) {
            unknowns = new int[count];
            places = new int[count];
        }
        for (int i = 0; i < count; i++) {
            int unknown = offset + 2 * incidence.function(first + i);
            int k = i;
            for (; k > 0 && unknowns[k - 1] > unknown; k--) {
                unknowns[k] = unknowns[k - 1];
                places[k] = places[k - 1];
            }
            unknowns[k] = unknown;
            places[k] = 2 * i;
        }
        return count;
    }

    /** The rows ascend, so one walk down the columns finds them all. */
    private void addColumns(int i, int count, double[] lower) {
        int column = places[i];
        int ofColumn = column * (column + 1) / 2;
        int at = starts[unknowns[i]];
        int apart = starts[unknowns[i] + 1] - at - 1;
        values[at] += lower[ofColumn + column];
        values[at + 1] += lower[ofColumn + 2 * column + 1];
        values[at + apart + 1] += lower[ofColumn + 2 * column + 2];
        for (int j = i + 1; j < count; j++) {
            while (rows[at] != unknowns[j]) {
                at += 2;
            }
            int row = places[j];
            boolean below = row > column;
            int sign = below ? 1 : mirror;
            int xx = below ? row * (row + 1) / 2 + column : ofColumn + row;
            int down = (below ? row : column) + 1;
            double yx = sign * lower[below ? xx + down : xx + 1];
            double xy = sign * lower[below ? xx + 1 : xx + down];
            values[at] += sign * lower[xx];
            values[at + 1] += yx;
            values[at + apart + 1] += sign * lower[xx + down + 1];
            if (unknowns[j] == unknowns[i]) {
                // A piece that closes on itself has a function twice.
                values[at] += mirror * sign * lower[xx];
                values[at + 1] += mirror * xy;
                values[at + apart + 1] += mirror * sign * lower[xx + down + 1];
            } else {
                values[at + apart] += xy;
            }
        }
    }
}
