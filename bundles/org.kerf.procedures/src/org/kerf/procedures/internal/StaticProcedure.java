package org.kerf.procedures.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.kerf.core.output.Accuracy;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.StoppedException;
import org.kerf.model.problem.Wording;

/** Equilibrium at equal steps of time. A step that does not converge is cut, and only its end is reported. */
public final class StaticProcedure extends NonlinearProcedure {
    private static final int NONLINEAR_STEPS = 10;
    /** The part of a step within which a snap is placed before it is let happen. */
    private static final double SNAP = 1.0 / 16;

    private final double end;

    public StaticProcedure(Arguments arguments) {
        super(arguments);
        end = arguments.number("end");
    }

    @Override
    public double endTime() {
        return end;
    }

    @Override
    public Optional<Accuracy> accuracy() {
        return Adapting.of(arguments);
    }

    @Override
    public void validate(Equations equations) {
        equations.requireHeld(equations.supports(end));
    }

    @Override
    public void run(Equations equations, Consumer<Solution> finished) {
        int steps = arguments.optional("steps", Integer.class).orElse(equations.isLinear() ? 1 : NONLINEAR_STEPS);
        March march = new March(equations, end / steps);
        boolean remembers = !equations.structure().parts().stream().allMatch(Part::isLinear);
        for (int step = 1; step <= steps; step++) {
            double start = march.reached.time();
            double time = end * step / steps;
            if (remembers && Predictor.turnsBack(equations, start, time)) {
                arguments.warn("a load or support turns back between the steps at " + Wording.number(start) + " and "
                        + Wording.number(time) + ", so its peak is never applied; choose steps that end at its peaks");
            }
            boolean arrived = march.to(time);
            if (march.reached.time() > start) {
                finished.accept(march.reached.solution(equations, step));
            }
            if (!arrived) {
                String cause = march.newton.failure();
                throw new StoppedException("no equilibrium was found beyond the load factor "
                        + Wording.number(march.reached.time(), 4) + (cause.isEmpty() ? "" : " (" + cause + ")")
                        + "; the load may be above collapse: lower it, or use the analysis collapse or arc-length");
            }
        }
    }

    /** The way through one run. */
    private final class March {
        private final Equations equations;
        private final Newton newton;
        private final double nominal;
        private double span;
        private Balance earlier;
        private Balance reached;
        private boolean seeksStability = isLarge();

        March(Equations equations, double nominal) {
            this.equations = equations;
            this.nominal = nominal;
            newton = new Newton(equations, arguments);
            span = nominal;
            reached = Balance.rest(equations);
            earlier = reached;
        }

        boolean to(double goal) {
            boolean maySnap = isLarge();
            while (reached.time() < goal) {
                double time = reached.time() + 1.001 * span >= goal ? goal : reached.time() + span;
                Optional<Balance> any =
                        newton.solve(reached, Attempt.at(time, Predictor.guess(equations, earlier, reached, time)));
                Optional<Balance> found = any.filter(balance -> !seeksStability || newton.isStable());
                if (found.isEmpty() && maySnap && span <= SNAP * nominal) {
                    found = snap(time, any);
                    maySnap = found.isPresent();
                    reached = found.orElse(reached);
                }
                if (found.isPresent()) {
                    earlier = reached;
                    reached = found.get();
                    span = newton.wasEasy() ? Math.min(nominal, 2 * span) : span;
                } else {
                    span = (time - reached.time()) / 2;
                    if (span < Math.max(1e-6 * nominal, Math.min(nominal / 64, 2e-4 * time))) {
                        return false;
                    }
                }
            }
            return true;
        }

        private Optional<Balance> snap(double time, Optional<Balance> unstable) {
            Optional<Balance> settled = Relaxation.settle(newton, reached, time);
            if (settled.isPresent()) {
                arguments.notice("the structure snaps or buckles near time " + Wording.number(time, 4)
                        + ", and goes on from the stable shape that it settles in");
            } else if (unstable.isPresent()) {
                seeksStability = false;
                arguments.warn("from time " + Wording.number(time, 4)
                        + " the equilibrium is unstable, so a real structure would buckle; give it "
                        + "a small imperfection");
            }
            return settled.or(() -> unstable);
        }
    }
}
