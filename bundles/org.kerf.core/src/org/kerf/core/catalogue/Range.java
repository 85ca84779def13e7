package org.kerf.core.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.kerf.model.problem.Wording;

/** The values that a number may take. A missing bound is infinite. */
public record Range(double lower, boolean lowerIncluded, double upper, boolean upperIncluded) {
    public boolean holds(double value) {
        return Double.isFinite(value)
                && (lowerIncluded ? value >= lower : value > lower)
                && (upperIncluded ? value <= upper : value < upper);
    }

    /** In words; empty if there is no bound. */
    @Override
    public String toString() {
        List<String> bounds = new ArrayList<>();
        if (Double.isFinite(lower)) {
            bounds.add((lowerIncluded ? "at least " : "above ") + Wording.number(lower));
        }
        if (Double.isFinite(upper)) {
            bounds.add((upperIncluded ? "at most " : "below ") + Wording.number(upper));
        }
        return String.join(" and ", bounds);
    }
}
