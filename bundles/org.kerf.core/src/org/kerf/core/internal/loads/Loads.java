package org.kerf.core.internal.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.Assembler;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.GroupFunctions;
import org.kerf.core.internal.assembly.Parts;
import org.kerf.core.job.Instance;
import org.kerf.core.job.Job;
import org.kerf.core.job.Values;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Loading;
import org.kerf.core.solve.Part;
import org.kerf.numerics.IntList;
import org.kerf.numerics.Quadrature;

/** The loads of a model: as forces on the unknowns, and as fields for those who integrate them again. */
public final class Loads {
    private static final int PARTS = 32;

    private final Parts parts;
    private final Assembler assembler;
    private final List<Place> touching;
    private final List<AppliedLoad> loads = new ArrayList<>();
    /** Those that change too fast along an edge or a crack for its usual rule. */
    private final Set<AppliedLoad> fine = new HashSet<>();

    private final Map<AppliedLoad, Constraint> steadyPatterns = new IdentityHashMap<>();

    public Loads(Job job, Parts parts, Assembler assembler) {
        this.parts = parts;
        this.assembler = assembler;
        touching = Stream.concat(
                        job.contacts().values().stream().flatMap(pair -> pair.value().surfaces().stream()),
                        job.connected())
                .toList();
        for (Job.Loading loading : job.loads()) {
            Values arguments = loading.load().arguments();
            AppliedLoad applied = new AppliedLoad(
                    parts,
                    new Instance<>(
                            loading.load()
                                    .call(load -> load instanceof Load.Fitted fitted
                                            ? FittedLoads.fit(
                                                    job,
                                                    loading,
                                                    parts.named(fitted.where().body()),
                                                    fineTraces(fitted.where()))
                                            : Resultants.spread(load, arguments, parts)),
                            arguments),
                    loading.amplitude());
            loads.add(applied);
            if (loading.load().value() instanceof Load.Fitted
                    || needsFineRule(applied, job.analysis().value().endTime())) {
                fine.add(applied);
            }
        }
    }

    private Loads(Loads other) {
        parts = other.parts;
        assembler = other.assembler;
        touching = other.touching;
    }

    /** The same bodies without loads. */
    public Loads none() {
        return new Loads(this);
    }

    public Assembler assembler() {
        return assembler;
    }

    /** Compares a surface load's magnitude, summed by the usual rule and by a much finer one. */
    private boolean needsFineRule(AppliedLoad loading, double time) {
        if (!(loading.load().value() instanceof Load.OnSurface surface)) {
            return false;
        }
        Part part = parts.named(surface.where().body());
        double exact =
                magnitude(loading, part, subdivided(part, surface.where(), surface.isUniform() ? 2 : PARTS), time);
        return Math.abs(magnitude(loading, part, part.traces(surface.where()), time) - exact)
                > (surface.where().kind() == Place.Kind.EDGE ? 1e-5 : 1e-3) * exact;
    }

    /**
     * Whether the traction on these edges follows from the loads alone, as it does not in a contact or connection, or
     * as they turn.
     */
    public boolean areKnownOn(List<Place> edges) {
        return Collections.disjoint(touching, edges)
                && loads.stream().filter(this::follows).noneMatch(loading -> edges.stream()
                        .anyMatch(loading::covers));
    }

    private static double magnitude(AppliedLoad loading, Part part, List<Trace> traces, double time) {
        double sum = 0;
        for (Trace trace : traces) {
            Piece piece = part.basis().piece(trace.piece());
            for (Trace.Point point : trace.points()) {
                Sample sample = piece.sample(point.parent());
                Vector step = sample.toSpace(point.step());
                sum += step.length() == 0
                        ? 0
                        : step.length()
                                * loading.traction(
                                                sample.position(), step.unit().right(), time)
                                        .length();
            }
        }
        return sum;
    }

    private static List<Trace> subdivided(Part part, Place where, int count) {
        return part.traces(where).stream()
                .flatMap(trace -> IntStream.range(0, count)
                        .mapToObj(k -> Trace.along(
                                trace.piece(),
                                new Segment(
                                        trace.span().at((double) k / count),
                                        trace.span().at((k + 1.0) / count)),
                                part.basis().degree())))
                .toList();
    }

    public List<Loading> loadings() {
        return Collections.unmodifiableList(loads);
    }

    /** The loads that depend on the displacement. */
    public List<FollowerLoad> following() {
        return parts.isLarge() ? followers() : List.of();
    }

    /** The loads that would do so under large displacement. */
    public List<FollowerLoad> followers() {
        return loads.stream()
                .filter(Loads::isFollower)
                .map(loading -> {
                    Place where = ((Load.OnSurface) loading.load().value()).where();
                    return new FollowerLoad(loading, parts.named(where.body()), traces(loading, where));
                })
                .toList();
    }

