package org.kerf.solvers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.IntList;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** The symbolic phase, which finds the tree of fronts; and the walk up that tree which factors a matrix. */
final class SupernodalPlan implements LinearSolver.Plan {
    private static final double LOST_PIVOT = 1e-14;
    private final Workers workers;
    private final Shelves shelves = new Shelves();
    private final int[] places;
    private final int[] unknowns;
    private final PermutedPattern entries;

    /** For each entry, its row in the front that takes it. */
    private final int[] entryRows;

    private final Front root;

    SupernodalPlan(SymmetricMatrix pattern, double[] coordinates, Workers workers) {
        this.workers = workers;
        Graph graph = Graph.of(pattern, coordinates);
        Dissection dissection = new Dissection(graph, workers);
        places = dissection.places();
        unknowns = new int[places.length];
        for (int unknown = 0; unknown < places.length; unknown++) {
            unknowns[places[unknown]] = unknown;
        }
        entries = PermutedPattern.of(pattern, places);
        // The places are not needed once their rows are known, so the rows take over the array.
        entryRows = entries.others();
        int[] firstPlaces = new int[graph.size() + 1];
        Arrays.setAll(
                firstPlaces,
                i -> i == graph.size()
                        ? places.length
                        : places[graph.firstUnknowns()[dissection.vertices()[i]]]);
        root = front(dissection.root(), 0, firstPlaces);
    }

    private Front front(Dissection.Region region, int begin, int[] firstPlaces) {
        int own = firstPlaces[region.own()];
        int end = firstPlaces[region.end()];
        Front[] children = new Front[region.children().size()];
        Front.forChildren(
                children.length,
                end - begin,
                workers,
                child -> children[child] = front(
                        region.children().get(child),
                        child == 0
                                ? begin
                                : firstPlaces[region.children().get(0).end()],
                        firstPlaces));
        IntList later = new IntList();
        for (int k = entries.starts()[own]; k < entries.starts()[end]; k++) {
            if (entries.others()[k] >= end) {
                later.add(entries.others()[k]);
            }
        }
        for (Front child : children) {
            for (int i = 0; i < child.rim() && child.places()[i] >= end; i++) {
                later.add(child.places()[i]);
            }
        }
        int[] rim = later.distinct();
        int[] members = new int[rim.length + end - own];
        Arrays.setAll(members, i -> i < rim.length ? rim[rim.length - 1 - i] : end - 1 - (i - rim.length));
        for (int k = entries.starts()[own]; k < entries.starts()[end]; k++) {
            entryRows[k] = Front.row(members, entries.others()[k]);
        }
        List<int[]> childRows = new ArrayList<>();
        for (Front child : children) {
            int[] rows = new int[child.rim()];
            Arrays.setAll(rows, i -> Front.row(members, child.places()[i]));
            childRows.add(rows);
        }
        return new Front(
                members,
                rim.length,
                end - begin,
                List.of(children),
                childRows,
                Arrays.stream(children).mapToInt(Front::widest).reduce(members.length, Math::max),
                shelves.reserve(Front.entries(rim.length, members.length)));
    }

    @Override
    public LinearSolver.Factors factor(SymmetricMatrix matrix) {
        double[][] slabs = shelves.allocate(workers);
        AtomicInteger negatives = new AtomicInteger();
        eliminate(root, matrix, slabs, negatives);
        return new SupernodalFactors(root, places, slabs, negatives.get(), workers);
    }

    /** The factors, a few of the widest fronts, and the plan's own tables. */
    @Override
    public double bytes() {
        return shelves.bytes() + 16.0 * root.widest() * root.widest() + 8.0 * entryRows.length + 120.0 * places.length;
    }

    /** Stores the front's pivot columns, and returns the columns of what it leaves for its parent. */
    private double[][] eliminate(Front front, SymmetricMatrix matrix, double[][] slabs, AtomicInteger negatives) {
        double[][][] updates = new double[front.children().size()][][];
        Front.forChildren(
                updates.length,
                front.weight(),
                workers,
                child -> updates[child] = eliminate(front.children().get(child), matrix, slabs, negatives));
        double[][] columns = new double[front.places().length][];
        Arrays.setAll(columns, column -> new double[column + 1]);
        for (int column = front.rim(); column < columns.length; column++) {
            int place = front.places()[column];
            for (int k = entries.starts()[place]; k < entries.starts()[place + 1]; k++) {
                columns[column][entryRows[k]] = matrix.values()[entries.sources()[k]];
            }
        }
        for (int child = 0; child < updates.length; child++) {
            extendAdd(columns, updates[child], front.childRows().get(child));
            updates[child] = null;
        }
        DenseElimination.eliminate(columns, front.rim(), workers);
        for (int column = columns.length - 1; column >= front.rim(); column--) {
            int place = front.places()[column];
            if (!(Math.abs(columns[column][column]) > LOST_PIVOT * Math.abs(matrix.diagonal(unknowns[place])))) {
                throw new LinearSolver.SingularException(unknowns[place]);
            }
            System.arraycopy(columns[column], 0, slabs[front.slab()], front.start(column), column);
            slabs[front.slab()][front.start(column) + column] = 1 / columns[column][column];
            if (columns[column][column] < 0) {
                negatives.incrementAndGet();
            }
            columns[column] = null;
        }
        return columns;
    }

    private static void extendAdd(double[][] columns, double[][] update, int[] rows) {
        for (int j = 0; j < rows.length; j++) {
            double[] target = columns[rows[j]];
            double[] source = update[j];
            for (int i = 0; i <= j; i++) {
                target[rows[i]] += source[i];
            }
        }
    }
}
