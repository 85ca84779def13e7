package org.kerf.core.internal.assembly;

import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Stress;

/**
 * The gradients of a piece's functions at one point. Unknowns are ux and uy of each function in turn. The points of a
 * piece share one array, since to fetch scattered ones takes longer than to multiply them.
 *
 * @param values from the first on, for each function its slopes by x and by y, and in a ring its value over the radius
 * @param width how many values each function has
 */
public record ShapeGradients(double[] values, int first, int count, int width) {
    static int width(Space space) {
        return space == Space.AXISYMMETRIC ? 3 : 2;
    }

    public static ShapeGradients of(Sample sample, Space space) {
        double[] values = new double[width(space) * sample.count()];
        write(sample, space, values, 0);
        return new ShapeGradients(values, 0, sample.count(), width(space));
    }

    /** Into the place of one of several points. */
    static void write(Sample sample, Space space, double[] values, int point) {
        int width = width(space);
        double radius = sample.position().x();
        // On the axis ux / x tends to the slope of ux.
        boolean onAxis = width > 2 && radius <= 1e-9 * Math.sqrt(Math.abs(sample.jacobian()));
        for (int i = 0; i < sample.count(); i++) {
            int at = width * (point * sample.count() + i);
            values[at] = sample.xSlope(i);
            values[at + 1] = sample.ySlope(i);
            if (width > 2) {
                values[at + 2] = onAxis ? sample.xSlope(i) : sample.value(i) / radius;
            }
        }
    }

    public double byX(int function) {
        return values[first + width * function];
    }

    public double byY(int function) {
        return values[first + width * function + 1];
    }

    public double hoop(int function) {
        return width == 2 ? 0 : values[first + width * function + 2];
    }

    public Gradient gradient(double[] local) {
        double xx = 0;
        double yx = 0;
        double xy = 0;
        double yy = 0;
        double round = 0;
        for (int i = 0, at = first; i < count; i++, at += width) {
            xx += values[at] * local[2 * i];
            yx += values[at] * local[2 * i + 1];
            xy += values[at + 1] * local[2 * i];
            yy += values[at + 1] * local[2 * i + 1];
            if (width > 2) {
                round += values[at + 2] * local[2 * i];
            }
        }
        return new Gradient(new Vector(xx, yx), new Vector(xy, yy), round);
    }

    /** The gradients in another shape, from the gradient there of the displacement back to this one. */
    ShapeGradients carried(Gradient back) {
        double[] carried = new double[width * count];
        for (int i = 0; i < count; i++) {
            carried[width * i] = (1 + back.byX().x()) * byX(i) + back.byX().y() * byY(i);
            carried[width * i + 1] = (1 + back.byY().y()) * byY(i) + back.byY().x() * byX(i);
            if (width > 2) {
                carried[width * i + 2] = (1 + back.hoop()) * hoop(i);
            }
        }
        return new ShapeGradients(carried, 0, count, width);
    }

    /** Room for the B matrix. Java makes it far faster so than as an array of two dimensions. */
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
        for (int i = 0, at = first; i < count; i++, at += width) {
            double x = values[at];
            double y = values[at + 1];
            rows[0][2 * i] = xByX * x;
            rows[0][2 * i + 1] = yByX * x;
            rows[1][2 * i] = xByY * y;
            rows[1][2 * i + 1] = yByY * y;
            rows[2][2 * i] = width == 2 ? 0 : round * values[at + 2];
            rows[2][2 * i + 1] = 0;
            rows[3][2 * i] = xByX * y + xByY * x;
            rows[3][2 * i + 1] = yByX * y + yByY * x;
        }
    }

    /** Adds Bᵀ σ times a volume. */
    void addForce(Gradient deformed, Stress stress, double volume, double[] force) {
        double xByX = 1 + deformed.byX().x();
        double yByX = deformed.byX().y();
        double xByY = deformed.byY().x();
        double yByY = 1 + deformed.byY().y();
        double xx = (xByX * stress.xx() + xByY * stress.xy()) * volume;
        double yx = (yByX * stress.xx() + yByY * stress.xy()) * volume;
        double xy = (xByX * stress.xy() + xByY * stress.yy()) * volume;
        double yy = (yByX * stress.xy() + yByY * stress.yy()) * volume;
        double round = (1 + deformed.hoop()) * stress.zz() * volume;
        for (int i = 0, at = first; i < count; i++, at += width) {
            force[2 * i] += xx * values[at] + xy * values[at + 1] + (width == 2 ? 0 : round * values[at + 2]);
            force[2 * i + 1] += yx * values[at] + yy * values[at + 1];
        }
    }

    /** Adds the lower triangle of the stiffness that a stress gives as it turns. */
    void addStressStiffness(Stress stress, double volume, double[][] local) {
        for (int i = 0; i < count; i++) {
            Vector traction = stress.traction(new Vector(byX(i), byY(i))).times(volume);
            for (int j = 0; j <= i; j++) {
                double entry = traction.x() * byX(j) + traction.y() * byY(j);
                local[2 * i][2 * j] += entry + volume * stress.zz() * hoop(i) * hoop(j);
                local[2 * i + 1][2 * j + 1] += entry;
            }
        }
    }
}
