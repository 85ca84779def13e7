package org.kerf.numerics;

/** A weighted least-squares fit of several values by the same few terms, built up point by point. */
public final class NormalEquations {
    private static final double DEPENDENT = 1e-10;

    private final double[][] products;
    private final double[][] sides;

    /**
     * What was fitted.
     *
     * @param coefficients for each value, one for each term
     * @param sound how many of the first terms the points could tell apart
     */
    public record Fit(double[][] coefficients, int sound) {}

    public NormalEquations(int terms, int values) {
        products = new double[terms][terms];
        sides = new double[values][terms];
    }

    public void add(double[] terms, double[] values, double weight) {
        for (int i = 0; i < products.length; i++) {
            double weighted = weight * terms[i];
            for (int j = 0; j <= i; j++) {
                products[i][j] += weighted * terms[j];
            }
            for (int k = 0; k < sides.length; k++) {
                sides[k][i] += weighted * values[k];
            }
        }
    }

    /** By Cholesky's method. A term that the earlier ones already explain is left out, so put the important first. */
    public Fit solve() {
        int count = products.length;
        double[][] lower = new double[count][count];
        double[] inverses = new double[count];
        int sound = count;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                lower[i][j] = (products[i][j] - Vectors.dot(lower[i], lower[j])) * inverses[j];
            }
            double pivot = products[i][i] - Vectors.dot(lower[i], lower[i]);
            if (pivot > DEPENDENT * products[i][i]) {
                inverses[i] = 1 / Math.sqrt(pivot);
            } else {
                sound = Math.min(sound, i);
            }
        }
        double[][] coefficients = new double[sides.length][count];
        for (int k = 0; k < sides.length; k++) {
            double[] solution = coefficients[k];
            for (int i = 0; i < count; i++) {
                solution[i] = (sides[k][i] - Vectors.dot(lower[i], solution)) * inverses[i];
            }
            for (int i = count - 1; i >= 0; i--) {
                solution[i] *= inverses[i];
                for (int j = 0; j < i; j++) {
                    solution[j] -= lower[i][j] * solution[i];
                }
            }
        }
        return new Fit(coefficients, sound);
    }
}
