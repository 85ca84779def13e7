package org.kerf.solvers.internal;

import org.kerf.numerics.Workers;

/**
 * Partial LDLᵀ of a dense front, held as the columns of its upper triangle. Pivots are taken from the last column
 * backward, so that every inner loop runs from index 0 over separate arrays: the form that the JIT vectorises.
 * A finished column holds L times its pivot.
 */
final class DenseElimination {
    private static final int PANEL = 48;
    private static final int PARALLEL = 600;
    private static final int BLOCK = 64;

    private final double[][] columns;
    private final double[] inverses = new double[PANEL];

    /** The pivots in hand, from the first up to the second. */
    private int low;

    private int high;

    private DenseElimination(double[][] columns) {
        this.columns = columns;
    }

    /** Eliminates the columns from {@code kept} up to {@code size}, both of which are even. */
    static void eliminate(double[][] columns, int kept, int size, Workers workers) {
        DenseElimination front = new DenseElimination(columns);
        for (int top = size; top > kept; top -= PANEL) {
            front.factorPanel(Math.max(kept, top - PANEL), top);
            front.updateRest(workers);
        }
    }

    private void factorPanel(int from, int to) {
        low = from;
        high = to;
        for (int pivot = high - 1; pivot > low; pivot -= 2) {
            updatePair(pivot, pivot + 1);
            double[] source = columns[pivot];
            double[] target = columns[pivot - 1];
            inverses[pivot - low] = 1 / source[pivot];
            double factor = source[pivot - 1] * inverses[pivot - low];
            for (int i = 0; i < pivot; i++) {
                target[i] -= factor * source[i];
            }
            inverses[pivot - 1 - low] = 1 / target[pivot - 1];
        }
    }

    private void updateRest(Workers workers) {
        if (low < PARALLEL) {
            updateRange(0, low);
        } else {
            workers.forEach(
                    (low + BLOCK - 1) / BLOCK, block -> updateRange(block * BLOCK, Math.min(low, (block + 1) * BLOCK)));
        }
    }

    private void updateRange(int from, int to) {
        for (int column = from + 1; column < to; column += 2) {
            updatePair(column, low);
        }
    }

    /** Takes the finished pivots from one onward out of a column and the one before it. */
    private void updatePair(int column, int from) {
        int pivot = from;
        for (; (high - pivot) % 3 != 0; pivot += 2) {
            subtractTwo(column, pivot);
        }
        for (; pivot < high; pivot += 3) {
            subtractThree(column, pivot);
        }
    }

    /** Two columns by three pivots is the most work for each load that Java 17 still vectorises. */
    private void subtractThree(int column, int pivot) {
        double[] shorter = columns[column - 1];
        double[] longer = columns[column];
        double[] first = columns[pivot];
        double[] second = columns[pivot + 1];
        double[] third = columns[pivot + 2];
        double a = first[column - 1] * inverses[pivot - low];
        double b = second[column - 1] * inverses[pivot + 1 - low];
        double c = third[column - 1] * inverses[pivot + 2 - low];
        double d = first[column] * inverses[pivot - low];
        double e = second[column] * inverses[pivot + 1 - low];
        double f = third[column] * inverses[pivot + 2 - low];
        for (int i = 0; i < column; i++) {
            double x = first[i];
            double y = second[i];
            double z = third[i];
            shorter[i] = shorter[i] - a * x - b * y - c * z;
            longer[i] = longer[i] - d * x - e * y - f * z;
        }
        longer[column] -= d * first[column] + e * second[column] + f * third[column];
    }

    private void subtractTwo(int column, int pivot) {
        double[] shorter = columns[column - 1];
        double[] longer = columns[column];
        double[] first = columns[pivot];
        double[] second = columns[pivot + 1];
        double a = first[column - 1] * inverses[pivot - low];
        double b = second[column - 1] * inverses[pivot + 1 - low];
        double c = first[column] * inverses[pivot - low];
        double d = second[column] * inverses[pivot + 1 - low];
        for (int i = 0; i < column; i++) {
            double x = first[i];
            double y = second[i];
            shorter[i] = shorter[i] - a * x - b * y;
            longer[i] = longer[i] - c * x - d * y;
        }
        longer[column] -= c * first[column] + d * second[column];
    }
}
