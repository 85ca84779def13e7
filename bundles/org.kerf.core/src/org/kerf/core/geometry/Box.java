package org.kerf.core.geometry;

import java.util.List;

/** An axis-aligned rectangle that bounds something. */
public record Box(double left, double bottom, double right, double top) {
    public static Box around(List<Vector> points) {
        Vector first = points.iterator().next();
        double left = first.x();
        double bottom = first.y();
        double right = left;
        double top = bottom;
        for (Vector point : points) {
            left = Math.min(left, point.x());
            bottom = Math.min(bottom, point.y());
            right = Math.max(right, point.x());
            top = Math.max(top, point.y());
        }
        return new Box(left, bottom, right, top);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    public Box grown(double margin) {
        return new Box(left - margin, bottom - margin, right + margin, top + margin);
    }

    public boolean meets(Box other) {
        return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
    }

    /** Zero for a point inside. */
    public double distance(Vector point) {
        double across = Math.max(0, Math.max(left - point.x(), point.x() - right));
        double up = Math.max(0, Math.max(bottom - point.y(), point.y() - top));
        return Math.sqrt(across * across + up * up);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public double diagonal() {
        return new Vector(width(), height()).length();
    }

    public Vector centre() {
        return new Vector((left + right) / 2, (bottom + top) / 2);
    }
}
