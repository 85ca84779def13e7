package org.kerf.core.solve;

/** The rates of all unknowns at one instant. The arrays are shared and never changed. */
public record Kinetics(Inertia inertia, double[] velocity, double[] acceleration) {
    /** The force of inertia and damping. */
    public double[] force() {
        return inertia.force(velocity, acceleration);
    }

    public double energy() {
        return inertia.mass().form(velocity) / 2;
    }
}
