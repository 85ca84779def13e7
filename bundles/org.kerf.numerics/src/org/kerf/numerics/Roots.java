package org.kerf.numerics;

import java.util.function.DoubleUnaryOperator;

/** Zeros of a function of one variable. */
public final class Roots {
    private Roots() {}

    /** A zero between two arguments at which the signs differ, by regula falsi with the Illinois rule. */
    public static double between(DoubleUnaryOperator function, double first, double second) {
        double kept = first;
        double latest = second;
        double keptValue = function.applyAsDouble(kept);
        double latestValue = function.applyAsDouble(latest);
        double small = 1e-15 * (Math.abs(keptValue) + Math.abs(latestValue));
        for (int i = 0; i < 60 && Math.abs(latestValue) > small && latest != kept; i++) {
            double next = latest - latestValue * (latest - kept) / (latestValue - keptValue);
            double nextValue = function.applyAsDouble(next);
            if (nextValue * latestValue < 0) {
                kept = latest;
                keptValue = latestValue;
            } else {
                keptValue /= 2;
            }
            latest = next;
            latestValue = nextValue;
        }
        return latest;
    }
}
