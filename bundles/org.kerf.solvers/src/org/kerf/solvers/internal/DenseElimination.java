package org.kerf.solvers.internal;

import org.kerf.numerics.Workers;

/**
 * Partial LDLᵀ of a dense front, held as the columns of its upper triangle. Pivots are taken from the last column
 * backward, so that every inner loop runs from index 0 over separate arrays: the form that the JIT vectorises.
 * A finished column holds L times its pivot.
 */
final class DenseElimination {
    private static final int PANEL = 32;
    private static final int PARALLEL = 400;
    private static final int BLOCK = 64;

    private DenseElimination() {}

    static void eliminate(double[][] columns, int kept, Workers workers) {
        for (int top = columns.length; top > kept; top -= PANEL) {
            int high = top;
            int low = Math.max(kept, high - PANEL);
            double[] inverses = new double[high - low];
            for (int pivot = high - 1; pivot >= low; pivot--) {
                update(columns, pivot, pivot + 1, high, inverses, low);
                inverses[pivot - low] = 1 / columns[pivot][pivot];
            }
            if (low < PARALLEL) {
                for (int column = 0; column < low; column++) {
                    update(columns, column, low, high, inverses, low);
                }
            } else {
                workers.forEach((low + BLOCK - 1) / BLOCK, block -> {
                    for (int column = block * BLOCK; column < Math.min(low, (block + 1) * BLOCK); column++) {
                        update(columns, column, low, high, inverses, low);
                    }
                });
            }
        }
    }

    /** Takes the finished pivots in a range out of one column. */
    private static void update(double[][] columns, int column, int from, int to, double[] inverses, int offset) {
        double[] target = columns[column];
        int k = from;
        for (; k + 4 <= to; k += 4) {
            subtractFour(target, columns, k, inverses, k - offset);
        }
        for (; k < to; k++) {
            subtract(target, columns[k], columns[k][column] * inverses[k - offset], target.length);
        }
    }

    private static void subtractFour(double[] target, double[][] columns, int k, double[] inverses, int index) {
        int row = target.length - 1;
        double[] first = columns[k];
        double[] second = columns[k + 1];
        double[] third = columns[k + 2];
        double[] fourth = columns[k + 3];
        double a = first[row] * inverses[index];
        double b = second[row] * inverses[index + 1];
        double c = third[row] * inverses[index + 2];
        double d = fourth[row] * inverses[index + 3];
        for (int i = 0; i < target.length; i++) {
            target[i] -= a * first[i] + b * second[i] + (c * third[i] + d * fourth[i]);
        }
    }

    private static void subtract(double[] target, double[] source, double factor, int length) {
        for (int i = 0; i < length; i++) {
            target[i] -= factor * source[i];
        }
    }
}
