package org.kerf.fracture.internal;

import org.kerf.core.output.GrowthLaw;
import org.kerf.core.plugin.Arguments;

/** da/dN = C ΔKᵐ (Paris and Erdogan, 1963), with ΔK = (1 - R) times the peak. */
public record Paris(double coefficient, double exponent, double ratio, double threshold, double toughness)
        implements GrowthLaw {
    public Paris(Arguments arguments) {
        this(
                arguments.number("C"),
                arguments.number("m"),
                arguments.number("ratio"),
                arguments.number("threshold"),
                arguments.optional("toughness", Double.class).orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public double rate(double peak) {
        double range = (1 - ratio) * peak;
        return range > threshold ? coefficient * Math.pow(range, exponent) : 0;
    }
}
