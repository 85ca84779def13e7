package org.kerf.solvers.internal;

import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.Workers;

/**
 * Substitution up the tree of fronts, and down again. Pivots are taken two at a time, which halves the passes over a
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
        int pivot = own.length - 1;
        for (; pivot > front.rim(); pivot -= 2) {
            int high = front.start(pivot);
            int low = high - pivot;
            double first = (ordered[own[pivot]] += local[pivot]) * slab[high + pivot];
            double second =
                    (ordered[own[pivot - 1]] += local[pivot - 1] - first * slab[high + pivot - 1]) * slab[high - 1];
            for (int i = 0; i < pivot - 1; i++) {
                local[i] -= first * slab[high + i] + second * slab[low + i];
            }
        }
        if (pivot == front.rim()) {
            int start = front.start(pivot);
            double factor = (ordered[own[pivot]] += local[pivot]) * slab[start + pivot];
            for (int i = 0; i < pivot; i++) {
                local[i] -= factor * slab[start + i];
            }
        }
        return local;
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
