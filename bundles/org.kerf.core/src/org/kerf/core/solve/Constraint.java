package org.kerf.core.solve;

/** Σ coefficient · unknown = value. Supports and contact are both stated so. */
public record Constraint(int[] unknowns, double[] coefficients, double value) {
    public static Constraint fixing(int unknown, double value) {
        return new Constraint(new int[] {unknown}, new double[] {1}, value);
    }

    /** What the constraint demands of a correction to these unknowns. */
    public Constraint onCorrectionTo(double[] current) {
        double missing = value;
        for (int i = 0; i < unknowns.length; i++) {
            missing -= coefficients[i] * current[unknowns[i]];
        }
        return new Constraint(unknowns, coefficients, missing);
    }

    /** The same form with another value. */
    public Constraint with(double other) {
        return new Constraint(unknowns, coefficients, other);
    }
}
