package org.kerf.meshing.internal;

import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Arguments;
import org.kerf.model.problem.Wording;

/** Part or all of a ring or a disc. */
public final class Sector extends Patch {
    private final Vector centre;
    private final double inner;
    private final double outer;
    private final List<Double> angles;

    public Sector(Arguments arguments) {
        super("start", "outer", "end", "inner");
        centre = arguments.point("center");
        inner = arguments.number("inner");
        outer = arguments.number("outer");
        angles = arguments.list("angles", Double.class);
        if (outer - inner <= 1e-9 * outer) {
            throw arguments.error("outer", "the outer radius is not above the inner; make it so");
        }
        double sweep = Math.abs(angles.get(1) - angles.get(0));
        if (sweep < 1e-6 || sweep > 360 + 1e-9) {
            throw arguments.error(
                    "angles",
                    "the angles span " + Wording.number(sweep) + " degrees; make that above 0 and at most 360");
        }
    }

    @Override
    Vector at(double u, double v) {
        return centre.plus(Vector.polar(Math.toRadians((1 - v) * angles.get(0) + v * angles.get(1)))
                .times((1 - u) * inner + u * outer));
    }
}
