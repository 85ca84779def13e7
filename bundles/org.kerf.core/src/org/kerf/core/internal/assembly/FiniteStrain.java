package org.kerf.core.internal.assembly;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.PointState;

/**
 * Kinematics for laws of finite strain. An eigenstrain ε⁰ is logarithmic there, and is split off by F = Fm exp(ε⁰)
 * (Lu and Pister, 1975).
 */
public final class FiniteStrain {
    /** A trial step may flatten a point. It gets a finite answer, and is rejected later. */
    static final double LEAST_VOLUME = 1e-6;

    private FiniteStrain() {}

    /** Hencky's strain, of Green's. */
    static Strain logarithmic(Strain green) {
        return green.withPrincipal(value -> Math.log1p(Math.max(LEAST_VOLUME * LEAST_VOLUME - 1, 2 * value)) / 2);
    }

    /** Green's strain, of Hencky's. */
    static Strain green(Strain logarithmic) {
        return logarithmic.withPrincipal(value -> Math.expm1(2 * value) / 2);
    }

    /** exp(-ε⁰) - I, which takes the eigenstrain out. In plane stress the material finds its own strain zz. */
    static Gradient relief(Space space, Strain eigenstrain) {
        Strain relief = eigenstrain.withPrincipal(value -> Math.expm1(-value));
        return new Gradient(
                new Vector(relief.xx(), relief.xy()),
                new Vector(relief.xy(), relief.yy()),
                space == Space.PLANE_STRESS ? 0 : relief.zz());
    }

    /** Fm - I. */
    static Gradient mechanical(Gradient whole, Gradient relief) {
        return new Gradient(
                whole.byX().plus(whole.carry(relief.byX())),
                whole.byY().plus(whole.carry(relief.byY())),
                whole.hoop() + relief.hoop() * (1 + whole.hoop()));
    }

    /** F⁻¹ - I. */
    public static Gradient inverse(Gradient gradient) {
        double area = gradient.areaRatio();
        return new Gradient(
                new Vector((1 + gradient.byY().y()) / area - 1, -gradient.byX().y() / area),
                new Vector(-gradient.byY().x() / area, (1 + gradient.byX().x()) / area - 1),
                1 / (1 + gradient.hoop()) - 1);
    }

    /** J - 1, with all its digits. */
    static double swelling(Gradient gradient) {
        Vector byX = gradient.byX();
        Vector byY = gradient.byY();
        double area = byX.x() + byY.y() + byX.x() * byY.y() - byX.y() * byY.x();
        return area + gradient.hoop() * (1 + area);
    }

    /** The true stress. The stretch is that which the law saw, and only the rotation is the displacement's. */
    static Stress cauchy(Gradient mechanical, Strain strain, Strain eigenstrain, Stress second) {
        Strain stretch = logarithmic(strain).withPrincipal(Math::expm1);
        Stress unturned = new Gradient(
                        new Vector(stretch.xx(), stretch.xy()), new Vector(stretch.xy(), stretch.yy()), 0)
                .cauchy(second, strain.zz());
        Vector axis = mechanical
                .carry(new Vector(1, 0))
                .plus(mechanical.carry(new Vector(0, 1)).right())
                .unit();
        return Stress.ZERO.plus(Math.exp(-eigenstrain.trace()), unturned.inFrame(new Vector(axis.x(), -axis.y())));
    }

    /** The stress that works on the eigenstrain: at finite strain the symmetric part of Mandel's, C S. */
    public static Stress onEigenstrain(PointState state) {
        Stress stress = state.response().stress();
        if (!state.point().large() || !state.law().isFiniteStrain()) {
            return stress;
        }
        Strain strain = state.strain();
        double shear = strain.xy() * stress.xy();
        return stress.plus(
                2,
                new Stress(
                        strain.xx() * stress.xx() + shear,
                        strain.yy() * stress.yy() + shear,
                        strain.zz() * stress.zz(),
                        (stress.xy() * (strain.xx() + strain.yy()) + strain.xy() * (stress.xx() + stress.yy())) / 2));
    }
}
