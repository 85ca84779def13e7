package org.kerf.core.internal.equations;

import java.util.Arrays;
import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Parts;
import org.kerf.core.internal.constraints.Augmentation;
import org.kerf.core.internal.constraints.Connections;
import org.kerf.core.internal.constraints.Elimination;
import org.kerf.core.internal.constraints.Reduction;
import org.kerf.core.job.Instance;
import org.kerf.core.resources.Memory;
import org.kerf.core.resources.Phases;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.LinearSolver;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.StoppedException;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/** Factors constrained matrices with the chosen solver, and watches the accuracy of what comes out. */
final class Factoriser {
    /** Added, relatively, to the diagonal of unknowns that may be redundant. Refinement takes its effect out again. */
    private static final double REGULARISATION = 1e-11;

    /** Stands for a vector of zeros, which most solutions start from. */
    private static final double[] NONE = {};

    private static final int MOST_REFINEMENTS = 8;
    private static final double SETTLED = 1e-7;
    private static final double EXACT = 1e-10;
    private static final int PROOFS = 3;
    private static final int RECHECK = 20;
    private static final double DOUBTFUL = 1e-4;
    private static final double HOPELESS = 0.03;
    private static final String REMEDY =
            "look for very slender parts, nu too near 0.5, or extreme contrasts of stiffness";
    private final Parts parts;
    private final Connections connections;
    private final Instance<Procedure> analysis;
    private final Phases phases;
    private int[] plannedStarts;
    private int[] plannedRows;
    private LinearSolver.Plan plan;

    Factoriser(Parts parts, Connections connections, Instance<Procedure> analysis, Phases phases) {
        this.connections = connections;
        this.parts = parts;
        this.analysis = analysis;
        this.phases = phases;
    }

    Equations.Factored factor(SymmetricMatrix plain, List<Constraint> constraints) {
        Augmentation augmentation = new Augmentation(plain, constraints);
        SymmetricMatrix matrix = augmentation.of(plain);
        Elimination elimination = new Elimination(matrix.size(), constraints);
        Reduction reduction = elimination.cheapest();
        SymmetricMatrix reduced = reduction.reduce(matrix);
        int[] free = reduction.freeUnknowns();
        Arrays.setAll(free, i -> augmentation.host(free[i]));
        if (free.length == 0) {
            return new Solver(matrix, augmentation, elimination, reduction, rightSide -> rightSide, new double[0]);
        }
        double[] coordinates = new double[2 * free.length];
        double[] regularisation = new double[free.length];
        BodyPart part = null;
        for (int i = 0; i < free.length; i++) {
            if (connections.hasUnknown(free[i])) {
                coordinates[2 * i] = connections.position(free[i]).x();
                coordinates[2 * i + 1] = connections.position(free[i]).y();
                continue;
            }
            part = part == null
                            || free[i] < part.unknown(0, 0)
                            || free[i] >= part.unknown(part.basis().functionCount(), 0)
                    ? parts.holding(free[i])
                    : part;
            int function = (free[i] - part.unknown(0, 0)) / 2;
            Vector anchor = part.basis().anchor(function);
            coordinates[2 * i] = anchor.x();
            coordinates[2 * i + 1] = anchor.y();
            regularisation[i] = part.basis().mayBeRedundant(function) ? REGULARISATION * reduced.diagonal(i) : 0;
        }
        double[] added = regularisation.clone();
        for (int held : reduction.held()) {
            added[held] = Double.POSITIVE_INFINITY;
        }
        if (!Arrays.equals(plannedStarts, reduced.starts()) || !Arrays.equals(plannedRows, reduced.rows())) {
            plan = phases.time("order", () -> analysis.arguments()
                    .get("solver", LinearSolver.class)
                    .analyse(reduced, coordinates, parts.workers()));
            Memory.require(
                    plan.bytes() + (reduced == matrix ? 12.0 : 24.0) * matrix.rows().length + 150.0 * matrix.size());
            plannedStarts = reduced.starts();
            plannedRows = reduced.rows();
        }
        try {
            return new Solver(
                    matrix, augmentation, elimination, reduction, plan.factor(reduced, added), regularisation);
        } catch (LinearSolver.SingularException singular) {
            int lost = singular.unknown();
            String where = lost < 0
                    ? ""
                    : " near " + new Vector(coordinates[2 * lost], coordinates[2 * lost + 1]) + " in "
                            + (connections.hasUnknown(free[lost])
                                    ? "a connection"
                                    : "'" + parts.holding(free[lost]).name() + "'");
            throw new StoppedException("the stiffness vanishes" + where
                    + "; look for a piece that hangs by a point, extreme proportions or material values, "
                    + "or a load above collapse");
        }
    }

