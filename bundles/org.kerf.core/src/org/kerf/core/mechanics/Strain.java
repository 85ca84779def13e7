package org.kerf.core.mechanics;

/** A strain tensor. Its shear is the tensor component: half the engineering shear. */
public record Strain(double xx, double yy, double zz, double xy) {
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
