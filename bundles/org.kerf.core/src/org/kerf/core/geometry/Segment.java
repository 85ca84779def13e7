package org.kerf.core.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A straight line between two points. */
public record Segment(Vector from, Vector to) {
    /** The segments that join the points in order. */
    public static List<Segment> along(List<Vector> points) {
        return joining(points, Math.max(0, points.size() - 1));
    }

    /** The sides of a polygon. */
    public static List<Segment> around(List<Vector> corners) {
        return joining(corners, corners.size());
    }

    private static List<Segment> joining(List<Vector> points, int count) {
        Segment[] segments = new Segment[count];
        for (int i = 0; i < count; i++) {
            segments[i] = new Segment(points.get(i), points.get((i + 1) % points.size()));
        }
        return Collections.unmodifiableList(Arrays.asList(segments));
    }

    public double length() {
        return from.distance(to);
    }

    public Vector direction() {
        return to.minus(from).unit();
    }

    public Vector at(double fraction) {
        return from.toward(to, fraction);
    }

    /** Where the point projects on the whole line: 0 at the start, 1 at the end. */
    public double fraction(Vector point) {
        Vector span = to.minus(from);
        double squared = span.dot(span);
        return squared == 0 ? 0 : point.minus(from).dot(span) / squared;
    }

    /** The distance from the whole line, positive on its left. */
    public double offset(Vector point) {
        return direction().cross(point.minus(from));
    }

    public Vector nearest(Vector point) {
        return at(Math.max(0, Math.min(1, fraction(point))));
    }

    public double distance(Vector point) {
        return nearest(point).distance(point);
    }

    /** Zero if the two cross. */
    public double distance(Segment other) {
        double ends = Math.min(
                Math.min(distance(other.from), distance(other.to)), Math.min(other.distance(from), other.distance(to)));
        double first = offset(other.from);
        double second = offset(other.to);
        // Measuring to the crossing point, not trusting signs, keeps round-off from joining collinear segments.
        return first * second < 0 ? Math.min(ends, distance(other.at(first / (first - second)))) : ends;
    }

    public Box box() {
        return new Box(
                Math.min(from.x(), to.x()),
                Math.min(from.y(), to.y()),
                Math.max(from.x(), to.x()),
                Math.max(from.y(), to.y()));
    }
}
