package org.kerf.core.solve;

import java.util.function.Consumer;
import org.kerf.model.problem.InputException;

/** An analysis: it drives the equations through time. Contributed through {@code org.kerf.core.procedures}. */
public interface Procedure {
    /** The factor on loads and supports that have no amplitude of their own. */
    double defaultAmplitude(double time);

    /** The time at which the analysis expects to end, for progress and for checking a model. */
    double endTime();

    /** Refuses, with an {@link InputException}, equations that the analysis cannot solve. */
    void validate(Equations equations);

    /** Solves, and hands over each finished step. It throws {@link StoppedException} to end early. */
    void run(Equations equations, Consumer<Solution> steps);

    /** Whether the analysis applies the model's contacts. Kerf refuses contacts that would be ignored. */
    default boolean appliesContact() {
        return false;
    }

    /** Whether the analysis has inertia, and so uses the initial velocities. */
    default boolean hasInertia() {
        return false;
    }
}
