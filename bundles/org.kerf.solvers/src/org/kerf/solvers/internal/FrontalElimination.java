package org.kerf.solvers.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** The numeric phase: one walk up the tree of fronts, which factors one matrix into the slabs. */
final class FrontalElimination {
    private static final double LOST_PIVOT = 1e-14;

    private final SymmetricMatrix matrix;
    /** To its diagonal. */
    private final double[] added;

    private final Ordering ordering;
    private final double[][] slabs;
    private final Workers workers;
    private final AtomicInteger negativePivots = new AtomicInteger();
    /** For the last front of each branch, which another thread may take up. */
    private final ColumnPool shared = new ColumnPool();

    private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

    /** What a front leaves for its parent, on so many rows from a start in a list. */
    private record Update(ColumnPool.Triangle triangle, int[] rows, int start, int count) {}

    private record Eliminated(FactoredBranch factors, ColumnPool.Triangle update) {}

    FrontalElimination(SymmetricMatrix matrix, double[] added, Ordering ordering, double[][] slabs, Workers workers) {
        this.matrix = matrix;
        this.added = added;
        this.ordering = ordering;
        this.slabs = slabs;
        this.workers = workers;
    }

    FactoredBranch run(Branch root) {
        return eliminate(root).factors;
    }

    int negativePivots() {
        return negativePivots.get();
    }

    private Eliminated eliminate(Branch branch) {
        Eliminated[] below = new Eliminated[branch.children().size()];
        workers.forEach(
                below.length,
                child -> below[child] = eliminate(branch.children().get(child)));
        Deque<Update> updates = new ArrayDeque<>();
        List<FactoredBranch> children = new ArrayList<>();
        for (int child = 0; child < below.length; child++) {
            int[] rows = branch.childRows().get(child);
            updates.push(new Update(below[child].update, rows, 0, rows.length));
            children.add(below[child].factors);
        }
        Workspace spare = idle.poll();
        Workspace room = spare == null ? new Workspace() : spare;
        room.open(branch);
        for (int front = 0; front < branch.fronts().count(); front++) {
            room.eliminate(branch.fronts(), front, updates);
        }
        FactoredBranch factors = new FactoredBranch(branch, room.writer.finish(), List.copyOf(children));
        idle.push(room);
        return new Eliminated(factors, updates.pop().triangle);
    }

    /** One thread's room, for one branch after another. */
    private final class Workspace {
        private final ColumnPool own = new ColumnPool();
        private final BranchEntries entries = new BranchEntries(matrix, ordering);
        private final PanelWriter writer = new PanelWriter();
        private Branch branch;
        /** Where each row of the branch lies in the front in hand. */
        private int[] frontRows = {};
        /** The same for each row of an update. */
        private int[] targets = {};
        /** The magnitude of the matrix's diagonal at each slot. */
        private double[] diagonals = {};

        void open(Branch next) {
            branch = next;
            if (frontRows.length < branch.rowCount()) {
                frontRows = new int[branch.rowCount()];
                targets = new int[branch.rowCount()];
                diagonals = new double[2 * branch.rowCount()];
            }
            entries.collect(branch);
            for (int slot = 0; slot < 2 * branch.rowCount(); slot++) {
                int unknown = ordering.unknowns()[branch.place(slot)];
                diagonals[slot] = unknown < 0 ? 1 : Math.abs(matrix.diagonal(unknown));
            }
            writer.open(slabs[branch.shelf().slab()], branch.shelf().offset(), diagonals);
        }

        /** Takes its children's updates off the stack, and leaves its own. */
        void eliminate(Fronts fronts, int front, Deque<Update> updates) {
            int[] rows = fronts.rows();
            int start = fronts.starts()[front];
            int size = fronts.size(front);
            int rim = fronts.rims()[front];
            ColumnPool.Triangle triangle = (front == fronts.count() - 1 ? shared : own).take(2 * size);
            double[][] columns = triangle.columns();
            for (int i = 0; i < size; i++) {
                frontRows[rows[start + i]] = i;
            }
            for (int column = 2 * rim; column < 2 * size; column++) {
                int slot = 2 * rows[start + column / 2] + column % 2;
                int unknown = ordering.unknowns()[branch.place(slot)];
                entries.fill(slot, frontRows, columns[column]);
                columns[column][column] += unknown < 0 ? 1 : added[unknown];
            }
            for (int child = 0; child < fronts.childCounts()[front]; child++) {
                extendAdd(columns, updates.pop());
            }
            DenseElimination.eliminate(columns, 2 * rim, 2 * size, workers);
            for (int column = 2 * size - 1; column >= 2 * rim; column--) {
                checkPivot(2 * rows[start + column / 2] + column % 2, columns[column][column]);
            }
            writer.add(columns, rows, start, rim, size);
            triangle.shrink(2 * rim);
            updates.push(new Update(triangle, rows, start, rim));
        }

        private void extendAdd(double[][] columns, Update update) {
            double[][] sources = update.triangle.columns();
            for (int j = 0; j < update.count; j++) {
                targets[j] = 2 * frontRows[update.rows[update.start + j]];
                addPair(columns[targets[j]], columns[targets[j] + 1], sources[2 * j], sources[2 * j + 1], j);
            }
            update.triangle.shrink(0);
        }

        private void addPair(double[] shorter, double[] longer, double[] first, double[] second, int pair) {
            int[] to = targets;
            for (int i = 0; i < pair; i++) {
                int row = to[i];
                shorter[row] += first[2 * i];
                shorter[row + 1] += first[2 * i + 1];
                longer[row] += second[2 * i];
                longer[row + 1] += second[2 * i + 1];
            }
            shorter[to[pair]] += first[2 * pair];
            longer[to[pair]] += second[2 * pair];
            longer[to[pair] + 1] += second[2 * pair + 1];
        }

        private void checkPivot(int slot, double pivot) {
            if (!(Math.abs(pivot) > LOST_PIVOT * diagonals[slot])) {
                throw new LinearSolver.SingularException(ordering.unknowns()[branch.place(slot)]);
            }
            if (pivot < 0) {
                negativePivots.incrementAndGet();
            }
        }
    }
}
