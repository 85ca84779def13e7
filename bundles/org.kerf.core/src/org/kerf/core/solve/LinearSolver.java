package org.kerf.core.solve;

import java.util.Arrays;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** Solves sparse symmetric systems. Contributed through the extension point {@code org.kerf.core.linearSolvers}. */
public interface LinearSolver {
    /**
     * The symbolic phase, which looks at the pattern alone.
     *
     * @param coordinates x and y of each unknown, as a guide to ordering
     */
    Plan analyse(SymmetricMatrix pattern, double[] coordinates, Workers workers);

    /** Serves every matrix with the pattern that was analysed. */
    interface Plan {
        /** The numeric phase, which throws {@link SingularException} at a pivot lost in round-off. */
        Factors factor(SymmetricMatrix matrix);

        /**
         * The same for a matrix with more on its diagonal. Where that is infinite, the unknown is held at zero. A
         * solver that does this without a copy of the matrix saves its memory.
         *
         * @since 0.2
         */
        default Factors factor(SymmetricMatrix matrix, double[] added) {
            double[] values = matrix.values().clone();
            for (int column = 0; column < matrix.size(); column++) {
                int diagonal = matrix.starts()[column];
                values[diagonal] = Double.isFinite(added[column]) ? values[diagonal] + added[column] : 1;
                for (int k = diagonal + 1; k < matrix.starts()[column + 1]; k++) {
                    values[k] = Double.isFinite(added[column] + added[matrix.rows()[k]]) ? values[k] : 0;
                }
            }
            Factors factors = factor(new SymmetricMatrix(matrix.starts(), matrix.rows(), values));
            return new Factors() {
                @Override
                public double[] solve(double[] rightSide) {
                    double[] free = new double[rightSide.length];
                    Arrays.setAll(free, unknown -> Double.isFinite(added[unknown]) ? rightSide[unknown] : 0);
                    return factors.solve(free).clone();
                }

                @Override
                public int negativePivots() {
                    return factors.negativePivots();
                }
            };
        }

        /** The memory that a factorisation takes, if that is known. */
        default double bytes() {
            return 0;
        }
    }

    /** A factored matrix. */
    interface Factors {
        double[] solve(double[] rightSide);

        /** How many eigenvalues are negative. */
        default int negativePivots() {
            return 0;
        }
    }

    /** The matrix has no inverse. */
    final class SingularException extends RuntimeException {
        private final int unknown;

        /** Takes the unknown at which it showed, or -1. */
        public SingularException(int unknown) {
            super("singular at unknown " + unknown, null, false, false);
            this.unknown = unknown;
        }

        public int unknown() {
            return unknown;
        }
    }
}
