package org.kerf.core.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Inside;
import org.kerf.core.job.Instance;
import org.kerf.core.job.Job;
import org.kerf.core.job.Values;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.core.solve.Part;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.Quadrature;

/** The loads of a model: as forces on the unknowns, and as fields for those who integrate them again. */
final class Loads {
    private static final int PARTS = 32;
    private final Discretisation structure;
    private final Assembler assembler;
    private final List<Job.Loading> loads = new ArrayList<>();

    /** Those that change too fast along an edge for its usual rule. */
    private final Set<Job.Loading> fine = new HashSet<>();

    /** A total force, spread evenly over an edge. */
    private record OverEdge(Load.Resultant load, double area) implements Load.OnSurface {
        @Override
        public Place where() {
            return load.where();
        }

        @Override
        public Vector traction(Vector point, Vector normal, double time) {
            return load.total(time).times(1 / area);
        }
    }

    /** A total force, spread evenly through a body. */
    private record ThroughBody(Load.Resultant load, double volume) implements Load.OnVolume {
        @Override
        public Optional<Place> where() {
            return Optional.of(load.where());
        }

        @Override
        public Vector force(Vector point, MaterialLaw material, double time) {
            return load.total(time).times(1 / volume);
        }
    }

    Loads(Job job, Discretisation structure, Assembler assembler) {
        this.structure = structure;
        this.assembler = assembler;
        for (Job.Loading loading : job.loads()) {
            Values arguments = loading.load().arguments();
            loads.add(new Job.Loading(
                    new Instance<>(loading.load().call(load -> spread(load, arguments)), arguments),
                    loading.amplitude()));
        }
        loads.forEach(loading -> checkResolved(loading, job.analysis().value().endTime()));
    }

    /** Compares a surface load's magnitude, summed by the usual rule and by a much finer one. */
    private void checkResolved(Job.Loading loading, double time) {
        if (loading.load().value() instanceof Load.OnSurface surface) {
            Part part = structure.part(surface.where().body());
            ToDoubleFunction<List<Trace>> total = traces -> traces.stream()
                    .mapToDouble(trace -> trace.points().stream()
                            .mapToDouble(point -> {
                                Sample sample =
                                        part.basis().piece(trace.piece()).sample(point.parent());
                                Vector step = sample.toSpace(point.step());
                                return step.length() == 0
                                        ? 0
                                        : step.length()
                                                * traction(
                                                                new Job.Loading(loading.load(), unused -> 1),
                                                                part,
                                                                sample.position(),
                                                                step.unit().right(),
                                                                time)
                                                        .length();
                            })
                            .sum())
                    .sum();
            double exact = total.applyAsDouble(subdivided(part, surface.where(), PARTS));
            double error = Math.abs(total.applyAsDouble(part.traces(surface.where())) - exact);
            boolean onEdge = surface.where().kind() == Place.Kind.EDGE;
            if (onEdge && error > 1e-5 * exact) {
                fine.add(loading);
            }
            Box box = part.boundary().box();
            if (error > (onEdge ? 0.03 : 0.003) * exact
                    && !Inside.isRoundOff(
                            exact / box.diagonal(), box, point -> surface.traction(point, Vector.polar(1), time)
                                    .length())) {
                loading.load()
                        .arguments()
                        .warn("this load changes too fast for the cells along '" + surface.where()
                                + "'; refine the mesh where it does, or leave the mesh to Kerf");
            }
        }
    }

    private static List<Trace> subdivided(Part part, Place where, int parts) {
        return part.traces(where).stream()
                .flatMap(trace -> IntStream.range(0, parts)
                        .mapToObj(k -> Trace.along(
                                trace.piece(),
                                new Segment(
                                        trace.span().at((double) k / parts),
                                        trace.span().at((k + 1.0) / parts)),
                                part.basis().degree())))
                .toList();
    }

    double[] force(double time) {
        double[] force = new double[structure.unknownCount()];
        for (Job.Loading loading : loads) {
            if (loading.load().value() instanceof Load.OnSurface surface) {
                addSurface(loading, surface.where(), time, force);
            } else if (loading.load().value() instanceof Load.Resultant resultant) {
                BodyPart part = structure.part(resultant.where().body());
                Vector total = loading.load()
                        .call(unused -> resultant.total(time))
                        .times(loading.amplitude().at(time));
                part.valuesAt(resultant.where().point())
                        .forEach((function, value) -> add(part, function, total.times(value), force));
            }
        }
        for (BodyPart part : structure.bodyParts()) {
            if (loads.stream().anyMatch(loading -> actsThroughout(loading, part))) {
                assembler.forEachPiece(
                        part, index -> addVolume(part, part.basis().piece(index), time, force));
            }
        }
        return force;
    }

