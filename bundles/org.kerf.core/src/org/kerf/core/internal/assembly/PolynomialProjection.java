package org.kerf.core.internal.assembly;

import java.util.Arrays;
import java.util.function.Function;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.Monomials;
import org.kerf.numerics.Vectors;

/** Polynomials of low degree and any further functions, orthonormal over the quadrature points of a piece. */
public final class PolynomialProjection {
    private final int degree;
    private final Function<Vector, double[]> further;
    private final Vector centre;
    private final double scale;
    private final double[] volumes;

    /** Mode after mode, its values at the points and then its share of each term. */
    private final double[] modes;

    private final int stride;
    private int count;

    PolynomialProjection(Vector[] positions, double[] volumes, int degree, Function<Vector, double[]> further) {
        this.degree = degree;
        this.further = further;
        this.volumes = volumes;
        Vector sum = Vector.ZERO;
        double volume = 0;
        for (int point = 0; point < positions.length; point++) {
            sum = sum.plus(positions[point]);
            volume += volumes[point];
        }
        centre = sum.times(1.0 / positions.length);
        double reach = 0;
        for (Vector position : positions) {
            reach = Math.max(reach, centre.distance(position));
        }
        scale = reach > 0 ? 2 * reach : 1;
        double[][] terms = new double[positions.length][];
        for (int point = 0; point < positions.length; point++) {
            terms[point] = terms(positions[point]);
        }
        stride = positions.length + terms[0].length;
        modes = new double[stride * terms[0].length];
        for (int term = 0; term < terms[0].length; term++) {
            addMode(terms, term, volume);
        }
    }

    /** A step of Gram-Schmidt, which drops what a sliver cannot tell apart. */
    private void addMode(double[][] terms, int term, double volume) {
        double[] fresh = new double[stride];
        for (int point = 0; point < terms.length; point++) {
            fresh[point] = terms[point][term];
        }
        fresh[terms.length + term] = 1;
        for (int mode = 0; mode < count; mode++) {
            add(fresh, -product(mode, fresh), mode);
        }
        double squared = 0;
        for (int point = 0; point < terms.length; point++) {
            squared += volumes[point] * fresh[point] * fresh[point];
        }
        if (squared > 1e-10 * volume) {
            System.arraycopy(Vectors.times(1 / Math.sqrt(squared), fresh), 0, modes, stride * count++, stride);
        }
    }

    public int count() {
        return count;
    }

    /** A mode at a quadrature point. */
    double value(int mode, int point) {
        return modes[stride * mode + point];
    }

    /** Each mode at a position. */
    public double[] at(Vector position) {
        double[] terms = terms(position);
        double[] values = new double[count];
        for (int mode = 0; mode < count; mode++) {
            for (int term = 0; term < terms.length; term++) {
                values[mode] += modes[stride * mode + volumes.length + term] * terms[term];
            }
        }
        return values;
    }

    /** How much of each mode the fit of values at the quadrature points has. */
    public double[] coefficients(double[] values) {
        double[] coefficients = new double[count];
        Arrays.setAll(coefficients, mode -> product(mode, values));
        return coefficients;
    }

    /** The weight of each quadrature point's value in the least-squares fit at a position. */
    double[] weights(Vector position) {
        double[] values = at(position);
        double[] weights = new double[volumes.length];
        for (int mode = 0; mode < count; mode++) {
            add(weights, values[mode], mode);
        }
        for (int point = 0; point < weights.length; point++) {
            weights[point] *= volumes[point];
        }
        return weights;
    }

    /** The fit of values at the quadrature points, less those values. */
    double[] change(double[] values) {
        double[] change = new double[values.length];
        for (int point = 0; point < change.length; point++) {
            change[point] = -values[point];
        }
        for (int mode = 0; mode < count; mode++) {
            add(change, product(mode, values), mode);
        }
        return change;
    }

    /** Adds as much of a mode as the sum has room for. */
    private void add(double[] sum, double factor, int mode) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * modes[stride * mode + k];
        }
    }

    private double product(int mode, double[] values) {
        double sum = 0;
        for (int point = 0; point < volumes.length; point++) {
            sum += volumes[point] * modes[stride * mode + point] * values[point];
        }
        return sum;
    }

    private double[] terms(Vector position) {
        double[] more = further.apply(position);
        double[] values = Monomials.at(
                (position.x() - centre.x()) / scale, (position.y() - centre.y()) / scale, degree, more.length);
        System.arraycopy(more, 0, values, values.length - more.length, more.length);
        return values;
    }
}
