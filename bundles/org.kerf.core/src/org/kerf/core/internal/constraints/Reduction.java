package org.kerf.core.internal.constraints;

import java.util.List;
import org.kerf.core.solve.Constraint;
import org.kerf.numerics.SymmetricMatrix;

/** The unknowns that a solver is given under constraints, and the way to them and back. */
public interface Reduction {
    /** The unknown behind each of them. */
    int[] freeUnknowns();

    /** Those of them that the solver is to hold at zero. */
    default int[] held() {
        return new int[0];
    }

    /** Tᵀ K T, which may be K itself. */
    SymmetricMatrix reduce(SymmetricMatrix matrix);

    /** Tᵀ f, which may be f itself. */
    double[] reduce(double[] force);

    /** T q + g, which may be made in the array of q. */
    double[] expand(double[] free, List<Constraint> constraints);
}
