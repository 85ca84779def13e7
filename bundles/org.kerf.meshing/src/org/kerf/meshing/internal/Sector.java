package org.kerf.meshing.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.geometry.ControlPoint;
import org.kerf.core.geometry.Knots;
import org.kerf.core.geometry.NurbsPatch;
import org.kerf.core.geometry.Surface;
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

    /** Arcs of at most a quarter turn, each a rational parabola. */
    @Override
    public List<Surface> surfaces() {
        double sweep = Math.toRadians(Math.abs(angles.get(1) - angles.get(0)));
        int arcs = (int) Math.ceil(sweep / (Math.PI / 2) - 1e-9);
        List<ControlPoint> net = IntStream.range(0, 4 * arcs + 2)
                .mapToObj(k -> {
                    double weight = k / 2 % 2 == 0 ? 1 : Math.cos(sweep / arcs / 2);
                    return new ControlPoint(centre.toward(at(k % 2, k / 2 / (2.0 * arcs)), 1 / weight), weight);
                })
                .toList();
        double[] around = IntStream.range(0, 2 * arcs + 4)
                .mapToDouble(k -> Math.min(1, Math.max(0, k - 1) / 2 / (double) arcs))
                .toArray();
        return List.of(new NurbsPatch(Knots.bezier(1), new Knots(2, around), net, names()));
    }
}
