package org.kerf.fracture.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.PointState;

/**
 * A linear form in the fields at a point: the sum of each weight times its field.
 *
 * @param force multiplies the force per volume, or on a face the traction
 * @param tipHoop multiplies the hoop stretch at the tip
 */
record Weights(Gradient gradient, Strain stress, Vector force, double tipHoop) {
    double on(PointState state, Vector load, double hoopAtTip) {
        return gradient.byX().dot(state.gradient().byX())
                + gradient.byY().dot(state.gradient().byY())
                + gradient.hoop() * state.gradient().hoop()
                + state.stress().contract(stress)
                + force.dot(load)
                + tipHoop * hoopAtTip;
    }

    /** The fields of a state that the weights of {@link #flat} multiply. */
    static double[] flat(PointState state) {
        Gradient gradient = state.gradient();
        Stress stress = state.stress();
        return new double[] {
            gradient.byX().x(),
            gradient.byX().y(),
            gradient.byY().x(),
            gradient.byY().y(),
            gradient.hoop(),
            stress.xx(),
            stress.yy(),
            stress.zz(),
            2 * stress.xy()
        };
    }

    /** The weights of the gradient and the stress, and then the two of the force. */
    double[] flat() {
        return new double[] {
            gradient.byX().x(),
            gradient.byX().y(),
            gradient.byY().x(),
            gradient.byY().y(),
            gradient.hoop(),
            stress.xx(),
            stress.yy(),
            stress.zz(),
            stress.xy(),
            force.x(),
            force.y()
        };
    }
}
