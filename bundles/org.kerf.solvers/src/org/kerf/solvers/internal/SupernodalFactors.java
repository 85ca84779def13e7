package org.kerf.solvers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.Workers;

/** Substitution up the tree of branches, and down again. */
final class SupernodalFactors implements LinearSolver.Factors {
    /** Substitution is so quick that fewer entries than this do not repay a second thread. */
    private static final long PARALLEL = 10_000;

    private final FactoredBranch root;
    private final Ordering ordering;
    private final int negativePivots;
    private final Workers workers;
    /** Left by the last solution for the next. Threads that solve at once make their own. */
    private final AtomicReference<List<Level>> spare = new AtomicReference<>();

    SupernodalFactors(FactoredBranch root, Ordering ordering, int negativePivots, Workers workers) {
        this.root = root;
        this.ordering = ordering;
        this.negativePivots = negativePivots;
        this.workers = workers;
    }

    @Override
    public int negativePivots() {
        return negativePivots;
    }

    @Override
    public double[] solve(double[] rightSide) {
        List<Level> levels = spare.getAndSet(null);
        if (levels == null) {
            levels = new ArrayList<>();
            new Sweep(root, levels);
        }
        double[] solution = new double[ordering.places().length];
        for (Level level : levels) {
            level.forEach(sweep -> level.sweeps.get(sweep).forward(rightSide));
        }
        for (int height = levels.size() - 1; height >= 0; height--) {
            // What was read last is still in the cache.
            List<Sweep> sweeps = levels.get(height).sweeps;
            levels.get(height)
                    .forEach(sweep -> sweeps.get(sweeps.size() - 1 - sweep).backward(solution));
        }
        spare.set(levels);
        return solution;
    }

    /** The branches at one height above the leaves, none of which waits for another. */
    private final class Level {
        private final List<Sweep> sweeps = new ArrayList<>();
        private long entries;

        void forEach(IntConsumer task) {
            if (entries > PARALLEL) {
                workers.forEachBrief(sweeps.size(), task);
            } else {
                for (int sweep = 0; sweep < sweeps.size(); sweep++) {
                    task.accept(sweep);
                }
            }
        }
    }

    /** The values at the slots of a branch. Each has its own copy of its rim, so two threads never add to one entry. */
    private final class Sweep {
        private final Branch branch;
        private final Panels panels;
        private final Sweep[] children;
        private final double[] values;
        private int height;

        /** Enters itself, and those below it, in their levels. */
        Sweep(FactoredBranch factors, List<Level> levels) {
            branch = factors.branch();
            panels = factors.panels();
            values = new double[2 * branch.rowCount()];
            children = new Sweep[factors.children().size()];
            for (int child = 0; child < children.length; child++) {
                children[child] = new Sweep(factors.children().get(child), levels);
                height = Math.max(height, children[child].height + 1);
            }
            if (height == levels.size()) {
                levels.add(new Level());
            }
            levels.get(height).sweeps.add(this);
            levels.get(height).entries += panels.end() - panels.begin();
        }

        void forward(double[] rightSide) {
            read(rightSide);
            for (int child = 0; child < children.length; child++) {
                children[child].addRim(branch.childRows().get(child), values);
            }
            panels.forward(values);
        }

        void backward(double[] solution) {
            panels.backward(2 * branch.rim().length, values);
            write(solution);
            for (int child = 0; child < children.length; child++) {
                children[child].takeRim(branch.childRows().get(child), values);
            }
        }

        private void read(double[] rightSide) {
            int[] unknowns = ordering.unknowns();
            int last = 2 * (branch.end() + branch.rim().length) - 1;
            Arrays.fill(values, 0, 2 * branch.rim().length, 0);
            for (int slot = 2 * branch.rim().length; slot < values.length; slot++) {
                int unknown = unknowns[last - slot];
                values[slot] = unknown < 0 ? 0 : rightSide[unknown];
            }
        }

        private void write(double[] solution) {
            int[] unknowns = ordering.unknowns();
            int last = 2 * (branch.end() + branch.rim().length) - 1;
            for (int slot = 2 * branch.rim().length; slot < values.length; slot++) {
                int unknown = unknowns[last - slot];
                if (unknown >= 0) {
                    solution[unknown] = values[slot];
                }
            }
        }

        private void addRim(int[] rows, double[] parent) {
            for (int i = 0; i < rows.length; i++) {
                parent[2 * rows[i]] += values[2 * i];
                parent[2 * rows[i] + 1] += values[2 * i + 1];
            }
        }

        private void takeRim(int[] rows, double[] parent) {
            for (int i = 0; i < rows.length; i++) {
                values[2 * i] = parent[2 * rows[i]];
                values[2 * i + 1] = parent[2 * rows[i] + 1];
            }
        }
    }
}
