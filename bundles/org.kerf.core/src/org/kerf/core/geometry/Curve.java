package org.kerf.core.geometry;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A named stretch of boundary, with the body on its left.
 *
 * @param path the point for each parameter from 0 to 1
 * @param chords how many equal steps of the parameter follow it closely; 1 says that it is straight
 */
public record Curve(String name, DoubleFunction<Vector> path, int chords) {
    public static Curve line(String name, Vector from, Vector to) {
        return new Curve(name, fraction -> fraction == 1 ? to : from.toward(to, fraction), 1);
    }

    /** An arc from an angle through a sweep, both in radians and anticlockwise. */
    public static Curve arc(String name, Vector centre, double radius, double start, double sweep) {
        int chords = Math.max(4, (int) Math.ceil(Math.abs(sweep) * 16));
        return new Curve(
                name,
                fraction -> centre.plus(Vector.polar(start + fraction * sweep).times(radius)),
                chords);
    }

    public Vector at(double parameter) {
        return path.apply(parameter);
    }

    public boolean isStraight() {
        return chords == 1;
    }

    /** The unit tangent. */
    public Vector direction(double parameter) {
        double step = isStraight() ? 1 : 1e-5;
        return at(Math.min(1, parameter + step))
                .minus(at(Math.max(0, parameter - step)))
                .unit();
    }

    public Curve reversed() {
        return new Curve(name, parameter -> at(1 - parameter), chords);
    }

    /** The ends of its chords, in order. */
    public List<Vector> points() {
        return IntStream.rangeClosed(0, chords)
                .mapToObj(i -> at((double) i / chords))
                .toList();
    }
}
