package org.kerf.solvers.internal;

/**
 * The pivot columns of a branch, and substitution with them. The columns are taken four at a time in the order of
 * elimination, and the last of a front perhaps as two. Such a panel holds its own triangle of L, with the inverses of
 * the pivots on its diagonal, and then its other rows one after another. Substitution is bound by memory, and so reads
 * them as a single stream: upward going forward, and downward coming back.
 *
 * @param slab holds the numbers, from {@code begin} up to {@code end}
 * @param rows each panel's rows of the branch. Before and after them stands twice their count, plus one if the panel
 *     has four columns.
 */
record Panels(double[] slab, int begin, int end, char[] rows) {
    /** Takes the pivots out of a right side, which has a value for each slot of the branch. */
    void forward(double[] values) {
        int at = begin;
        int pivot = values.length;
        for (int head = 0; head < rows.length; ) {
            int count = rows[head] >> 1;
            if ((rows[head] & 1) == 1) {
                pivot -= 4;
                forwardFour(at, head + 1, head + 1 + count, pivot, values);
                at += 10 + 8 * count;
            } else {
                pivot -= 2;
                forwardTwo(at, head + 1, head + 1 + count, pivot, values);
                at += 3 + 4 * count;
            }
            head += count + 2;
        }
    }

    /** Solves for the pivots, once the slots before the first of them are known. */
    void backward(int firstPivot, double[] values) {
        int at = end;
        int pivot = firstPivot;
        for (int tail = rows.length - 1; tail > 0; ) {
            int count = rows[tail] >> 1;
            if ((rows[tail] & 1) == 1) {
                backwardFour(at, tail - count, tail, pivot, values);
                at -= 10 + 8 * count;
                pivot += 4;
            } else {
                backwardTwo(at, tail - count, tail, pivot, values);
                at -= 3 + 4 * count;
                pivot += 2;
            }
            tail -= count + 2;
        }
    }

    private void forwardFour(int at, int from, int to, int pivot, double[] values) {
        double[] l = slab;
        double a = values[pivot + 3];
        double b = values[pivot + 2] - a * l[at + 1];
        double c = values[pivot + 1] - a * l[at + 2] - b * l[at + 5];
        double d = values[pivot] - a * l[at + 3] - b * l[at + 6] - c * l[at + 8];
        values[pivot + 3] = a * l[at];
        values[pivot + 2] = b * l[at + 4];
        values[pivot + 1] = c * l[at + 7];
        values[pivot] = d * l[at + 9];
        for (int i = from, k = at + 10; i < to; i++, k += 8) {
            int row = 2 * rows[i];
            double upper = a * l[k + 4] + b * l[k + 5] + (c * l[k + 6] + d * l[k + 7]);
            double lower = a * l[k] + b * l[k + 1] + (c * l[k + 2] + d * l[k + 3]);
            values[row + 1] -= upper;
            values[row] -= lower;
        }
    }

    private void forwardTwo(int at, int from, int to, int pivot, double[] values) {
        double[] l = slab;
        double a = values[pivot + 1];
        double b = values[pivot] - a * l[at + 1];
        values[pivot + 1] = a * l[at];
        values[pivot] = b * l[at + 2];
        for (int i = from, k = at + 3; i < to; i++, k += 4) {
            int row = 2 * rows[i];
            double upper = a * l[k + 2] + b * l[k + 3];
            double lower = a * l[k] + b * l[k + 1];
            values[row + 1] -= upper;
            values[row] -= lower;
        }
    }

    private void backwardFour(int after, int from, int to, int pivot, double[] values) {
        double[] l = slab;
        double a = values[pivot + 3];
        double b = values[pivot + 2];
        double c = values[pivot + 1];
        double d = values[pivot];
        for (int i = to - 1, k = after - 8; i >= from; i--, k -= 8) {
            int row = 2 * rows[i];
            double upper = values[row + 1];
            double lower = values[row];
            d -= l[k + 7] * upper + l[k + 3] * lower;
            a -= l[k] * lower + l[k + 4] * upper;
            c -= l[k + 6] * upper + l[k + 2] * lower;
            b -= l[k + 5] * upper + l[k + 1] * lower;
        }
        int at = after - 8 * (to - from) - 10;
        c -= d * l[at + 8];
        b = b - d * l[at + 6] - c * l[at + 5];
        values[pivot] = d;
        values[pivot + 1] = c;
        values[pivot + 2] = b;
        values[pivot + 3] = a - d * l[at + 3] - c * l[at + 2] - b * l[at + 1];
    }

    private void backwardTwo(int after, int from, int to, int pivot, double[] values) {
        double[] l = slab;
        double a = values[pivot + 1];
        double b = values[pivot];
        for (int i = to - 1, k = after - 4; i >= from; i--, k -= 4) {
            int row = 2 * rows[i];
            double upper = values[row + 1];
            double lower = values[row];
            b -= l[k + 3] * upper + l[k + 1] * lower;
            a -= l[k] * lower + l[k + 2] * upper;
        }
        values[pivot] = b;
        values[pivot + 1] = a - b * l[after - 4 * (to - from) - 2];
    }
}
