package org.kerf.core.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private final List<double[]> polynomials = new ArrayList<>();
    private final List<double[]> atPoints = new ArrayList<>();

    PolynomialProjection(Vector[] positions, double[] volumes, int degree, Function<Vector, double[]> further) {
        this.degree = degree;
        this.further = further;
        this.volumes = volumes;
        centre = Vector.mean(List.of(positions));
        double reach =
                Arrays.stream(positions).mapToDouble(centre::distance).max().orElseThrow();
        scale = reach > 0 ? 2 * reach : 1;
        double[][] terms = new double[positions.length][];
        Arrays.setAll(terms, point -> terms(positions[point]));
        double volume = Arrays.stream(volumes).sum();
        // Gram-Schmidt, dropping what a sliver cannot tell apart.
        for (int term = 0; term < terms[0].length; term++) {
            double[] polynomial = new double[terms[0].length];
            polynomial[term] = 1;
            double[] values = new double[positions.length];
            Arrays.setAll(values, point -> Vectors.dot(polynomial, terms[point]));
            for (int mode = 0; mode < count(); mode++) {
                double share = product(atPoints.get(mode), values);
                Vectors.add(polynomial, -share, polynomials.get(mode));
                Vectors.add(values, -share, atPoints.get(mode));
            }
            double squared = product(values, values);
            if (squared > 1e-10 * volume) {
                polynomials.add(Vectors.times(1 / Math.sqrt(squared), polynomial));
                atPoints.add(Vectors.times(1 / Math.sqrt(squared), values));
            }
        }
    }

    public int count() {
        return polynomials.size();
    }

    /** A mode at a quadrature point. */
    double value(int mode, int point) {
        return atPoints.get(mode)[point];
    }

    /** Each mode at a position. */
    public double[] at(Vector position) {
        double[] terms = terms(position);
        double[] values = new double[count()];
        Arrays.setAll(values, mode -> Vectors.dot(polynomials.get(mode), terms));
        return values;
    }

    /** How much of each mode the fit of values at the quadrature points has. */
    public double[] coefficients(double[] values) {
        return atPoints.stream().mapToDouble(mode -> product(mode, values)).toArray();
    }

    /** The weight of each quadrature point's value in the least-squares fit at a position. */
    double[] weights(Vector position) {
        double[] terms = terms(position);
        double[] weights = new double[volumes.length];
        for (int mode = 0; mode < count(); mode++) {
            Vectors.add(weights, Vectors.dot(polynomials.get(mode), terms), atPoints.get(mode));
        }
        Arrays.setAll(weights, point -> weights[point] * volumes[point]);
        return weights;
    }

    /** The fit of values at the quadrature points, less those values. */
    double[] change(double[] values) {
        double[] change = Vectors.times(-1, values);
        for (int mode = 0; mode < atPoints.size(); mode++) {
            Vectors.add(change, product(atPoints.get(mode), values), atPoints.get(mode));
        }
        return change;
    }

    private double product(double[] first, double[] second) {
        double sum = 0;
        for (int point = 0; point < volumes.length; point++) {
            sum += volumes[point] * first[point] * second[point];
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
