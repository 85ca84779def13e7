package org.kerf.core.mechanics;

/** A strain tensor. Its shear is the tensor component: half the engineering shear. */
public record Strain(double xx, double yy, double zz, double xy) {
    public static final Strain ZERO = new Strain(0, 0, 0, 0);

    /** From xx, yy, zz and xy. */
    public static Strain of(double[] components) {
        return new Strain(components[0], components[1], components[2], components[3]);
    }

    public double[] components() {
        return new double[] {xx, yy, zz, xy};
    }

    public double trace() {
        return xx + yy + zz;
    }

    public Strain withZz(double value) {
        return new Strain(xx, yy, value, xy);
    }

    public Strain plus(double factor, Strain other) {
        return new Strain(
                xx + factor * other.xx, yy + factor * other.yy, zz + factor * other.zz, xy + factor * other.xy);
    }
}