    private boolean follows(AppliedLoad loading) {
        return parts.isLarge() && isFollower(loading);
    }

    private static boolean isFollower(AppliedLoad loading) {
        return loading.load().value() instanceof Load.OnSurface surface
                && (surface.turns() || surface.actsOnTrueArea());
    }

    private List<Trace> traces(AppliedLoad loading, Place where) {
        return fine.contains(loading)
                ? fineTraces(where)
                : parts.named(where.body()).traces(where);
    }

    private List<Trace> fineTraces(Place where) {
        return subdivided(parts.named(where.body()), where, 8 * PARTS);
    }

    public double[] force(double time, double[] displacement) {
        double[] force = new double[parts.unknownCount()];
        following().forEach(load -> load.addForce(time, displacement, force));
        for (AppliedLoad loading : loads) {
            if (follows(loading)) {
                continue;
            }
            (loading.isSteady()
                            ? steadyPatterns.computeIfAbsent(loading, unused -> sparse(pattern(loading, time)))
                            : sparse(pattern(loading, time)))
                    .addForce(loading.amplitude(time), force);
        }
        return force;
    }

    public Vector bodyForce(Part part, Vector point, MaterialLaw material, double time) {
        Vector sum = Vector.ZERO;
        for (AppliedLoad loading : loads) {
            if (loading.covers(part.place())) {
                sum = sum.plus(loading.bodyForce(part, point, material, time).times(loading.amplitude(time)));
            }
        }
        return sum;
    }

    public Vector traction(Place place, Vector point, Vector normal, double time) {
        Vector sum = Vector.ZERO;
        for (AppliedLoad loading : loads) {
            if (loading.covers(place)) {
                sum = sum.plus(loading.traction(point, normal, time).times(loading.amplitude(time)));
            }
        }
        return sum;
    }

    /** The forces of one load at full strength, on the shape at rest. */
    public double[] pattern(AppliedLoad loading, double time) {
        double[] force = new double[parts.unknownCount()];
        if (loading.load().value() instanceof Load.OnSurface surface) {
            addSurface(loading, surface.where(), time, force);
        } else if (loading.load().value() instanceof Load.Resultant resultant) {
            BodyPart part = parts.named(resultant.where().body());
            Vector total = loading.load().call(unused -> resultant.total(time));
            if (resultant.where().kind() == Place.Kind.GROUP) {
                List<int[]> nodes = loading.load()
                        .call(unused ->
                                GroupFunctions.of(part, resultant.where().name()));
                nodes.forEach(node -> Arrays.stream(node)
                        .forEach(function -> part.add(function, total.times(1.0 / nodes.size() / node.length), force)));
            } else {
                part.valuesAt(resultant.where().point())
                        .forEach((function, value) -> part.add(function, total.times(value), force));
            }
        }
        for (BodyPart part : parts.all()) {
            if (loading.covers(part.place())) {
                assembler.forEachPiece(
                        part, index -> addVolume(loading, part, part.basis().piece(index), time, force));
            }
        }
        return force;
    }

    private void addSurface(AppliedLoad loading, Place where, double time, double[] force) {
        BodyPart part = parts.named(where.body());
        for (Trace trace : traces(loading, where)) {
            Piece piece = part.basis().piece(trace.piece());
            for (Trace.Point point : trace.points()) {
                Sample sample = piece.sample(point.parent());
                Vector step = sample.toSpace(point.step());
                if (step.length() > 0) {
                    Vector traction =
                            loading.traction(sample.position(), step.unit().right(), time);
                    part.share(piece, sample, traction.times(step.length() * part.depth(sample.position())), force);
                }
            }
        }
    }

    private static void addVolume(AppliedLoad loading, BodyPart part, Piece piece, double time, double[] force) {
        Sample sample = new Sample();
        for (Quadrature.Point point : piece.quadrature(2)) {
            piece.evaluate(point.xi(), point.eta(), sample);
            double volume = point.weight() * sample.jacobian() * part.depth(sample.position());
            part.share(
                    piece,
                    sample,
                    loading.bodyForce(part, sample.position(), part.law(piece, sample), time)
                            .times(volume),
                    force);
        }
    }

    /** A deck may have thousands of loads, each on a few unknowns. */
    private static Constraint sparse(double[] pattern) {
        IntList found = new IntList();
        for (int unknown = 0; unknown < pattern.length; unknown++) {
            if (pattern[unknown] != 0) {
                found.add(unknown);
            }
        }
        int[] loaded = found.toArray();
        return new Constraint(
                loaded,
                Arrays.stream(loaded).mapToDouble(unknown -> pattern[unknown]).toArray(),
                0);
    }
}
