package org.kerf.core.solve;

/**
 * Σ coefficient · unknown = value. Supports and contact are both stated so. Its force on each unknown is the
 * coefficient times one multiplier.
 *
 * @param compliance for a penalty, how far the sum falls short for each unit of the multiplier
 */
public record Constraint(
        int[] unknowns, double[] coefficients, double value, Enforcement enforcement, double compliance) {
    /** How a constraint enters the equations. */
    public enum Enforcement {
        /** One unknown less. */
        ELIMINATION,
        /** One unknown more. */
        MULTIPLIER,
        /** A spring. */
        PENALTY
    }

    public Constraint(int[] unknowns, double[] coefficients, double value) {
        this(unknowns, coefficients, value, Enforcement.ELIMINATION, 0);
    }

    public static Constraint fixing(int unknown, double value) {
        return new Constraint(new int[] {unknown}, new double[] {1}, value);
    }

    /** The sum, for a vector over all unknowns. */
    public double of(double[] vector) {
        double sum = 0;
        for (int i = 0; i < unknowns.length; i++) {
            sum += coefficients[i] * vector[unknowns[i]];
        }
        return sum;
    }

    /** What the constraint demands of a correction to these unknowns. */
    public Constraint onCorrectionTo(double[] current) {
        return with(value - of(current));
    }

    /** The same form with another value. */
    public Constraint with(double other) {
        return new Constraint(unknowns, coefficients, other, enforcement, compliance);
    }

    public void addForce(double multiplier, double[] force) {
        for (int i = 0; i < unknowns.length; i++) {
            force[unknowns[i]] += multiplier * coefficients[i];
        }
    }
}
