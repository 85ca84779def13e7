package org.kerf.core.mechanics;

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

    public double get(int row, int column) {
        return entries[SIZE * row + column];
    }

    /** The tangent when the strain zz adjusts to keep the stress zz at zero. */
    public Tangent inPlaneStress() {
        double[] condensed = new double[SIZE * SIZE];
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                condensed[SIZE * row + column] = get(row, column) - get(row, ZZ) * get(ZZ, column) / get(ZZ, ZZ);
            }
        }
        return new Tangent(condensed);
    }
}
