package org.kerf.core.job;

import java.util.function.Function;
import org.kerf.model.problem.Location;

/** A contribution as the model uses it: the object, and the values and place that it was made from. */
public record Instance<T>(T value, Values arguments) {
    public Location location() {
        return arguments.location();
    }

    /** Calls the contribution, placing what it refuses at its line. */
    public <R> R call(Function<T, R> work) {
        return Findings.at(location(), () -> work.apply(value));
    }
}
