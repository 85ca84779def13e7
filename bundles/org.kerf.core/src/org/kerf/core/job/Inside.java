package org.kerf.core.job;

import java.util.function.Function;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;

/** Evaluates the user's fields at points that round-off, or a cell's straight side, may have put outside the body. */
public final class Inside {
    private static final double[] STEPS = {0, 1e-15, 1e-12, 1e-9};

    private Inside() {}

    /** The value at the point; or, if a field refuses a point on or past the boundary, the value just inside. */
    public static <T> T evaluate(Boundary boundary, Vector point, Function<Vector, T> fields) {
        InputException refusal = null;
        Boundary.Foot foot = null;
        double size = boundary.box().diagonal();
        for (int attempt = -1; attempt < STEPS.length; attempt++) {
            try {
                return fields.apply(
                        foot == null ? point : foot.point().minus(foot.normal().times(STEPS[attempt] * size)));
            } catch (InputException failure) {
                if (foot == null) {
                    refusal = failure;
                    foot = boundary.foot(point);
                }
            }
            if (foot.depth() > STEPS[STEPS.length - 1] * size) {
                break;
            }
        }
        throw refusal;
    }
}
