package org.kerf.fracture.internal;

import java.util.List;

/** Stress intensity factors from several domains. */
final class DomainFactors {
    static final List<String> COLUMNS = List.of("KI", "KII", "spread");

    private DomainFactors() {}

    /**
     * The columns: the factors of the first, largest domain, and the relative scatter over all. A shut tip has no KI,
     * so all that the domains find of one is scatter.
     */
    static double[] summarise(double[] opening, double[] sliding, double negligible, boolean shut) {
        double scatter = Math.max(Math.max(range(opening), range(sliding)), shut ? Math.abs(opening[0]) : 0);
        double first = shut ? 0 : opening[0];
        return new double[] {
            first, sliding[0], scatter == 0 ? 0 : scatter / Math.max(negligible, Math.hypot(first, sliding[0]))
        };
    }

    private static double range(double[] values) {
        double least = values[0];
        double greatest = least;
        for (double value : values) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        return greatest - least;
    }
}
