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
 * @param stress the true one, which under large displacement differs from the material's response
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
        MaterialLaw.Response response,
        Stress stress) {
    /** The recoverable energy per unit of first volume. */
    public double strainEnergy() {
        return response.stress().contract(law.elasticity().strain(response.stress())) / 2;
    }
}
