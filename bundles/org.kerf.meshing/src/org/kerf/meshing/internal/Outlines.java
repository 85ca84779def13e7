package org.kerf.meshing.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Boundaries as polygons of JTS, which judges whether they enclose one solid. */
final class Outlines {
    private Outlines() {}

    static Boundary checked(List<List<Curve>> loops) {
        List<List<Vector>> rings = loops.stream()
                .map(loop -> loop.stream()
                        .flatMap(curve -> curve.points().stream().limit(curve.chords()))
                        .toList())
                .toList();
        if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
            throw new InputException("the outline encloses no area; give it at least three corners, or an arc");
        }
        Polygon polygon = polygon(rings);
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error != null) {
            String cause =
                    switch (error.getErrorType()) {
                        case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "a hole lies outside the outline";
                        case TopologyValidationError.NESTED_HOLES -> "a hole lies within another";
                        default -> "the edges cross or touch";
                    };
            throw new InputException(
                    cause + " near " + vector(error.getCoordinate()) + "; keep the edges apart, with the holes inside");
        }
        if (!polygon.getBoundary().isSimple()) {
            throw new InputException("a hole touches the outline or another hole; leave material between them, "
                    + "or draw the hole as a notch");
        }
        return new Boundary(loops);
    }

    /** The first ring is the outside, and the others are holes. */
    static Polygon polygon(List<List<Vector>> rings) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] closed = rings.stream()
                .map(ring -> factory.createLinearRing(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(point -> new Coordinate(point.x(), point.y()))
                        .toArray(Coordinate[]::new)))
                .toArray(LinearRing[]::new);
        return factory.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
    }

    static Vector vector(Coordinate coordinate) {
        return new Vector(coordinate.x, coordinate.y);
    }
}
