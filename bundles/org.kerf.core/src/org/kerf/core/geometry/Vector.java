package org.kerf.core.geometry;

import java.util.List;
import org.kerf.model.problem.Wording;

/** A point or a direction in the plane. In axisymmetry x is the radius. */
public record Vector(double x, double y) {
    public static final Vector ZERO = new Vector(0, 0);

    /** The unit vector at this angle, in radians, anticlockwise from x. */
    public static Vector polar(double angle) {
        return new Vector(Math.cos(angle), Math.sin(angle));
    }

    public static Vector mean(List<Vector> points) {
        Vector sum = ZERO;
        for (Vector point : points) {
            sum = sum.plus(point);
        }
        return sum.times(1.0 / points.size());
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y);
    }

    public Vector times(double factor) {
        return new Vector(x * factor, y * factor);
    }

    /** The point this fraction of the way to the other. */
    public Vector toward(Vector other, double fraction) {
        return new Vector(x + fraction * (other.x - x), y + fraction * (other.y - y));
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y;
    }

    public double cross(Vector other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Vector other) {
        double across = x - other.x;
        double up = y - other.y;
        return Math.sqrt(across * across + up * up);
    }

    /** How far rounding may have moved this point after a few operations: the floor of any geometric tolerance. */
    public double roundOff() {
        return 8 * Math.ulp(Math.max(Math.abs(x), Math.abs(y)));
    }

    public Vector unit() {
        return times(1 / length());
    }

    /** Turned a quarter anticlockwise. */
    public Vector left() {
        return new Vector(-y, x);
    }

    /** Turned a quarter clockwise. */
    public Vector right() {
        return new Vector(y, -x);
    }

    /** The turn from this direction to the other, between -π and π. */
    public double angleTo(Vector other) {
        return Math.atan2(cross(other), dot(other));
    }

    /** The components along a unit axis and to its left. */
    public Vector inFrame(Vector axis) {
        return new Vector(axis.dot(this), axis.cross(this));
    }

    /** x for 0, y for 1. */
    public double component(int index) {
        return index == 0 ? x : y;
    }

    @Override
    public String toString() {
        return "[" + Wording.number(x) + ", " + Wording.number(y) + "]";
    }
}
