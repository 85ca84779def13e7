package org.kerf.core.internal.equations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;

/** Finds the corners of a body's outline at which elastic stress is infinite, by their angles (Williams, 1952). */
final class Corners {
    private static final double RIGHT = Math.PI / 2;
    /** A corner this little past its limit is too weak for any mesh to show. */
    private static final double SLACK = Math.toRadians(5);
    /** The straight sides of a given mesh stand for curves, so it takes more to make a corner of them. */
    private static final double FACET = Math.toRadians(35);

    /** The largest interference, as a part of the smaller body. */
    private static final double FIT = 0.005;

    private final Job job;
    private final Job.Body body;
    private final double slack;

    /** How an edge is held. */
    private enum Hold {
        FREE,
        NORMAL,
        TANGENT,
        CLAMPED
    }

    /** Where two stretches of the outline meet, with the directions in which they arrive and leave. */
    private record Corner(Vector point, Curve before, Vector in, Curve after, Vector out) {
        double angle() {
            return Math.PI - in.angleTo(out);
        }
    }

    Corners(Job job, Job.Body body) {
        this.job = job;
        this.body = body;
        slack = body.shape().given().isPresent() ? FACET : SLACK;
    }

    /** Adds the singular corners near a point, each with its cause, for a material with Kolosov's constant. */
    void collect(Predicate<Vector> near, double kolosov, Map<Vector, String> causes) {
        for (Corner corner : corners(body, near)) {
            cause(corner, kolosov).ifPresent(cause -> causes.putIfAbsent(corner.point, cause));
        }
        job.connections().values().stream()
                .filter(link -> link.connection().arguments().type().equals("tie"))
                .forEach(link -> joints(link.connection().value().places(), near, "the end of a tie", causes));
        job.contacts()
                .values()
                .forEach(pair -> joints(pair.value().surfaces(), near, "the edge of a sharp punch", causes));
    }

    /** Whether the outline at one of its points is a plane of symmetry, or acts as one. */
    boolean mirrors(Vector point) {
        return body.boundary().chords().stream()
                .filter(chord ->
                        chord.segment().distance(point) <= body.boundary().tolerance())
                .anyMatch(chord -> hold(chord.curve(), point, chord.segment().direction()) == Hold.NORMAL);
    }

    private static List<Corner> corners(Job.Body body, Predicate<Vector> near) {
        List<Corner> corners = new ArrayList<>();
        for (List<Curve> loop : body.boundary().loops()) {
            for (int i = 0; i < loop.size(); i++) {
                Curve before = loop.get(i);
                Curve after = loop.get((i + 1) % loop.size());
                if (near.test(after.at(0))) {
                    corners.add(new Corner(after.at(0), before, before.direction(1), after, after.direction(0)));
                }
                // A spline may have a corner within it.
                for (int k = 1; k < after.chords(); k++) {
                    double at = (double) k / after.chords();
                    if (near.test(after.at(at))) {
                        corners.add(new Corner(
                                after.at(at), after, after.direction(at - 2e-5), after, after.direction(at + 2e-5)));
                    }
                }
            }
        }
        return corners;
    }

    private Optional<String> cause(Corner corner, double kolosov) {
        Hold one = hold(corner.before, corner.point, corner.in);
        Hold other = hold(corner.after, corner.point, corner.out);
        Set<Hold> holds = EnumSet.of(one, other);
        double angle = corner.angle();
        if (angle > Math.PI + slack) {
            return Optional.of("a re-entrant corner");
        }
        if (holds.equals(EnumSet.of(Hold.FREE, Hold.CLAMPED))) {
            double limit = Math.asin(Math.sqrt(Math.min(1, (kolosov + 1) / 4)));
            return angle > limit + SLACK ? Optional.of("the end of a clamp") : Optional.empty();
        }
        if (one == other && (one == Hold.FREE || one == Hold.CLAMPED || angle > Math.PI - slack)) {
            return Optional.empty();
        }
        // An edge that is held one way mirrors the corner into one of twice the angle; the odd mode of a free one is
        // singular from 257°.
        double limit = holds.equals(EnumSet.of(Hold.FREE, Hold.TANGENT)) ? Math.toRadians(128.7) : RIGHT;
        if (angle <= limit + slack / 2) {
            return Optional.empty();
        }
        return Optional.of(
                holds.contains(Hold.NORMAL) && angle < Math.PI - slack
                        ? "a re-entrant corner of the mirrored body"
                        : "the end of a support");
    }

    private Hold hold(Curve curve, Vector point, Vector along) {
        List<String> edges = body.boundary().edgesOf(curve.name());
        if (job.connections().values().stream()
                .filter(link -> link.connection().arguments().type().equals("rigid"))
                .flatMap(link -> link.connection().value().places().stream())
                .anyMatch(place -> place.body().equals(body.name()) && edges.contains(place.name()))) {
            return Hold.CLAMPED;
        }
        List<Vector> held = new ArrayList<>();
        job.supportsOn(body, curve.name()).forEach(support -> held.add(support.direction(along.right())));
        if (job.space() == Space.AXISYMMETRIC
                && Math.abs(point.x()) + Math.abs(curve.at(0.5).x())
                        <= body.boundary().tolerance()) {
            held.add(new Vector(1, 0));
        }
        if (held.isEmpty()) {
            return Hold.FREE;
        }
        if (held.stream().anyMatch(direction -> Math.abs(direction.cross(held.get(0))) > 0.1)) {
            return Hold.CLAMPED;
        }
        return Math.abs(held.get(0).dot(along)) < Math.sqrt(0.5) ? Hold.NORMAL : Hold.TANGENT;
    }

    /** Where two bodies meet along these edges, their corners together may make a re-entrant or a bimaterial one. */
    private void joints(List<Place> edges, Predicate<Vector> near, String cause, Map<Vector, String> causes) {
        List<Job.Body> bodies =
                edges.stream().map(Place::body).distinct().map(job::body).toList();
        if (bodies.size() != 2 || !bodies.contains(body)) {
            return;
        }
        for (Job.Body each : bodies) {
            Job.Body other = bodies.get(1 - bodies.indexOf(each));
            double tolerance =
                    100 * Math.max(each.boundary().tolerance(), other.boundary().tolerance());
            // The corners of an interference fit lie apart by its overlap.
            double flush = FIT
                    * Math.min(
                            each.boundary().box().diagonal(),
                            other.boundary().box().diagonal());
            for (Corner corner : corners(each, near)) {
                if (Math.abs(corner.angle() - Math.PI) > slack
                        && Math.abs(other.boundary().foot(corner.point).depth()) <= tolerance) {
                    double angle = corner.angle()
                            + corners(other, point -> point.distance(corner.point) <= Math.max(tolerance, flush))
                                    .stream()
                                    .mapToDouble(Corner::angle)
                                    .findFirst()
                                    .orElse(Math.PI);
                    boolean unlike = !each.material()
                            .at(corner.point)
                            .elasticTangent()
                            .isNear(other.material().at(corner.point).elasticTangent());
                    if (angle > Math.PI + slack) {
                        causes.putIfAbsent(corner.point, cause);
                    } else if (unlike
                            && !mirrors(corner.point)
                            && job.joinedTo(each.name()).contains(other.name())) {
                        causes.putIfAbsent(corner.point, SingularPoints.BIMATERIAL);
                    }
                }
            }
        }
    }
}
