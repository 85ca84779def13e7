package org.kerf.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerf.numerics.Roots;

/** The exact boundary of a body: closed loops of curves, anticlockwise outside and clockwise round holes. */
public final class Boundary {
    private final List<List<Curve>> loops;
    private final List<Chord> chords = new ArrayList<>();
    private final Box box;
    private final Map<String, List<String>> edges;
    private final double tolerance;
    private final double area;
    private final double perimeter;
    private volatile BoxTree<Chord> index;

    /** A short straight stand-in for the stretch of a curve between two parameters. */
    public record Chord(Curve curve, double start, double end, Segment segment) {}

    /**
     * The point of the boundary nearest to another.
     *
     * @param normal outward; at a corner, the bisector
     * @param depth how far inside the other point lies; negative outside
     */
    public record Foot(Vector point, Vector normal, double depth) {}

    /** Each name of a curve is an edge. */
    public Boundary(List<List<Curve>> loops) {
        this(
                loops,
                loops.stream()
                        .flatMap(List::stream)
                        .map(Curve::name)
                        .distinct()
                        .collect(Collectors.toMap(name -> name, List::of, (one, other) -> one, LinkedHashMap::new)));
    }

    /** With edges that may overlap, each given as the names of its curves. */
    public Boundary(List<List<Curve>> loops, Map<String, List<String>> edges) {
        this.edges = new LinkedHashMap<>(edges);
        this.loops = loops.stream().map(List::copyOf).toList();
        for (Curve curve : curves()) {
            List<Segment> segments = Segment.along(curve.points());
            for (int i = 0; i < segments.size(); i++) {
                chords.add(
                        new Chord(curve, (double) i / segments.size(), (i + 1.0) / segments.size(), segments.get(i)));
            }
        }
        box = chords.stream()
                .map(chord -> chord.segment.box())
                .reduce(Box::union)
                .orElseThrow();
        area = enclosedArea();
        perimeter = chords.stream().mapToDouble(chord -> chord.segment.length()).sum();
        tolerance = 1e-6 * Math.abs(area()) / perimeter() + 1e-12 * Vector.ZERO.distance(box.centre());
    }

    /** The loop as it is or reversed, whichever runs the way asked for. */
    public static List<Curve> oriented(List<Curve> loop, boolean anticlockwise) {
        if (new Boundary(List.of(loop)).area() > 0 == anticlockwise) {
            return loop;
        }
        return IntStream.range(0, loop.size())
                .mapToObj(i -> loop.get(loop.size() - 1 - i).reversed())
                .toList();
    }

    public List<List<Curve>> loops() {
        return loops;
    }

    public List<Curve> curves() {
        return loops.stream().flatMap(List::stream).toList();
    }

    public List<Chord> chords() {
        return Collections.unmodifiableList(chords);
    }
    /** Of its edges. */
    public List<String> names() {
        return List.copyOf(edges.keySet());
    }

    public boolean hasEdge(String name) {
        return edges.containsKey(name);
    }

    /** The names that the curves of an edge have. */
    public List<String> curveNames(String edge) {
        return edges.get(edge);
    }

    public List<Curve> curves(String edge) {
        return curves().stream()
                .filter(curve -> edges.get(edge).contains(curve.name()))
                .toList();
    }

    /** The edges that the curves of a name are in. */
    public List<String> edgesOf(String curve) {
        return edges.keySet().stream()
                .filter(edge -> edges.get(edge).contains(curve))
                .toList();
    }

    public Box box() {
        return box;
    }

    /** Within this distance a typed point counts as on the boundary; six or seven digits reach it. */
    public double tolerance() {
        return tolerance;
    }

    public double area() {
        return area;
    }

    private double enclosedArea() {
        double area = 0;
        for (Chord chord : chords) {
            Vector from = chord.segment.from();
            Vector span = chord.segment.to().minus(from);
            area += from.minus(box.centre()).cross(span) / 2;
            if (!chord.curve.isStraight()) {
                // A parabola through the chord's middle adds two thirds of base times height.
                area += chord.curve
                                .at((chord.start + chord.end) / 2)
                                .minus(from)
                                .cross(span)
                        * 2
                        / 3;
            }
        }
        return area;
    }

    public double perimeter() {
        return perimeter;
    }

