package org.kerf.core.job;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;

/** Evaluates the user's fields at points that round-off, or a cell's straight side, may have put outside the body. */
public final class Inside {
    private static final double[] STEPS = {0, 1e-15, 1e-12, 1e-9};

    private Inside() {}

    /** Whether a field's peak on a line is only round-off, as where it should vanish there but not elsewhere. */
    public static boolean isRoundOff(double peak, Box box, ToDoubleFunction<Vector> magnitude) {
        return peak == 0
                || CellShape.QUADRILATERAL.rule(5).stream().anyMatch(point -> {
                    try {
                        return peak
                                < 1e-12
                                        * Math.abs(magnitude.applyAsDouble(box.centre()
                                                .plus(new Vector(
                                                        0.47 * point.xi() * box.width(),
                                                        0.43 * point.eta() * box.height()))));
                    } catch (InputException undefinedThere) {
                        return false;
                    }
                });
    }

    /** The value at the point; or, if a field refuses a point on or past the boundary, the value just inside. */
    public static <T> T evaluate(Boundary boundary, Vector point, Function<Vector, T> fields) {
        try {
            return fields.apply(point);
        } catch (InputException refusal) {
            Boundary.Foot foot = boundary.foot(point);
            double size = boundary.box().diagonal();
            if (foot.depth() <= STEPS[STEPS.length - 1] * size) {
                for (double step : STEPS) {
                    try {
                        return fields.apply(foot.point().minus(foot.normal().times(step * size)));
                    } catch (InputException stillOutside) {
                        // The next step goes further in.
                    }
                }
            }
            throw refusal;
        }
    }
}
