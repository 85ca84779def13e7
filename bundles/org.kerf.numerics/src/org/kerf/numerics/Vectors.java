package org.kerf.numerics;

/** Operations on whole vectors of unknowns. Sums run in a fixed order, so they are reproducible. */
public final class Vectors {
    private Vectors() {}

    /** Four sums run side by side, since each addition must wait for the last of its own. */
    public static double dot(double[] first, double[] second) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < first.length - 3; i += 4) {
            a += first[i] * second[i];
            b += first[i + 1] * second[i + 1];
            c += first[i + 2] * second[i + 2];
            d += first[i + 3] * second[i + 3];
        }
        for (; i < first.length; i++) {
            a += first[i] * second[i];
        }
        return a + b + (c + d);
    }

    /** A new vector: first + factor · second. */
    public static double[] sum(double[] first, double factor, double[] second) {
        double[] sum = new double[first.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + factor * second[i];
        }
        return sum;
    }

    /** Adds factor · second to the first, in place. */
    public static void add(double[] first, double factor, double[] second) {
        for (int i = 0; i < first.length; i++) {
            first[i] += factor * second[i];
        }
    }

    /** A new vector. */
    public static double[] times(double factor, double[] vector) {
        return sum(new double[vector.length], factor, vector);
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** The largest magnitude among the entries. */
    public static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
