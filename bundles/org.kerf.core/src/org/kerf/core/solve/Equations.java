package org.kerf.core.solve;

import java.util.List;
import org.kerf.core.basis.Crack;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.SymmetricMatrix;

/**
 * The assembled model as a procedure sees it: internal force balances external force, under constraints. Vectors
 * run over all unknowns, held ones too. Only the kernel implements this.
 */
public interface Equations {
    Structure structure();

    /** Whether the tangent is the same in every state, so that one factorisation serves all steps. */
    boolean isLinear();

    /** No displacement, no history. */
    State rest();

    double[] externalForce(double time);

    /** What the supports and the axis demand of the displacement. Only the values change with time. */
    List<Constraint> supports(double time);

    /** The state that a displacement gives when it is reached in one step from a converged state. */
    State advance(State converged, double[] displacement);

    /** The derivative of the internal force in that step. */
    SymmetricMatrix tangent(State converged, double[] displacement);

    /** The consistent mass, in the pattern of the tangent. A material without a density is refused. */
    SymmetricMatrix mass();

    /** The integral of each function times the density and the initial velocity. */
    double[] initialMomentum();

    /** The same model with these cracks in place of its own, meshed anew. */
    Equations withCracks(List<Crack> cracks);

    /** Throws an {@link InputException} that names each body which the constraints leave free, with its motion. */
    void requireHeld(List<Constraint> constraints);

    /** Eliminates the constraints by a change of variables, and factors what remains. */
    Factored factor(SymmetricMatrix matrix, List<Constraint> constraints);

    /** A converged state as outputs see it. */
    Solution solution(int step, double time, State state, double[] externalForce);

    /** A matrix that is ready to solve with. */
    interface Factored {
        /** The unknowns under a load. The constraints are those that were factored, with any values. */
        double[] solve(double[] load, List<Constraint> constraints);

        /** A vector with its dependent unknowns changed so that it meets the constraints. */
        double[] conform(double[] vector, List<Constraint> constraints);

        /** What is left of a force once the constraints have taken their reactions, as a Euclidean norm. */
        double unbalanced(double[] force);
    }
}
