package org.kerf.solvers.internal;

import java.util.Arrays;
import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.Workers;

/**
 * Substitution up the tree of fronts, and down again.
 *
 * @param columns for each place, its column over the rows of its front: L times the pivot, with the pivot last
 */
record SupernodalFactors(Front root, int[] places, double[][] columns, Workers workers)
        implements LinearSolver.Factors {
    @Override
    public double[] solve(double[] rightSide) {
        double[] ordered = new double[places.length];
        for (int unknown = 0; unknown < places.length; unknown++) {
            ordered[places[unknown]] = rightSide[unknown];
        }
        forward(root, ordered);
        backward(root, ordered);
        double[] solution = new double[places.length];
        Arrays.setAll(solution, unknown -> ordered[places[unknown]]);
        return solution;
    }

    /** Returns what the front leaves on its rim, so that two threads never add to one entry. */
    private double[] forward(Front front, double[] ordered) {
        double[][] updates = new double[front.children().size()][];
        Front.forChildren(
                updates.length,
                front.weight(),
                workers,
                child -> updates[child] = forward(front.children().get(child), ordered));
        double[] local = new double[front.places().length];
        for (int child = 0; child < updates.length; child++) {
            int[] rows = front.childRows().get(child);
            for (int i = 0; i < rows.length; i++) {
                local[rows[i]] += updates[child][i];
            }
        }
        for (int pivot = local.length - 1; pivot >= front.rim(); pivot--) {
            int place = front.places()[pivot];
            ordered[place] += local[pivot];
            DenseElimination.subtract(local, columns[place], ordered[place] / columns[place][pivot], pivot);
        }
        return local;
    }

    private void backward(Front front, double[] ordered) {
        double[] local = new double[front.places().length];
        for (int row = 0; row < local.length; row++) {
            int place = front.places()[row];
            if (row >= front.rim()) {
                ordered[place] = (ordered[place] - dot(columns[place], local, row)) / columns[place][row];
            }
            local[row] = ordered[place];
        }
        Front.forChildren(
                front.children().size(),
                front.weight(),
                workers,
                child -> backward(front.children().get(child), ordered));
    }

    /** Two running sums, so that each addition need not wait for the last. */
    private static double dot(double[] first, double[] second, int length) {
        double even = 0;
        double odd = length % 2 == 0 ? 0 : first[length - 1] * second[length - 1];
        for (int i = 0; i + 1 < length; i += 2) {
            even += first[i] * second[i];
            odd += first[i + 1] * second[i + 1];
        }
        return even + odd;
    }

    @Override
    public int negativePivots() {
        return (int) Arrays.stream(columns)
                .filter(column -> column[column.length - 1] < 0)
                .count();
    }
}
