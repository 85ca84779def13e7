package org.kerf.solvers.internal;

import java.util.Arrays;

/**
 * Stores the pivot columns of a branch as {@link Panels}. It leaves out rows that are zero, or so small that they
 * change the matrix by less than the round-off of its factoring (Demmel, 1989). Where mass outweighs stiffness, as in
 * a time step, the factors fade with distance, and that is a large part of them.
 */
final class PanelWriter {
    /** The square of a negligible entry of the Cholesky factor, over the matrix's diagonal in its row. */
    private static final double NEGLIGIBLE = 1e-33;

    private char[] rows = {};
    private int rowCount;
    private double[] slab;
    private int begin;
    private int at;
    private double[] diagonals;

    /** Takes the magnitude of the matrix's diagonal at each slot of the branch. */
    void open(double[] values, int offset, double[] magnitudes) {
        slab = values;
        begin = offset;
        at = offset;
        diagonals = magnitudes;
        rowCount = 0;
    }

    /** Takes a finished front, whose rows lie in a list from a start. */
    void add(double[][] columns, int[] list, int start, int rim, int size) {
        for (int top = size; top > rim; top -= 2) {
            if (rows.length < rowCount + top + 2) {
                rows = Arrays.copyOf(rows, 2 * (rowCount + top + 2));
            }
            int head = rowCount++;
            boolean wide = top - rim > 1;
            if (wide) {
                addFour(columns, top - 2, list, start);
            } else {
                addTwo(columns, top - 1, list, start);
            }
            rows[head] = (char) (2 * (rowCount - head - 1) + (wide ? 1 : 0));
            rows[rowCount++] = rows[head];
        }
    }

    Panels finish() {
        return new Panels(slab, begin, at, Arrays.copyOf(rows, rowCount));
    }

    private void addTriangle(double[][] columns, int low, int high) {
        for (int column = high - 1; column >= low; column--) {
            double inverse = 1 / columns[column][column];
            slab[at++] = inverse;
            for (int i = column - 1; i >= low; i--) {
                slab[at++] = columns[column][i] * inverse;
            }
        }
    }

    private void addFour(double[][] columns, int count, int[] list, int start) {
        double[] first = columns[2 * count + 3];
        double[] second = columns[2 * count + 2];
        double[] third = columns[2 * count + 1];
        double[] fourth = columns[2 * count];
        addTriangle(columns, 2 * count, 2 * count + 4);
        double[] values = slab;
        int k = at;
        double a = values[k - 10];
        double b = values[k - 6];
        double c = values[k - 3];
        double d = values[k - 1];
        for (int pair = 0; pair < count; pair++) {
            int i = 2 * pair;
            int row = list[start + pair];
            if (counts(first, i, a, row)
                    || counts(second, i, b, row)
                    || counts(third, i, c, row)
                    || counts(fourth, i, d, row)) {
                values[k] = first[i] * a;
                values[k + 1] = second[i] * b;
                values[k + 2] = third[i] * c;
                values[k + 3] = fourth[i] * d;
                values[k + 4] = first[i + 1] * a;
                values[k + 5] = second[i + 1] * b;
                values[k + 6] = third[i + 1] * c;
                values[k + 7] = fourth[i + 1] * d;
                k += 8;
                rows[rowCount++] = (char) row;
            }
        }
        at = k;
    }

    private void addTwo(double[][] columns, int count, int[] list, int start) {
        double[] first = columns[2 * count + 1];
        double[] second = columns[2 * count];
        addTriangle(columns, 2 * count, 2 * count + 2);
        double a = slab[at - 3];
        double b = slab[at - 1];
        for (int pair = 0; pair < count; pair++) {
            int i = 2 * pair;
            int row = list[start + pair];
            if (counts(first, i, a, row) || counts(second, i, b, row)) {
                slab[at] = first[i] * a;
                slab[at + 1] = second[i] * b;
                slab[at + 2] = first[i + 1] * a;
                slab[at + 3] = second[i + 1] * b;
                at += 4;
                rows[rowCount++] = (char) row;
            }
        }
    }

    /** Whether either entry of a column in a pair of rows matters. One that is not a number does. */
    private boolean counts(double[] column, int i, double inverse, int row) {
        return !(Math.abs(column[i] * inverse * column[i]) <= NEGLIGIBLE * diagonals[2 * row]
                && Math.abs(column[i + 1] * inverse * column[i + 1]) <= NEGLIGIBLE * diagonals[2 * row + 1]);
    }
}
