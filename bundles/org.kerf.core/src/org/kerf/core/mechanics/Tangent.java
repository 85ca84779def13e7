package org.kerf.core.mechanics;

import java.util.Arrays;
import org.kerf.numerics.DenseFactors;
import org.kerf.numerics.Vectors;

/** The derivative of stress by strain. Rows and columns are xx, yy, zz, xy; the last column is by engineering shear. */
public final class Tangent {
    private static final int SIZE = 4;
    private static final int ZZ = 2;

    private final double[] entries;

    /** From sixteen entries, row by row. */
    public Tangent(double... entries) {
        if (entries.length != SIZE * SIZE) {
            throw new IllegalArgumentException("a tangent has 16 entries, not " + entries.length);
        }
        this.entries = entries.clone();
    }

    /** A copy, to be changed before anyone sees it. */
    private Tangent(Tangent other) {
        entries = other.entries.clone();
    }

    private Tangent(double normal, double lame, double shear) {
        entries = new double[] {normal, lame, lame, 0, lame, normal, lame, 0, lame, lame, normal, 0, 0, 0, 0, shear};
    }

    public double get(int row, int column) {
        return entries[SIZE * row + column];
    }

    /** The stress that this stiffness gives a strain. */
    public Stress times(Strain strain) {
        return new Stress(times(0, strain), times(1, strain), times(ZZ, strain), times(3, strain));
    }

    private double times(int row, Strain strain) {
        return get(row, 0) * strain.xx()
                + get(row, 1) * strain.yy()
                + get(row, ZZ) * strain.zz()
                + 2 * get(row, 3) * strain.xy();
    }

    /** The strain that this stiffness needs for a stress. */
    public Strain solve(Stress stress) {
        double[][] rows = new double[SIZE][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(entries, SIZE * row, SIZE * (row + 1)));
        double[] strain = new DenseFactors(rows).solve(stress.components());
        return new Strain(strain[0], strain[1], strain[ZZ], strain[3] / 2);
    }

    /** Whether no entry differs from the other's by over a millionth of the largest. */
    public boolean isNear(Tangent other) {
        return Vectors.largest(Vectors.sum(entries, -1, other.entries)) <= 1e-6 * Vectors.largest(entries);
    }

    /**
     * How far the stiffness in the plane varies with direction, over its least shear modulus: 1 if it is isotropic, and
     * about E1 / E2 for a ply. It is made of the invariants of Tsai and Pagano (1968).
     *
     * @since 0.2
     */
    public double anisotropy() {
        double deviatoric = (get(0, 0) + get(1, 1) - 2 * get(0, 1)) / 8;
        double shear = deviatoric + get(3, 3) / 2;
        double twofold = Math.hypot((get(0, 0) - get(1, 1)) / 2, get(0, 3) + get(1, 3));
        double fourfold = Math.hypot(deviatoric - get(3, 3) / 2, (get(0, 3) - get(1, 3)) / 2);
        return (shear + fourfold + twofold / 2) / (shear - fourfold);
    }

    /** The tangent when the strain zz adjusts to keep the stress zz at zero. */
    public Tangent inPlaneStress() {
        double negligible = 1e-13 * (Math.abs(get(0, 0)) + Math.abs(get(1, 1)));
        Tangent condensed = new Tangent(this);
        for (int row = 0; row < SIZE && get(ZZ, ZZ) > negligible; row++) {
            for (int column = 0; column < SIZE; column++) {
                condensed.entries[SIZE * row + column] -= get(row, ZZ) * get(ZZ, column) / get(ZZ, ZZ);
            }
        }
        return condensed;
    }

    /** The symmetric part for a sign of 1, and the skew part for -1. */
    public Tangent meanWithTranspose(int sign) {
        double[] mean = new double[SIZE * SIZE];
        Arrays.setAll(mean, k -> (entries[k] + sign * get(k % SIZE, k / SIZE)) / 2);
        return new Tangent(mean);
    }

    /** This plus factor · first ⊗ second. */
    public Tangent plus(double factor, Stress first, Stress second) {
        Tangent sum = new Tangent(this);
        sum.addToRow(0, factor * first.xx(), second);
        sum.addToRow(1, factor * first.yy(), second);
        sum.addToRow(ZZ, factor * first.zz(), second);
        sum.addToRow(3, factor * first.xy(), second);
        return sum;
    }

    private void addToRow(int row, double factor, Stress stress) {
        entries[SIZE * row] += factor * stress.xx();
        entries[SIZE * row + 1] += factor * stress.yy();
        entries[SIZE * row + ZZ] += factor * stress.zz();
        entries[SIZE * row + 3] += factor * stress.xy();
    }

    /** That of an isotropic solid with these moduli. */
    public static Tangent isotropic(double bulk, double shear) {
        double lame = bulk - 2 * shear / 3;
        return new Tangent(lame + 2 * shear, lame, shear);
    }
}