    Vector bodyForce(Part part, Vector point, MaterialLaw material, double time) {
        Vector sum = Vector.ZERO;
        for (Job.Loading loading : loads) {
            if (actsThroughout(loading, part)) {
                sum = sum.plus(value(loading, part, point, time, inside -> ((Load.OnVolume)
                                loading.load().value())
                        .force(inside, material, time)));
            }
        }
        return sum;
    }

    Vector traction(Place place, Vector point, Vector normal, double time) {
        Vector sum = Vector.ZERO;
        for (Job.Loading loading : loads) {
            if (loading.load().value() instanceof Load.OnSurface surface
                    && surface.where().equals(place)) {
                sum = sum.plus(traction(loading, structure.part(place.body()), point, normal, time));
            }
        }
        return sum;
    }

    private static Vector traction(Job.Loading loading, Part part, Vector point, Vector normal, double time) {
        return value(loading, part, point, time, inside -> ((Load.OnSurface)
                        loading.load().value())
                .traction(inside, normal, time));
    }

    private static Vector value(
            Job.Loading loading, Part part, Vector point, double time, Function<Vector, Vector> field) {
        return loading.load()
                .call(unused -> Inside.evaluate(part.boundary(), point, field))
                .times(loading.amplitude().at(time));
    }

    private static boolean actsThroughout(Job.Loading loading, Part part) {
        return loading.load().value() instanceof Load.OnVolume volume
                && volume.where().map(place -> place.body().equals(part.name())).orElse(true);
    }

    private void addSurface(Job.Loading loading, Place where, double time, double[] force) {
        BodyPart part = structure.part(where.body());
        for (Trace trace : fine.contains(loading) ? subdivided(part, where, 8 * PARTS) : part.traces(where)) {
            Piece piece = part.basis().piece(trace.piece());
            for (Trace.Point point : trace.points()) {
                Sample sample = piece.sample(point.parent());
                Vector step = sample.toSpace(point.step());
                if (step.length() > 0) {
                    Vector traction = traction(
                            loading, part, sample.position(), step.unit().right(), time);
                    add(part, piece, sample, traction.times(step.length() * part.depth(sample.position())), force);
                }
            }
        }
    }

    private void addVolume(BodyPart part, Piece piece, double time, double[] force) {
        Sample sample = new Sample();
        for (Quadrature.Point point : piece.quadrature(2)) {
            piece.evaluate(point.xi(), point.eta(), sample);
            double volume = point.weight() * sample.jacobian() * part.depth(sample.position());
            add(
                    part,
                    piece,
                    sample,
                    bodyForce(part, sample.position(), part.law(piece, sample), time)
                            .times(volume),
                    force);
        }
    }

    private static void add(Part part, Piece piece, Sample sample, Vector share, double[] force) {
        for (int i = 0; i < sample.count(); i++) {
            add(part, piece.functions()[i], share.times(sample.value(i)), force);
        }
    }

    private static void add(Part part, int function, Vector share, double[] force) {
        force[part.unknown(function, 0)] += share.x();
        force[part.unknown(function, 1)] += share.y();
    }

    private Load spread(Load load, Values arguments) {
        if (load instanceof Load.OnSurface surface && area(surface.where()) == 0) {
            arguments.warn("'" + surface.where()
                    + "' lies on the axis and has no area, so this load does nothing; move it to another edge");
        }
        if (!(load instanceof Load.Resultant resultant)) {
            return load;
        }
        Place where = resultant.where();
        BodyPart part = structure.part(where.body());
        if (where.kind() == Place.Kind.POINT) {
            if (part.isOnCrack(where.point())) {
                throw new InputException(
                        "the point " + where + " is on a crack, so it is not clear which face takes the force; "
                                + "move the point a little to the side of that face");
            }
            return load;
        }
        if (where.kind() == Place.Kind.BODY) {
            return new ThroughBody(resultant, volume(part));
        }
        if (area(where) == 0) {
            throw new InputException(
                    "'" + where + "' lies on the axis and has no area to carry a force; use a point or another edge");
        }
        return new OverEdge(resultant, area(where));
    }

    private double area(Place where) {
        Part part = structure.part(where.body());
        double area = 0;
        for (Trace trace : part.traces(where)) {
            for (Trace.Point point : trace.points()) {
                Sample sample = part.basis().piece(trace.piece()).sample(point.parent());
                if (part.space() != Space.AXISYMMETRIC
                        || sample.position().x() > part.boundary().tolerance()) {
                    area += sample.toSpace(point.step()).length() * part.depth(sample.position());
                }
            }
        }
        return area;
    }

    private static double volume(Part part) {
        double volume = 0;
        for (int index = 0; index < part.basis().pieceCount(); index++) {
            Piece piece = part.basis().piece(index);
            for (Quadrature.Point point : piece.quadrature(2)) {
                Sample sample = piece.sample(new Vector(point.xi(), point.eta()));
                volume += point.weight() * sample.jacobian() * part.depth(sample.position());
            }
        }
        return volume;
    }
}
