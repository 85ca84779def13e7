package org.kerf.core.geometry;

import java.util.List;

/** A patch: the image of the unit square. Its sides are v = 0, u = 1, v = 1 and u = 0, in that order. */
public interface Surface {
    /** The position, with the denominator of the rational map there. */
    ControlPoint at(double u, double v);

    /** The name of a side. */
    String edge(int side);

    /** Along u for direction 0, and along v for 1. A map that is no spline has one span. */
    default Knots knots(int direction) {
        return Knots.bezier(1);
    }

    /** The control points, with u running fastest; none if the map is no spline. */
    default List<ControlPoint> net() {
        return List.of();
    }

    /** The point at a parameter along a side, which rises with u or v. */
    default Vector onSide(int side, double along) {
        double across = side == 1 || side == 2 ? 1 : 0;
        return (side % 2 == 0 ? at(along, across) : at(across, along)).position();
    }

    /** The signed area that a unit of parameter area has near a point inside. */
    default double stretch(double u, double v) {
        double step = 1e-5;
        return at(u + step, v)
                        .position()
                        .minus(at(u - step, v).position())
                        .cross(at(u, v + step).position().minus(at(u, v - step).position()))
                / (4 * step * step);
    }
}
