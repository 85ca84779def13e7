package org.kerf.procedures.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.numerics.Vectors;

/** Guesses a static step by carrying the last one on, where the loads and supports go on the same way. */
final class Predictor {
    private Predictor() {}

    static double[] guess(Equations equations, Balance earlier, Balance last, double time) {
        if (earlier == last || !last.contacts().isEmpty() || equations.isLinear()) {
            return last.displacement();
        }
        double factor = 0;
        for (DoubleFunction<double[]> drive : drives(equations)) {
            double[] now = drive.apply(last.time());
            double[] before = Vectors.sum(now, -1, drive.apply(earlier.time()));
            double[] after = Vectors.sum(drive.apply(time), -1, now);
            if (Vectors.norm(before) + Vectors.norm(after) > 1e-12 * Vectors.norm(now)) {
                if (!(Vectors.dot(before, after) > 0.99 * Vectors.norm(before) * Vectors.norm(after))) {
                    return last.displacement();
                }
                factor = Math.min(2, Vectors.norm(after) / Vectors.norm(before));
            }
        }
        return Vectors.sum(last.displacement(), factor, Vectors.sum(last.displacement(), -1, earlier.displacement()));
    }

    /** Whether a load or support turns back within a step, by enough to matter to a material that remembers. */
    static boolean turnsBack(Equations equations, double from, double to) {
        return drives(equations).stream().anyMatch(drive -> {
            double[] start = drive.apply(from);
            double[] chord = Vectors.sum(drive.apply(to), -1, start);
            double length = Vectors.norm(chord);
            return IntStream.range(1, 7).anyMatch(k -> {
                double[] offset = Vectors.sum(drive.apply(from + (to - from) * k / 7), -1, start);
                double beyond = Math.max(Vectors.norm(offset), Vectors.norm(Vectors.sum(offset, -1, chord))) - length;
                return beyond > 0.01 * (Vectors.norm(start) + length) + 1e-9 * Vectors.norm(offset);
            });
        });
    }

    private static List<DoubleFunction<double[]>> drives(Equations equations) {
        return List.of(equations::externalForce, time -> equations.supports(time).stream()
                .mapToDouble(Constraint::value)
                .toArray());
    }
}
