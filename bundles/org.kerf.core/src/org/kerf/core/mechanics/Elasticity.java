package org.kerf.core.mechanics;

/** Isotropic linear elasticity. */
public record Elasticity(double modulus, double poisson) {
    public static Elasticity fromBulkAndShear(double bulk, double shear) {
        return new Elasticity(9 * bulk * shear / (3 * bulk + shear), (3 * bulk - 2 * shear) / (6 * bulk + 2 * shear));
    }

    public double shear() {
        return modulus / (2 * (1 + poisson));
    }

    public double bulk() {
        return modulus / (3 * (1 - 2 * poisson));
    }

    /** Whether plain elements would lock, were the material confined. */
    public boolean isNearlyIncompressible() {
        return poisson > 0.45;
    }

    /** E′, for which J = K² / E′. The field near a circular front is one of plane strain. */
    public double planeModulus(Space space) {
        return space == Space.PLANE_STRESS ? modulus : modulus / (1 - poisson * poisson);
    }

    /** Kolosov's constant κ. */
    public double kolosov(Space space) {
        return space == Space.PLANE_STRESS ? (3 - poisson) / (1 + poisson) : 3 - 4 * poisson;
    }

    public Stress stress(Strain strain) {
        double twice = 2 * shear();
        double mean = lame() * strain.trace();
        return new Stress(
                mean + twice * strain.xx(),
                mean + twice * strain.yy(),
                mean + twice * strain.zz(),
                twice * strain.xy());
    }

    public Strain strain(Stress stress) {
        double twice = 2 * shear();
        double mean = poisson / modulus * (stress.xx() + stress.yy() + stress.zz());
        return new Strain(
                stress.xx() / twice - mean,
                stress.yy() / twice - mean,
                stress.zz() / twice - mean,
                stress.xy() / twice);
    }

    public Tangent tangent() {
        return Tangent.isotropic(bulk(), shear());
    }

    private double lame() {
        return 2 * shear() * poisson / (1 - 2 * poisson);
    }
}
