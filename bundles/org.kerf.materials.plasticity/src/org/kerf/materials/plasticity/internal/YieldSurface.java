package org.kerf.materials.plasticity.internal;

import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;

/** Yield is where measure(σ) reaches scale · strength. The plastic strain grows by the multiplier times the flow. */
interface YieldSurface {
    /** The end of an implicit return: the stress, its consistent tangent, and the growth of the equivalent strain. */
    record Return(Stress stress, Tangent tangent, double multiplier) {}

    /** The gradients of the surface and of the plastic potential, as tensors. */
    record Normals(Strain surface, Strain flow) {}

    double measure(Stress stress);

    double scale();

    boolean isAssociated();

    /** The modulus of kinematic hardening. */
    default double kinematic() {
        return 0;
    }

    Normals normals(Stress stress);

    /** Takes a trial stress that is beyond yield back by one backward Euler step. */
    Return project(Stress trial, Elasticity elasticity, Hardening hardening, double strain);

    /**
     * The return to the apex of a surface whose measure there is friction · p.
     *
     * @param dilatancy the trace of the flow
     * @param shearing the multiplier that removes the deviator, which stands in where the flow has no trace
     */
    default Return apex(
            double mean,
            double friction,
            double dilatancy,
            double shearing,
            double bulk,
            Hardening hardening,
            double strain) {
        double stiffness = bulk * friction * dilatancy;
        double multiplier = stiffness > 0 ? hardening.flow(friction * mean, stiffness, scale(), strain) : shearing;
        double slope = scale() * hardening.slope(strain + multiplier);
        return new Return(
                Stress.ZERO.plus(scale() * hardening.at(strain + multiplier) / friction, Stress.UNIT),
                Tangent.isotropic(stiffness > 0 ? bulk * slope / (stiffness + slope) : 0, 0),
                multiplier);
    }
}
