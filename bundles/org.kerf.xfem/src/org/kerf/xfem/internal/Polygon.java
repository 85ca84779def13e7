package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/** A convex polygon, anticlockwise. */
record Polygon(List<Vector> corners) {
    List<Segment> sides() {
        return Segment.around(corners);
    }

    Vector centre() {
        return Vector.mean(corners);
    }

    Box box() {
        return Box.around(corners);
    }

    double diameter() {
        double diameter = 0;
        for (int i = 1; i < corners.size(); i++) {
            for (int j = 0; j < i; j++) {
                diameter = Math.max(diameter, corners.get(i).distance(corners.get(j)));
            }
        }
        return diameter;
    }

    private Segment side(int index) {
        return new Segment(corners.get(index), corners.get((index + 1) % corners.size()));
    }

    boolean contains(Vector point) {
        for (int i = 0; i < corners.size(); i++) {
            Segment side = side(i);
            if (!(side.to().minus(side.from()).cross(point.minus(side.from())) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** The point itself if it is inside. */
    Vector nearest(Vector point) {
        if (contains(point)) {
            return point;
        }
        Vector nearest = side(0).nearest(point);
        for (int i = 1; i < corners.size(); i++) {
            Vector foot = side(i).nearest(point);
            nearest = point.distance(foot) < point.distance(nearest) ? foot : nearest;
        }
        return nearest;
    }

    double distance(Vector point) {
        return nearest(point).distance(point);
    }

    boolean touches(Segment segment, double tolerance) {
        for (int i = 0; i < corners.size(); i++) {
            if (side(i).distance(segment) <= tolerance) {
                return true;
            }
        }
        return contains(segment.from());
    }

    /** The parts on each side of a line. A corner within the tolerance counts as on the line, so no part is thinner. */
    List<Polygon> split(Vector origin, Vector direction, double tolerance) {
        double[] offsets = new double[corners.size()];
        double least = 0;
        double most = 0;
        for (int i = 0; i < offsets.length; i++) {
            double offset = direction.cross(corners.get(i).minus(origin));
            offsets[i] = Math.abs(offset) <= tolerance ? 0 : offset;
            least = Math.min(least, offsets[i]);
            most = Math.max(most, offsets[i]);
        }
        if (least == 0 || most == 0) {
            return List.of(this);
        }
        List<Vector> left = new ArrayList<>();
        List<Vector> right = new ArrayList<>();
        for (int i = 0; i < offsets.length; i++) {
            int next = (i + 1) % offsets.length;
            if (offsets[i] >= 0) {
                left.add(corners.get(i));
            }
            if (offsets[i] <= 0) {
                right.add(corners.get(i));
            }
            if (offsets[i] * offsets[next] < 0) {
                Vector crossing = corners.get(i).toward(corners.get(next), offsets[i] / (offsets[i] - offsets[next]));
                left.add(crossing);
                right.add(crossing);
            }
        }
        return List.of(new Polygon(left), new Polygon(right));
    }
}
