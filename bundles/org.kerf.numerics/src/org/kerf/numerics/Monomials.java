package org.kerf.numerics;

/** The powers 1, x, y, x², x y, y², and so on, in that order. */
public final class Monomials {
    private Monomials() {}

    /** How many there are up to a total degree. */
    public static int count(int degree) {
        return (degree + 1) * (degree + 2) / 2;
    }

    /** Their values, in an array with room for some more terms. */
    public static double[] at(double x, double y, int degree, int room) {
        double[] values = new double[count(degree) + room];
        values[0] = 1;
        for (int total = 1; total <= degree; total++) {
            int first = count(total - 1);
            for (int power = 0; power < total; power++) {
                values[first + power] = x * values[first - total + power];
            }
            values[first + total] = y * values[first - 1];
        }
        return values;
    }
}
