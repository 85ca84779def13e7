package org.kerf.core.output;

/** Where a crack turns under mixed modes. Contributed through {@code org.kerf.core.kinkCriteria}. */
public interface KinkCriterion {
    Kink of(double opening, double sliding);

    /**
     * The way on from a tip.
     *
     * @param angle in radians, anticlockwise from straight ahead
     * @param equivalent the factor of pure opening that would drive the crack as hard
     */
    record Kink(double angle, double equivalent) {}
}
