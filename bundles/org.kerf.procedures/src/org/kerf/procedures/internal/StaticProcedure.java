package org.kerf.procedures.internal;

import java.util.List;
import java.util.function.Consumer;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.core.solve.StoppedException;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;

/** Equilibrium at equal steps of time. A linear model is factored once; any other is iterated by Newton's method. */
public final class StaticProcedure implements Procedure {
    private static final int MOST_ITERATIONS = 25;
    private static final double TOLERANCE = 1e-9;
    private final int steps;
    private final double end;

    public StaticProcedure(Arguments arguments) {
        steps = arguments.get("steps", Integer.class);
        end = arguments.number("end");
    }

    @Override
    public double defaultAmplitude(double time) {
        return time;
    }

    @Override
    public double endTime() {
        return end;
    }

    @Override
    public void validate(Equations equations) {
        equations.requireHeld(equations.supports(end));
    }

    @Override
    public void run(Equations equations, Consumer<Solution> finished) {
        State state = equations.rest();
        Equations.Factored stiffness = null;
        for (int step = 1; step <= steps; step++) {
            double time = end * step / steps;
            double[] load = equations.externalForce(time);
            List<Constraint> supports = equations.supports(time);
            if (equations.isLinear()) {
                stiffness = stiffness == null
                        ? equations.factor(equations.tangent(state, state.displacement()), supports)
                        : stiffness;
                state = equations.advance(state, stiffness.solve(load, supports));
            } else {
                state = iterate(equations, state, load, supports, time);
            }
            finished.accept(equations.solution(step, time, state, load));
        }
    }

    private static State iterate(
            Equations equations, State converged, double[] load, List<Constraint> supports, double time) {
        State trial = converged;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] displacement = trial.displacement();
            List<Constraint> remaining = supports.stream()
                    .map(support -> support.onCorrectionTo(displacement))
                    .toList();
            Equations.Factored tangent = equations.factor(equations.tangent(converged, displacement), remaining);
            double[] correction = tangent.solve(Vectors.sum(load, -1, trial.internalForce()), remaining);
            trial = equations.advance(converged, Vectors.sum(displacement, 1, correction));
            double scale = Math.max(norm(trial.internalForce()), norm(converged.internalForce()));
            if (tangent.unbalanced(Vectors.sum(load, -1, trial.internalForce())) <= TOLERANCE * scale) {
                return trial;
            }
        }
        throw new StoppedException(
                "no equilibrium was found at time " + Wording.number(time) + "; use more steps, or a smaller load");
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector));
    }
}
