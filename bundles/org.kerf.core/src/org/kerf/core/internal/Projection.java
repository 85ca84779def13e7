package org.kerf.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.Monomials;
import org.kerf.numerics.Vectors;

/** The least-squares fit of values over a piece by polynomials of low degree, and any further modes. */
final class Projection {
    private final int degree;
    private final Function<Vector, double[]> furtherModes;
    private final Vector centre;
    private final double scale;
    private final List<double[]> polynomials = new ArrayList<>();
    private final List<double[]> coefficients = new ArrayList<>();

    /** The values at a quadrature point. */
    record Reading(Vector position, double volume, double[] values) {}

    Projection(List<Reading> readings, int degree, Function<Vector, double[]> furtherModes) {
        this.degree = degree;
        this.furtherModes = furtherModes;
        Box box = Box.around(readings.stream().map(Reading::position).toList());
        centre = box.centre();
        scale = box.diagonal() > 0 ? box.diagonal() : 1;
        List<double[]> monomials =
                readings.stream().map(reading -> monomials(reading.position)).toList();
        double volume = readings.stream().mapToDouble(Reading::volume).sum();
        ToDoubleBiFunction<double[], double[]> product = (first, second) -> IntStream.range(0, readings.size())
                .mapToDouble(i -> readings.get(i).volume
                        * Vectors.dot(first, monomials.get(i))
                        * Vectors.dot(second, monomials.get(i)))
                .sum();
        // Gram-Schmidt, dropping what a sliver cannot tell apart.
        int count = monomials.get(0).length;
        for (int k = 0; k < count; k++) {
            double[] next = new double[count];
            next[k] = 1;
            for (double[] earlier : polynomials) {
                next = Vectors.sum(next, -product.applyAsDouble(next, earlier), earlier);
            }
            double squared = product.applyAsDouble(next, next);
            if (squared > 1e-10 * volume) {
                double[] unit = Vectors.sum(new double[count], 1 / Math.sqrt(squared), next);
                double[] sum = new double[readings.get(0).values.length];
                for (int i = 0; i < readings.size(); i++) {
                    sum = Vectors.sum(
                            sum, readings.get(i).volume * Vectors.dot(unit, monomials.get(i)), readings.get(i).values);
                }
                polynomials.add(unit);
                coefficients.add(sum);
            }
        }
    }

    double[] at(Vector position) {
        double[] monomials = monomials(position);
        double[] fitted = new double[coefficients.get(0).length];
        for (int k = 0; k < polynomials.size(); k++) {
            fitted = Vectors.sum(fitted, Vectors.dot(polynomials.get(k), monomials), coefficients.get(k));
        }
        return fitted;
    }

    private double[] monomials(Vector position) {
        Vector offset = position.minus(centre).times(1 / scale);
        double[] modes = furtherModes.apply(position);
        double[] values = Monomials.at(offset.x(), offset.y(), degree, modes.length);
        System.arraycopy(modes, 0, values, values.length - modes.length, modes.length);
        return values;
    }
}
