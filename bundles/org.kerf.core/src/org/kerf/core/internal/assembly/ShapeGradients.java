package org.kerf.core.internal.assembly;

import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Stress;

/**
 * The gradients of a piece's functions at one point. Unknowns are ux and uy of each function in turn.
 *
 * @param hoop each function over the radius; empty in the plane
 */
public record ShapeGradients(double[] byX, double[] byY, double[] hoop) {
    private static final double[] NONE = {};

    public static ShapeGradients of(Sample sample, Space space) {
        int count = sample.count();
        ShapeGradients slopes = new ShapeGradients(
                new double[count], new double[count], space == Space.AXISYMMETRIC ? new double[count] : NONE);
        for (int i = 0; i < count; i++) {
            slopes.byX[i] = sample.xSlope(i);
            slopes.byY[i] = sample.ySlope(i);
        }
        double radius = sample.position().x();
        for (int i = 0; i < slopes.hoop.length; i++) {
            // On the axis ux / x tends to the slope of ux.
            slopes.hoop[i] = radius <= 1e-9 * Math.sqrt(Math.abs(sample.jacobian()))
                    ? sample.xSlope(i)
                    : sample.value(i) / radius;
        }
        return slopes;
    }

    public double hoop(int function) {
        return hoop.length == 0 ? 0 : hoop[function];
    }

    public Gradient gradient(double[] local) {
        double xx = 0;
        double yx = 0;
        double xy = 0;
        double yy = 0;
        double round = 0;
        for (int i = 0; i < byX.length; i++) {
            xx += byX[i] * local[2 * i];
            yx += byX[i] * local[2 * i + 1];
            xy += byY[i] * local[2 * i];
            yy += byY[i] * local[2 * i + 1];
        }
        for (int i = 0; i < hoop.length; i++) {
            round += hoop[i] * local[2 * i];
        }
        return new Gradient(new Vector(xx, yx), new Vector(xy, yy), round);
    }

    static double[][] blankRows(int unknowns) {
        return new double[][] {new double[unknowns], new double[unknowns], new double[unknowns], new double[unknowns]};
    }

    /** Fills the B matrix, of the rows xx, yy, zz and engineering shear, for a body that is deformed so far. */
    void rows(Gradient deformed, double[][] rows) {
        double xByX = 1 + deformed.byX().x();
        double yByX = deformed.byX().y();
        double xByY = deformed.byY().x();
        double yByY = 1 + deformed.byY().y();
        double round = 1 + deformed.hoop();
        for (int i = 0; i < byX.length; i++) {
            rows[0][2 * i] = xByX * byX[i];
            rows[0][2 * i + 1] = yByX * byX[i];
            rows[1][2 * i] = xByY * byY[i];
            rows[1][2 * i + 1] = yByY * byY[i];
            rows[2][2 * i] = hoop.length == 0 ? 0 : round * hoop[i];
            rows[2][2 * i + 1] = 0;
            rows[3][2 * i] = xByX * byY[i] + xByY * byX[i];
            rows[3][2 * i + 1] = yByX * byY[i] + yByY * byX[i];
        }
    }

    /** Adds Bᵀ σ times a volume. */
    void addForce(Gradient deformed, Stress stress, double volume, double[] force) {
        Vector onX = deformed.carry(new Vector(stress.xx(), stress.xy()));
        Vector onY = deformed.carry(new Vector(stress.xy(), stress.yy()));
        double xx = onX.x() * volume;
        double yx = onX.y() * volume;
        double xy = onY.x() * volume;
        double yy = onY.y() * volume;
        double round = (1 + deformed.hoop()) * stress.zz() * volume;
        for (int i = 0; i < byX.length; i++) {
            force[2 * i] += xx * byX[i] + xy * byY[i] + (hoop.length == 0 ? 0 : round * hoop[i]);
            force[2 * i + 1] += yx * byX[i] + yy * byY[i];
        }
    }

    /** Adds the lower triangle of the stiffness that a stress gives as it turns. */
    void addStressStiffness(Stress stress, double volume, double[][] local) {
        for (int i = 0; i < byX.length; i++) {
            Vector traction = stress.traction(new Vector(byX[i], byY[i])).times(volume);
            for (int j = 0; j <= i; j++) {
                double entry = traction.x() * byX[j] + traction.y() * byY[j];
                local[2 * i][2 * j] += entry + volume * stress.zz() * hoop(i) * hoop(j);
                local[2 * i + 1][2 * j + 1] += entry;
            }
        }
    }
}