    public Foot foot(Vector point) {
        double bound = index().least(point, chord -> chord.segment.distance(point) + bulge(chord));
        double slack = 1e-10 * box.diagonal() + box.centre().roundOff();
        Vector nearest = null;
        Vector normal = Vector.ZERO;
        List<Foot> candidates = new ArrayList<>();
        Box reach = new Box(point.x(), point.y(), point.x(), point.y()).grown(bound + 2 * slack + tolerance);
        for (Chord chord : index().meeting(reach)) {
            if (chord.segment.distance(point) - bulge(chord) <= bound + slack) {
                double parameter = nearestParameter(chord, point);
                Vector foot = chord.curve.at(parameter);
                candidates.add(new Foot(foot, chord.curve.direction(parameter).right(), 0));
                nearest = nearest == null || foot.distance(point) < nearest.distance(point) ? foot : nearest;
            }
        }
        for (Foot candidate : candidates) {
            // In line with a corner, the foot on a curve is found to only a few digits.
            if (candidate.point.distance(nearest) <= slack + 1e-3 * nearest.distance(point)) {
                normal = normal.plus(candidate.normal);
            }
        }
        double distance = nearest.distance(point);
        if (normal.length() < 1e-6) {
            // The two faces of a seam cancel, and there is material on both sides of it.
            Vector either = candidates.get(0).normal;
            return new Foot(nearest, point.minus(nearest).dot(either) > 0 ? either.times(-1) : either, distance);
        }
        boolean beyond = point.minus(nearest).dot(normal) > 0;
        return new Foot(
                nearest, normal.unit(), beyond && !(distance > tolerance && isEnclosed(point)) ? -distance : distance);
    }

    /**
     * Where pieces of one mesh overlap, as in a shrink fit, a point beyond the nearest edge may be in another piece.
     * The winding number tells, except between a curve and its chord.
     */
    private boolean isEnclosed(Vector point) {
        if (loops.size() == 1 || point.x() > box.right()) {
            return false;
        }
        int winding = 0;
        for (Chord chord : index().meeting(new Box(point.x(), point.y(), box.right(), point.y()))) {
            if (chord.segment.distance(point) < bulge(chord)) {
                return false;
            }
            Vector from = chord.segment.from().minus(point);
            Vector to = chord.segment.to().minus(point);
            boolean rises = to.y() > 0;
            if (from.y() > 0 != rises && from.cross(to) > 0 == rises) {
                winding += rises ? 1 : -1;
            }
        }
        return winding > 0;
    }

    /**
     * The polylines along which it lies on itself, as where a mesh has doubled nodes.
     *
     * @since 0.2
     */
    public List<List<Vector>> seams() {
        return Seams.of(this);
    }

    /** Where the boundary crosses or touches a segment, as ascending fractions of its length. */
    public List<Double> crossings(Segment segment) {
        double tolerance = 1e-10 * box.diagonal() + box.centre().roundOff();
        List<Double> fractions = new ArrayList<>();
        Box reach = segment.box().grown(2 * tolerance + this.tolerance);
        for (Chord chord : index().meeting(reach)) {
            double first = segment.offset(chord.segment.from());
            double second = segment.offset(chord.segment.to());
            if (Math.abs(first) <= tolerance) {
                fractions.add(segment.fraction(chord.segment.from()));
            } else if (first * second < 0 && Math.abs(second) > tolerance) {
                double root =
                        Roots.between(parameter -> segment.offset(chord.curve.at(parameter)), chord.start, chord.end);
                fractions.add(segment.fraction(chord.curve.at(root)));
            }
        }
        return fractions.stream()
                .filter(fraction -> fraction >= 0 && fraction <= 1)
                .sorted()
                .toList();
    }

    /** Made when it is first needed, since most boundaries are only measured. */
    private BoxTree<Chord> index() {
        if (index == null) {
            index = new BoxTree<>(chords, chord -> chord.segment.box().grown(bulge(chord)));
        }
        return index;
    }

    /** A generous bound on how far the curve strays from its chord. */
    private static double bulge(Chord chord) {
        return chord.curve.isStraight() ? 0 : 0.1 * chord.segment.length();
    }

    private static double nearestParameter(Chord chord, Vector point) {
        if (chord.curve.isStraight()) {
            return Math.max(0, Math.min(1, chord.segment.fraction(point)));
        }
        // The direction is a difference of points, and a search for the root within its round-off would never settle.
        double noise = Math.ulp(point.length())
                * (1 + 1e5 * chord.segment.distance(point) / chord.segment.length() / chord.curve.chords());
        DoubleUnaryOperator slope = parameter -> {
            double value = chord.curve.at(parameter).minus(point).dot(chord.curve.direction(parameter));
            return Math.abs(value) <= noise ? 0 : value;
        };
        if (slope.applyAsDouble(chord.start) >= 0) {
            return chord.start;
        }
        return slope.applyAsDouble(chord.end) <= 0 ? chord.end : Roots.between(slope, chord.start, chord.end);
    }
}
