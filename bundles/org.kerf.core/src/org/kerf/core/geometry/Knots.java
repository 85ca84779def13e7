package org.kerf.core.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/** An open knot vector on [0, 1], with its B-splines. */
public record Knots(int degree, double[] values) {
    /** One span. */
    public static Knots bezier(int degree) {
        return new Knots(
                degree,
                IntStream.range(0, 2 * degree + 2)
                        .mapToDouble(k -> k > degree ? 1 : 0)
                        .toArray());
    }

    /** From values on any interval, or an {@link InputException} that says what is wrong with them. */
    public static Knots checked(int degree, double[] values) {
        int last = values.length - 1;
        if (degree < 1
                || values.length < 2L * degree + 2
                || values[0] != values[degree]
                || values[last] != values[last - degree]
                || !(values[last] > values[0])) {
            throw new InputException("these knots are not open for degree " + degree + "; give the first and the last "
                    + (degree + 1) + " times each");
        }
        for (int k = 1; k <= last; k++) {
            if (!(values[k] >= values[k - 1])) {
                throw new InputException("the knots go back at " + Wording.number(values[k]) + "; put them in order");
            }
            if (k + degree < last && values[k] == values[k + degree]) {
                throw new InputException("the knot " + Wording.number(values[k])
                        + " is repeated so often that the patch falls apart; give it at most " + degree + " times");
            }
        }
        return new Knots(
                degree,
                Arrays.stream(values)
                        .map(value -> (value - values[0]) / (values[last] - values[0]))
                        .toArray());
    }

    /** How many functions there are. */
    public int count() {
        return values.length - degree - 1;
    }

    /** The knots, each once. */
    public double[] breaks() {
        return Arrays.stream(values).distinct().toArray();
    }

    /** The first of the degree + 1 functions that are not zero at a parameter. */
    public int first(double parameter) {
        int low = degree;
        int high = count();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (values[middle] <= parameter) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low - degree;
    }

    /** Those functions, and then their slopes, by Cox and de Boor's recurrence. */
    public double[] evaluate(int first, double parameter) {
        double[] result = new double[2 * degree + 2];
        result[0] = 1;
        int span = first + degree;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            double earlier = 0;
            for (int k = 0; k < order; k++) {
                double right = values[span + k + 1];
                double left = values[span + k + 1 - order];
                double share = result[k] / (right - left);
                result[k] = carried + (right - parameter) * share;
                result[degree + 1 + k] = order * (earlier - share);
                carried = (parameter - left) * share;
                earlier = share;
            }
            result[order] = carried;
            result[degree + 1 + order] = order * earlier;
        }
        return result;
    }

    /** Greville's abscissa, where a function's coefficient is the value of a linear field. */
    public double greville(int function) {
        return Arrays.stream(values, function + 1, function + degree + 1)
                .average()
                .orElseThrow();
    }
}
