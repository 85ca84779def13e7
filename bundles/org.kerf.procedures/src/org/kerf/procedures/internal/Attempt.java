package org.kerf.procedures.internal;

import java.util.Optional;
import org.kerf.numerics.SymmetricMatrix;

/** One try at a step: where it starts from, and what it must satisfy beside equilibrium. */
record Attempt(double time, double[] guess, Optional<Drag> drag, Optional<Control> control) {
    /** A force against the motion that is linear in it: inertia, or damping. */
    interface Drag {
        double[] force(double[] displacement);

        SymmetricMatrix stiffen(SymmetricMatrix tangent);

        /** Drags of one length have the same stiffness. */
        double length();
    }

    /** The step goes this far along a direction, and the time is whatever that takes. */
    record Control(double[] direction, double distance) {}

    static Attempt at(double time, double[] guess) {
        return new Attempt(time, guess, Optional.empty(), Optional.empty());
    }

    Attempt against(Drag other) {
        return new Attempt(time, guess, Optional.of(other), control);
    }

    Attempt under(Control other) {
        return new Attempt(time, guess, drag, Optional.of(other));
    }
}