    /** Solves with iterative refinement, whose last correction tells how much round-off is left. */
    private final class Solver implements Equations.Factored {
        private final SymmetricMatrix matrix;
        private final Augmentation augmentation;
        private final Elimination elimination;
        private final Reduction reduction;
        private final LinearSolver.Factors factors;
        private final double[] regularisation;
        private final boolean regularised;
        private double[] previous;
        /** How many solutions running have needed no refinement. */
        private int clean;

        Solver(
                SymmetricMatrix matrix,
                Augmentation augmentation,
                Elimination elimination,
                Reduction reduction,
                LinearSolver.Factors factors,
                double[] regularisation) {
            this.matrix = matrix;
            this.augmentation = augmentation;
            this.elimination = elimination;
            this.reduction = reduction;
            this.factors = factors;
            this.regularisation = regularisation;
            regularised = Vectors.largest(regularisation) > 0;
        }

        @Override
        public double[] solve(double[] load, List<Constraint> constraints) {
            return phases.time("solve", () -> refine(load, constraints));
        }

        @Override
        public void keep(Checkpoint checkpoint) {
            previous = checkpoint.keep(previous);
            clean = checkpoint.keep(clean);
        }

        private double[] refine(double[] load, List<Constraint> constraints) {
            boolean lifted = constraints.stream().anyMatch(constraint -> constraint.value() != 0);

            // A factorisation that has proved exact is checked only now and then, which halves the cost of a long run.
            boolean trusted = clean >= PROOFS && clean % RECHECK != 0;
            double[] free = trusted && !lifted ? NONE : new double[regularisation.length];
            double[] all = lifted ? reduction.expand(free, constraints) : NONE;
            double error = 0;
            for (int pass = 0; pass <= MOST_REFINEMENTS; pass++) {
                double[] internal = all == NONE ? NONE : matrix.times(all);
                double[] residual = reduction.reduce(all == NONE ? load : Vectors.sum(load, -1, internal));
                if (trusted) {
                    // The last solution is close to this one, and so takes nearly all of the regularisation out again.
                    free = factors.solve(regularised ? plusRegularisation(residual) : residual);
                    all = reduction.expand(free, constraints);
                    break;
                }
                double[] correction = factors.solve(residual);
                double work = Math.abs(Vectors.dot(correction, residual));
                // A model that is only shifted has no energy; the small second term gives it a scale.
                double energy = Math.abs(Vectors.dot(all, internal)) + 1e-18 * diagonalEnergy(all);
                error = work == 0 ? 0 : Math.sqrt(work / Math.max(work, energy));
                free = Vectors.sum(free, 1, correction);
                all = reduction.expand(free, constraints);
                if (!(error > SETTLED)) {
                    clean = pass == 1 && error < EXACT ? clean : -1;
                    break;
                }
            }
            clean++;
            previous = regularised ? free.clone() : NONE;
            if (Double.isNaN(error) || !Double.isFinite(Vectors.dot(all, all))) {
                throw new StoppedException("the displacements are too large for a number to hold; "
                        + "check the units of the loads and materials");
            }
            if (error > HOPELESS) {
                throw new StoppedException("the equations are too ill-conditioned to solve; " + REMEDY);
            }
            if (error > DOUBTFUL) {
                analysis.arguments()
                        .warn("the equations are so ill-conditioned that round-off may spoil the results; " + REMEDY);
            }
            return all;
        }

        private double[] plusRegularisation(double[] residual) {
            double[] sum = new double[residual.length];
            for (int i = 0; i < sum.length; i++) {
                sum[i] = residual[i] + regularisation[i] * previous[i];
            }
            return sum;
        }

        private double diagonalEnergy(double[] all) {
            double sum = 0;
            for (int i = 0; i < all.length; i++) {
                sum += Math.abs(matrix.diagonal(i)) * all[i] * all[i];
            }
            return sum;
        }

        @Override
        public Equations.Answer attempt(double[] load, List<Constraint> constraints) {
            return phases.time("solve", () -> {
                double[] whole = augmentation.load(load, constraints);
                double[] lift = reduction.expand(new double[regularisation.length], constraints);
                double[] left = Vectors.norm(lift) == 0 ? whole : Vectors.sum(whole, -1, matrix.times(lift));
                double[] all = reduction.expand(factors.solve(reduction.reduce(left)), constraints);
                return augmentation.answer(
                        all,
                        elimination.multipliers(Vectors.sum(matrix.times(all), -1, whole), constraints.size()),
                        constraints);
            });
        }

        @Override
        public boolean isDefinite() {
            return negativeEigenvalues() == 0;
        }

        @Override
        public int negativeEigenvalues() {
            return Math.max(0, factors.negativePivots() - augmentation.added());
        }
    }
}
