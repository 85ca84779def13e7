package org.kerf.core.solve;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;

/**
 * The solution at one point.
 *
 * @param jacobian area per unit of parent area
 * @param strain what the material sees: with the cure for locking, and the thinning in plane stress
 */
public record PointState(
        Vector position,
        double jacobian,
        Vector displacement,
        Vector velocity,
        Vector acceleration,
        Gradient gradient,
        Strain strain,
        MaterialLaw law,
        MaterialLaw.Response response) {
    public Stress stress() {
        return response.stress();
    }

    /** The recoverable energy per unit volume. */
    public double strainEnergy() {
        return stress().contract(law.elasticity().strain(stress())) / 2;
    }
}
