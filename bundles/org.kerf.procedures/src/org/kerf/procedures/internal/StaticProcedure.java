package org.kerf.procedures.internal;

import java.util.function.Consumer;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.numerics.Vectors;

/** Equilibrium at equal steps of time. A linear model is factored once; any other is iterated by Newton's method. */
public final class StaticProcedure implements Procedure {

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
        Newton newton = new Newton(equations, tangent -> tangent);
        for (int step = 1; step <= steps; step++) {
            double time = end * step / steps;
            double[] load = equations.externalForce(time);
            state = newton.solve(
                    equations.isLinear() ? equations.rest() : state,
                    trial -> Vectors.sum(load, -1, trial.internalForce()),
                    equations.supports(time),
                    time);
            finished.accept(equations.solution(step, time, state, load));
        }
    }
}
