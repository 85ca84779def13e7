package org.kerf.fracture.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.solve.PointState;

/**
 * A linear form in the fields at a point: the sum of each weight times its field.
 *
 * @param force multiplies the force per volume, or on a face the traction
 * @param tipHoop multiplies the hoop stretch at the tip
 */
record Weights(Gradient gradient, Strain stress, Vector force, double tipHoop) {
    static final Weights ZERO = new Weights(Gradient.ZERO, Strain.ZERO, Vector.ZERO, 0);

    double on(PointState state, Vector load, double hoopAtTip) {
        return gradient.byX().dot(state.gradient().byX())
                + gradient.byY().dot(state.gradient().byY())
                + gradient.hoop() * state.gradient().hoop()
                + state.stress().contract(stress)
                + force.dot(load)
                + tipHoop * hoopAtTip;
    }
}
