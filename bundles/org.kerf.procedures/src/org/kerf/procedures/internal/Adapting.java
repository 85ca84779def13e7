package org.kerf.procedures.internal;

import org.kerf.core.output.ErrorEstimator;
import java.util.Optional;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.output.Accuracy;
/** Reads the group adapt of an analysis. */
final class Adapting {
    private Adapting() {}

    static Optional<Accuracy> of(Arguments analysis) {
        return analysis.optional("adapt", Arguments.class).map(adapt -> new Accuracy(adapt.get("estimator", ErrorEstimator.class), adapt.number("target"), adapt));
    }
}
