package org.kerf.procedures.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.State;
import org.kerf.core.solve.StoppedException;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/**
 * Finds the state in which a residual vanishes. A linear model takes one solution, with a matrix that is factored once.
 */
final class Newton {
    private static final int MOST_ITERATIONS = 25;
    private static final double TOLERANCE = 1e-9;

    private final Equations equations;
    private final UnaryOperator<SymmetricMatrix> stiffening;
    private Equations.Factored factored;

    /** Takes what turns the tangent into the derivative of the residual. */
    Newton(Equations equations, UnaryOperator<SymmetricMatrix> stiffening) {
        this.equations = equations;
        this.stiffening = stiffening;
    }

    Equations.Factored factor(State converged, State trial, List<Constraint> supports) {
        if (factored == null || !equations.isLinear()) {
            factored = equations.factor(stiffening.apply(equations.tangent(converged, trial.displacement())), supports);
        }
        return factored;
    }

    State solve(State converged, Function<State, double[]> residual, List<Constraint> supports, double time) {
        State trial = converged;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] displacement = trial.displacement();
            List<Constraint> remaining = supports.stream()
                    .map(support -> support.onCorrectionTo(displacement))
                    .toList();
            double[] correction = factor(converged, trial, remaining).solve(residual.apply(trial), remaining);
            trial = equations.advance(converged, Vectors.sum(displacement, 1, correction));
            if (equations.isLinear()
                    || factored.unbalanced(residual.apply(trial))
                            <= TOLERANCE
                                    * Math.max(
                                            Vectors.norm(trial.internalForce()),
                                            Vectors.norm(converged.internalForce()))) {
                return trial;
            }
        }
        throw new StoppedException(
                "no equilibrium was found at time " + Wording.number(time) + "; use more steps, or a smaller load");
    }
}
