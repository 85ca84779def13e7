package org.kerf.materials.plasticity.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;

/**
 * Hencky's strain ½ ln(I + 2 E) of Green's strain E, with its first two derivatives (Miehe and Lambrecht, 2001). E is
 * that of an intermediate shape, and the derivatives are by Green's strain of the shape at rest.
 */
final class LogarithmicStrain {
    /** Principal stretches that are closer than this are taken as equal in the second derivative. */
    private static final double EQUAL = 1e-5;

    /** A trial step may flatten a point. It gets a finite answer, and is rejected later. */
    private static final double LEAST_SQUARE = 1e-12;

    private final Vector axis;
    /** The squares of the principal stretches: along the axis, to its left, and zz. */
    private final double[] squares;

    private final Strain strain;
    /** Contracted with a change of the whole strain, these give that of E on its axes: 11, 22, zz and 12. */
    private final Stress[] measures;

    /** Takes E, and the map from the intermediate shape to that at rest. */
    LogarithmicStrain(Strain green, LinearMap back) {
        double half = (green.xx() - green.yy()) / 2;
        double radius = Math.sqrt(half * half + green.xy() * green.xy());
        double centre = 1 + green.xx() + green.yy();
        axis = radius == 0
                ? new Vector(1, 0)
                : (half > 0 ? new Vector(radius + half, green.xy()) : new Vector(green.xy(), radius - half)).unit();
        squares = new double[] {
            Math.max(LEAST_SQUARE, centre + 2 * radius),
            Math.max(LEAST_SQUARE, centre - 2 * radius),
            Math.max(LEAST_SQUARE, 1 + 2 * green.zz())
        };
        strain = of(green);
        measures = dyads(back.times(axis), back.times(axis.left()), back.zz());
    }

    static Strain of(Strain green) {
        return green.withPrincipal(value -> Math.log1p(Math.max(LEAST_SQUARE - 1, 2 * value)) / 2);
    }

    /** The inverse of {@link #of}. */
    static Strain green(Strain logarithmic) {
        return logarithmic.withPrincipal(value -> Math.expm1(2 * value) / 2);
    }

    Strain strain() {
        return strain;
    }

    /** The second Piola-Kirchhoff stress and its tangent, from an answer to the logarithmic strain. */
    MaterialLaw.Response pulledBack(MaterialLaw.Response answer) {
        double spread = squares[0] - squares[1];
        double secant = spread > 0 ? Math.log1p(spread / squares[1]) / spread : 1 / squares[1];
        double[] slopes = {1 / squares[0], 1 / squares[1], 1 / squares[2], 2 * secant};
        Stress[] units = dyads(axis, axis.left(), 1);
        double[] onAxes = answer.stress().inFrame(axis).components();
        double[][] moduli = curvature(onAxes, secant);
        Stress stress = Stress.ZERO;
        for (int j = 0; j < 4; j++) {
            stress = stress.plus(onAxes[j] * slopes[j], measures[j]);
            double[] column = answer.tangent()
                    .times(Strain.of(units[j].components()))
                    .inFrame(axis)
                    .components();
            for (int i = 0; i < 4; i++) {
                moduli[i][j] += slopes[i] * column[i] * slopes[j];
            }
        }
        double[] entries = new double[16];
        for (int i = 0; i < 4; i++) {
            Stress sum = Stress.ZERO;
            for (int j = 0; j < 4; j++) {
                sum = sum.plus(moduli[i][j], measures[j]);
            }
            double[] left = measures[i].components();
            double[] right = sum.components();
            for (int k = 0; k < entries.length; k++) {
                entries[k] += left[k / 4] * right[k % 4];
            }
        }
        return new MaterialLaw.Response(stress, new Tangent(entries), answer.plasticStrain(), answer.plasticWork());
    }

    /** The stress times the second derivative of the logarithm, by divided differences (Daleckii and Krein, 1965). */
    private double[][] curvature(double[] stress, double secant) {
        double[][] moduli = {new double[4], new double[4], new double[4], new double[4]};
        for (int i = 0; i < 3; i++) {
            moduli[i][i] = -2 * stress[i] / (squares[i] * squares[i]);
        }
        for (int i = 0; i < 2; i++) {
            double spread = squares[i] - squares[1 - i];
            double mean = squares[i] - spread / 3;
            double divided =
                    Math.abs(spread) > EQUAL * mean ? 2 * (1 / squares[i] - secant) / spread : -1 / (mean * mean);
            moduli[3][3] += 2 * stress[i] * divided;
            moduli[i][3] = 2 * stress[3] * divided;
            moduli[3][i] = moduli[i][3];
        }
        return moduli;
    }

    private static Stress[] dyads(Vector first, Vector second, double zz) {
        return new Stress[] {dyad(first, first), dyad(second, second), new Stress(0, 0, zz * zz, 0), dyad(first, second)
        };
    }

    private static Stress dyad(Vector first, Vector second) {
        return new Stress(
                first.x() * second.x(),
                first.y() * second.y(),
                0,
                (first.x() * second.y() + first.y() * second.x()) / 2);
    }
}
