package org.kerf.solvers.internal;

import java.util.List;
import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** The symbolic phase, which finds the tree of fronts. */
final class SupernodalPlan implements LinearSolver.Plan {
    /** A subtree of up to so many pairs is one branch, whose work stays in the cache. */
    private static final int SMALL = 1000;

    private final Workers workers;
    private final FactorStorage shelves = new FactorStorage();
    private final Ordering ordering;
    private final Branch root;
    private int widest;

    SupernodalPlan(SymmetricMatrix pattern, double[] coordinates, Workers workers) {
        this.workers = workers;
        Graph graph = Graph.of(pattern, coordinates, workers);
        NestedDissection dissection = new NestedDissection(graph, workers);
        ordering = Ordering.of(graph, dissection);
        root = branch(dissection.root(), graph, dissection.vertices());
        shelve(root);
    }

    private Branch branch(NestedDissection.Region region, Graph graph, int[] vertices) {
        boolean small = ordering.pair(region.end()) - ordering.pair(region.begin()) <= SMALL;
        Branch[] children = new Branch[small ? 0 : region.children().size()];
        workers.forEach(
                children.length,
                child -> children[child] = branch(region.children().get(child), graph, vertices));
        return new BranchAnalysis(graph, vertices, ordering).of(region, List.of(children));
    }

    /** In the order of substitution, whichever thread found each branch. */
    private void shelve(Branch branch) {
        branch.children().forEach(this::shelve);
        shelves.reserve(branch.shelf(), branch.fronts().entries());
        widest = Math.max(widest, 2 * branch.fronts().size(branch.fronts().count() - 1));
    }

    @Override
    public LinearSolver.Factors factor(SymmetricMatrix matrix) {
        return factor(matrix, new double[matrix.size()]);
    }

    /** An infinite pivot needs no care: its inverse is zero, and so are its column and its unknown. */
    @Override
    public LinearSolver.Factors factor(SymmetricMatrix matrix, double[] added) {
        FrontalElimination elimination =
                new FrontalElimination(matrix, added, ordering, shelves.allocate(workers), workers);
        return new SupernodalFactors(elimination.run(root), ordering, elimination.negativePivots(), workers);
    }

    /** The factors with their rows, a few of the widest fronts, and the plan's own tables. */
    @Override
    public double bytes() {
        return 1.04 * shelves.bytes() + 20.0 * widest * widest + 60.0 * ordering.unknowns().length;
    }
}
