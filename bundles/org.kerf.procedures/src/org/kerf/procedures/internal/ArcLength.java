package org.kerf.procedures.internal;

import java.util.function.Consumer;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.StoppedException;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;

/** Follows the equilibrium path through peaks and snap-backs, with each step normal to the last (Riks, 1979). */
public final class ArcLength extends NonlinearProcedure {
    /** The cosine of the turn from step to step above which the path is straight enough for longer steps. */
    private static final double STRAIGHT = 0.995;

    private final double end;

    public ArcLength(Arguments arguments) {
        super(arguments);
        end = arguments.optional("end", Double.class).orElse(1.0);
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
        Path path = new Path(equations, arguments, finished);
        path.start(Math.min(end, arguments.optional("first", Double.class).orElse(end / 20)));
        double turn = 1;
        double gain = path.reached().time();
        double firstGain = gain;
        while (path.reached().time() < end) {
            if (path.step() >= arguments.get("steps", Integer.class)
                    || Vectors.largest(path.reached().displacement())
                            > 2 * path.newton().size()
                    || !isLarge() && Math.abs(path.stiffness()) < 1e-4) {
                fallShort(path);
                return;
            }
            double[] stride = path.stride();
            double growth = turn < STRAIGHT ? 0.7 : path.newton().wasEasy() ? 1.5 : 1;
            // No step gains much more load than the first, or moves further than a small part of the whole way.
            growth = Math.min(
                    growth,
                    Math.min(
                            firstGain / Math.abs(gain),
                            Math.max(1, 0.1 * Vectors.norm(path.reached().displacement()) / Vectors.norm(stride))));
            Balance next = Vectors.norm(stride) == 0
                    ? path.at(end).orElseThrow(() -> path.stopped("check the loads"))
                    : path.ahead(stride, growth).orElseThrow(() -> path.stopped("try a smaller 'first' step"));
            if (next.time() > end * (1 - 1e-6)) {
                next = path.at(end).orElse(next);
            }
            gain = next.time() - path.reached().time();
            path.take(next);
            turn = Vectors.dot(stride, path.stride()) / (Vectors.norm(stride) * Vectors.norm(path.stride()));
        }
    }

    private void fallShort(Path path) {
        String message = "the path does not reach the load factor " + Wording.number(end) + " in " + path.step()
                + " steps, and its highest is " + Wording.number(path.peak(), 5)
                + "; if that is not the collapse load, allow more 'steps'";
        if (arguments.has("end")) {
            throw new StoppedException(message);
        }
        arguments.warn(message);
    }
}
