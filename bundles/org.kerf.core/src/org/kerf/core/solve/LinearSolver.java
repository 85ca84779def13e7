package org.kerf.core.solve;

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
