package org.kerf.numerics;

/** Operations on whole vectors of unknowns. Sums run in index order, so they are reproducible. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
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
