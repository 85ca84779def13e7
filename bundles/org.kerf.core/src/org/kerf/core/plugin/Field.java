package org.kerf.core.plugin;

import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;

/** A value that may depend on position and time. */
public interface Field {
    /** The value, which is finite and within the parameter's range, or else an {@link InputException}. */
    double at(Vector point, double time);

    /** Whether it is the same at every point. */
    boolean isUniform();

    /** Whether it is the same at all times. */
    default boolean isSteady() {
        return false;
    }
}
