package org.kerf.solvers.internal;

import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.Workers;

/**
 * Substitution up the tree of fronts, and down again. Pivots are taken several at a time, which saves passes over a
 * front's own values.
 *
 * @param slabs hold each front's pivot columns, the shortest first: L times the pivot, and then the pivot's inverse
 */
record SupernodalFactors(Front root, int[] places, double[][] slabs, int negativePivots, Workers workers)
        implements LinearSolver.Factors {
    @Override
    public double[] solve(double[] rightSide) {
        double[] ordered = new double[places.length];
        for (int unknown = 0; unknown < places.length; unknown++) {
            ordered[places[unknown]] = rightSide[unknown];
        }
        forward(root, ordered);
        backward(root, ordered, new double[root.widest()]);
        double[] solution = new double[places.length];
        for (int unknown = 0; unknown < places.length; unknown++) {
            solution[unknown] = ordered[places[unknown]];
        }
        return solution;
    }

    /** Substitution is so quick that only a few large tasks repay a thread. */
    private boolean splits(Front front) {
        return front.weight() > (front == root ? 1 : 8) * Front.PARALLEL;
    }

    /** Returns what the front leaves on its rim, so that two threads never add to one entry. */
    private double[] forward(Front front, double[] ordered) {
        int count = front.children().size();
        double[][] updates = new double[count][];
        if (splits(front)) {
            workers.forEach(
                    count, child -> updates[child] = forward(front.children().get(child), ordered));
        }
        int[] own = front.places();
        double[] local = new double[own.length];
        for (int child = 0; child < count; child++) {
            double[] update = updates[child] == null ? forward(front.children().get(child), ordered) : updates[child];
            int[] rows = front.childRows().get(child);
            for (int i = 0; i < rows.length; i++) {
                local[rows[i]] += update[i];
            }
        }
        double[] slab = slabs[front.slab()];
        for (int row = front.rim(); row < own.length; row++) {
            local[row] += ordered[own[row]];
        }
        int top = own.length;
        for (; top - front.rim() >= 4; top -= 4) {
            forwardFour(slab, front.start(top - 4), top - 4, local);
        }
        for (; top - front.rim() >= 2; top -= 2) {
            forwardTwo(slab, front.start(top - 2), top - 2, local);
        }
        if (top > front.rim()) {
            int start = front.start(top - 1);
            double factor = local[top - 1] * slab[start + top - 1];
            for (int i = 0; i < top - 1; i++) {
                local[i] -= factor * slab[start + i];
            }
        }
        for (int row = front.rim(); row < own.length; row++) {
            ordered[own[row]] = local[row];
        }
        return local;
    }

    /** Takes out the pivots from a row onward, whose first column begins at a start in the slab. */
    private static void forwardFour(double[] slab, int start, int row, double[] local) {
        int second = start + row + 1;
        int third = second + row + 2;
        int fourth = third + row + 3;
        double d = local[row + 3] * slab[fourth + row + 3];
        local[row + 2] -= d * slab[fourth + row + 2];
        double c = local[row + 2] * slab[third + row + 2];
        local[row + 1] -= d * slab[fourth + row + 1] + c * slab[third + row + 1];
        double b = local[row + 1] * slab[second + row + 1];
        local[row] -= d * slab[fourth + row] + c * slab[third + row] + b * slab[second + row];
        double a = local[row] * slab[start + row];
        for (int i = 0; i < row; i++) {
            local[i] -= a * slab[start + i] + b * slab[second + i] + (c * slab[third + i] + d * slab[fourth + i]);
        }
    }

    private static void forwardTwo(double[] slab, int start, int row, double[] local) {
        int second = start + row + 1;
        double b = local[row + 1] * slab[second + row + 1];
        local[row] -= b * slab[second + row];
        double a = local[row] * slab[start + row];
        for (int i = 0; i < row; i++) {
            local[i] -= a * slab[start + i] + b * slab[second + i];
        }
    }

    private void backward(Front front, double[] ordered, double[] local) {
        int[] own = front.places();
        double[] slab = slabs[front.slab()];
        int row = 0;
        for (; row < front.rim(); row++) {
            local[row] = ordered[own[row]];
        }
        for (; row < own.length; row += 2) {
            int low = front.start(row);
            boolean paired = row + 1 < own.length;
            int high = paired ? low + row + 1 : low;
            // Four running sums, so that no addition waits for the last.
            double first = row % 2 == 0 ? 0 : slab[low + row - 1] * local[row - 1];
            double second = row % 2 == 0 ? 0 : slab[high + row - 1] * local[row - 1];
            double firstOdd = 0;
            double secondOdd = 0;
            for (int i = 0; i < row - 1; i += 2) {
                first += slab[low + i] * local[i];
                second += slab[high + i] * local[i];
                firstOdd += slab[low + i + 1] * local[i + 1];
                secondOdd += slab[high + i + 1] * local[i + 1];
            }
            local[row] = (ordered[own[row]] - first - firstOdd) * slab[low + row];
            ordered[own[row]] = local[row];
            if (paired) {
                local[row + 1] = (ordered[own[row + 1]] - second - secondOdd - slab[high + row] * local[row])
                        * slab[high + row + 1];
                ordered[own[row + 1]] = local[row + 1];
            }
        }
        if (splits(front)) {
            workers.forEach(
                    front.children().size(),
                    child -> backward(front.children().get(child), ordered, new double[local.length]));
        } else {
            for (int child = 0; child < front.children().size(); child++) {
                backward(front.children().get(child), ordered, local);
            }
        }
    }
}
