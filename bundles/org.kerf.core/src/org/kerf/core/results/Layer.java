package org.kerf.core.results;

import java.util.Arrays;

/**
 * One field of a frame.
 *
 * @param perTile whether it has a value for each tile, not for each point
 * @param magnitude the size of it and its kin, beside which to judge round-off
 * @param maySpike whether a singularity may give it peaks that would wash out the rest
 */
public record Layer(String name, double[] values, boolean perTile, double magnitude, boolean maySpike) {
    /** A field that has no kin. */
    public static Layer of(String name, double[] values, boolean perTile) {
        double magnitude = 0;
        for (double value : values) {
            magnitude = Math.abs(value) > magnitude && Double.isFinite(value) ? Math.abs(value) : magnitude;
        }
        return new Layer(name, values, perTile, magnitude, false);
    }

    /** Whether it counts something, as the order of a cover does. */
    public boolean isWhole() {
        return perTile && magnitude < 10 && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }
}
