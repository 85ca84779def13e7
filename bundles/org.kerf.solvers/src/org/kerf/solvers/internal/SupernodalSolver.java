package org.kerf.solvers.internal;

import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** Multifrontal LDLᵀ (Duff and Reid, 1983) on a nested dissection, whose separators are the supernodes. */
public final class SupernodalSolver implements LinearSolver {
    @Override
    public Plan analyse(SymmetricMatrix pattern, double[] coordinates, Workers workers) {
        return new SupernodalPlan(pattern, coordinates, workers);
    }
}
