package org.kerf.procedures.internal;

import java.util.Optional;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/** One try at a step: where it starts from, and what it must satisfy beside equilibrium. */
record Increment(double time, double[] guess, Optional<Drag> drag, Optional<Control> control) {
    /** A force against the motion that is linear in it: inertia, or damping. */
    interface Drag {
        /** A new vector. */
        double[] force(double[] displacement);

        SymmetricMatrix stiffen(SymmetricMatrix tangent);

        /** Drags of one length have the same stiffness. */
        double length();
    }

    /** The step goes this far along a direction, and the time is whatever that takes. */
    record Control(double[] direction, double distance) {}

    static Increment at(double time, double[] guess) {
        return new Increment(time, guess, Optional.empty(), Optional.empty());
    }

    /** A share of the way to a state that is known. Contacts must start from where they are. */
    static Increment toward(EquilibriumState from, EquilibriumState to, double share) {
        return at(
                share == 1 ? to.time() : from.time() + share * (to.time() - from.time()),
                from.contacts().isEmpty()
                        ? Vectors.sum(
                                from.displacement(), share, Vectors.sum(to.displacement(), -1, from.displacement()))
                        : from.displacement());
    }

    Increment against(Drag other) {
        return new Increment(time, guess, Optional.of(other), control);
    }

    Increment under(Control other) {
        return new Increment(time, guess, drag, Optional.of(other));
    }
}
