package org.kerf.core.solve;

/**
 * The solution at one point.
 *
 * @param jacobian area per unit of parent area
 * @param strain what the material sees: with the cure for locking, and the thinning in plane stress
 */
public record PointState(Vector position, double jacobian, Vector displacement, Vector velocity, Gradient gradient, Strain strain, MaterialLaw law, MaterialLaw.Response response) {
    public Stress stress() {
        return response.stress();
    }

    /** The recoverable energy per unit volume. */
    public double strainEnergy() {
        return stress().contract(law.elasticity().strain(stress())) / 2;
    }
}
