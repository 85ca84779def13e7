package org.kerf.procedures.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;

/**
 * The supports at one instant, with their rates by finite differences. Left to Newmark's rule, the rates of a moving
 * support would swing ever wider from step to step.
 */
record SupportMotion(List<Constraint> displacement, List<Constraint> velocity, List<Constraint> acceleration) {
    /** Takes the supports at three times a step apart, and which of them is now. */
    static SupportMotion of(List<List<Constraint>> samples, int now, double step) {
        if (samples.get(0) == samples.get(1) && samples.get(1) == samples.get(2) && areZero(samples.get(0))) {
            return new SupportMotion(samples.get(0), samples.get(0), samples.get(0));
        }
        List<Constraint> velocity = new ArrayList<>();
        List<Constraint> acceleration = new ArrayList<>();
        for (int k = 0; k < samples.get(0).size(); k++) {
            double early = samples.get(1).get(k).value() - samples.get(0).get(k).value();
            double late = samples.get(2).get(k).value() - samples.get(1).get(k).value();
            velocity.add(samples.get(0).get(k).with(((early + late) / 2 + (now - 1) * (late - early)) / step));
            acceleration.add(samples.get(0).get(k).with((late - early) / (step * step)));
        }
        return new SupportMotion(samples.get(now), velocity, acceleration);
    }

    /** Looks only between two times, since the supports may jump at either. */
    static SupportMotion at(Equations equations, double time, double step, double begin, double end) {
        double spacing = Math.min(step, (end - begin) / 2);
        int now = time < begin + 0.999 * spacing ? 0 : time > end - 0.999 * spacing ? 2 : 1;
        return of(
                IntStream.range(0, 3)
                        .mapToObj(k -> equations.supports(Math.min(end, Math.max(begin, time + (k - now) * spacing))))
                        .toList(),
                now,
                spacing);
    }

    boolean moves() {
        return !areZero(velocity) || !areZero(acceleration);
    }

    private static boolean areZero(List<Constraint> supports) {
        for (Constraint support : supports) {
            if (support.value() != 0) {
                return false;
            }
        }
        return true;
    }

    /** What a rate must be before a change of displacement, of which it takes a multiple, is added to it. */
    List<Constraint> before(List<Constraint> rate, double slope, double[] start) {
        return IntStream.range(0, rate.size())
                .mapToObj(k -> rate.get(k)
                        .with(rate.get(k).value()
                                - slope
                                        * displacement
                                                .get(k)
                                                .onCorrectionTo(start)
                                                .value()))
                .toList();
    }
}
