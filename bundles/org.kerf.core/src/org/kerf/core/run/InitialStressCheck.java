package org.kerf.core.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.equations.AssembledEquations;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.resources.Phases;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/**
 * Warns of an initial stress that is far from equilibrium. It is left to relax in the elastic bodies, without their
 * cracks and loads. A body with cracks is judged along them, since K depends on that stress alone (Bueckner, 1958).
 */
final class InitialStressCheck {
    /** The change along a crack that is worth a warning, as a part of the stress there. */
    private static final double ON_CRACK = 0.05;

    /** The same in a whole body, where any free end relaxes it. */
    private static final double IN_BODY = 0.5;

    private static final int STATIONS = 16;
    private static final List<String> COMPONENTS = List.of("sxx", "syy", "szz", "sxy");

    private final List<Job.Loading> loads;
    private final Solution relaxed;

    /** Whether the analysis keeps secondary loads apart. */
    private final boolean secondary;

    /** The stress that was given at a point, and what is left of it. */
    private record Change(Vector position, double weight, Stress given, Stress left) {
        static Change of(PointState state, double weight) {
            return new Change(
                    state.position(),
                    weight,
                    Stress.ZERO.minus(state.law().elasticTangent().times(state.eigenstrain())),
                    state.stress());
        }

        /** Only the traction on a plane with this normal. */
        Change across(Vector normal) {
            return new Change(position, weight, part(given, normal), part(left, normal));
        }

        private static Stress part(Stress stress, Vector normal) {
            Vector along = normal.left();
            double lengthwise = stress.traction(along).dot(along);
            return new Stress(
                    stress.xx() - lengthwise * along.x() * along.x(),
                    stress.yy() - lengthwise * along.y() * along.y(),
                    0,
                    stress.xy() - lengthwise * along.x() * along.y());
        }

        double size() {
            return Vectors.norm(left.minus(given).components());
        }
    }

    private InitialStressCheck(List<Job.Loading> loads, Solution relaxed, boolean secondary) {
        this.secondary = secondary;
        this.loads = loads;
        this.relaxed = relaxed;
    }

    /** What a contact or inertia holds is not known beforehand, so such models are not judged. */
    static void run(Job job, Structure structure, Findings findings, Phases phases) {
        List<Job.Loading> loads = job.loads().stream()
                .filter(each -> each.load().arguments().type().equals("initial-stress"))
                .map(each -> new Job.Loading(each.load(), time -> 1))
                .toList();
        if (loads.isEmpty() || !job.contacts().isEmpty()) {
            return;
        }
        Map<String, Basis> bases = structure.parts().stream().collect(Collectors.toMap(Part::name, Part::uncracked));
        // A connection or a seam in a crack keeps it in the model.
        List<Crack> kept = job.cracks().stream()
                .filter(crack -> crack.form() == Crack.Form.SEAM
                        || job.connected()
                                .anyMatch(place -> place.kind() == Place.Kind.CRACK
                                        && place.name().equals(crack.name())))
                .toList();
        AssembledEquations equations = AssembledEquations.of(
                alone(job.elastic(), kept, loads), structure.workers(), findings, phases, bases, iteration -> {});
        if (equations.looseParts().isEmpty()) {
            State rest = equations.rest();
            List<Constraint> still =
                    equations.supports(0).stream().map(each -> each.with(0)).toList();
            double time = job.analysis().value().endTime();
            double[] force = equations.externalForce(time);
            double[] moved = equations
                    .factor(equations.tangent(rest, rest.displacement()), still)
                    .solve(force, still);
            InitialStressCheck check = new InitialStressCheck(
                    loads,
                    equations.solution(0, time, equations.advance(rest, moved, LoadTime.at(time)), force),
                    job.analysis().value().has(Capability.LOAD_CASES));
            job.bodies()
                    .forEach(body -> check.judge(
                            equations.structure().part(body.name()),
                            job.cracksOf(body).stream()
                                    .filter(crack -> !kept.contains(crack))
                                    .toList()));
        }
    }

    private static Job alone(Job job, List<Crack> cracks, List<Job.Loading> loads) {
        Map<String, Job.Link> idle = new LinkedHashMap<>(job.connections());
        idle.replaceAll((name, link) -> new Job.Link(link.connection(), time -> 0, link.isTightening()));
        return job.with(cracks).under(job.supports(), loads, List.of(), idle);
    }

    private void judge(Part part, List<Crack> cracks) {
        List<Change> inside = new ArrayList<>();
        for (int index = 0; part.hasEigenstrain() && index < part.basis().pieceCount(); index++) {
            Solution.Fields fields = relaxed.on(part, index);
            for (Quadrature.Point point : part.basis().piece(index).quadrature(0)) {
                PointState state = fields.at(point.xi(), point.eta());
                inside.add(Change.of(state, point.weight() * state.jacobian() * part.depth(state.position())));
            }
        }
        double peak = inside.stream()
                .mapToDouble(each -> Vectors.norm(each.given.components()))
                .max()
                .orElse(0);
        if (peak == 0) {
            return;
        }
        if (cracks.isEmpty()) {
            warn(part, inside, rootMeanSquare(inside, Change::size), IN_BODY, 0, "in '" + part.name() + "'");
        }
        for (Crack crack : cracks) {
            List<Change> along = new ArrayList<>();
            for (Segment segment : crack.segments()) {
                for (int k = 0; k < STATIONS; k++) {
                    part.locate(segment.at((k + 0.5) / STATIONS)).stream()
                            .limit(1)
                            .forEach(site -> along.add(
                                    Change.of(relaxed.on(part, site.piece()).at(site.parent()), segment.length())
                                            .across(segment.direction().left())));
                }
            }
            // The error of the mesh, at a jump or where next to nothing was given, must not pass for a change.
            double median = along.stream()
                    .mapToDouble(Change::size)
                    .sorted()
                    .skip(along.size() / 2)
                    .findFirst()
                    .orElse(0);
            warn(part, along, median, ON_CRACK, 0.3 * peak, "across '" + crack.name() + "'");
        }
    }

    private void warn(Part part, List<Change> changes, double change, double allowed, double floor, String where) {

        if (change
                > allowed * Math.max(floor, rootMeanSquare(changes, each -> Vectors.norm(each.given.components())))) {
            Change worst = Collections.max(changes, Comparator.comparingDouble(Change::size));
            Part.Site site = part.locate(worst.position).get(0);
            Change whole = Change.of(relaxed.on(part, site.piece()).at(site.parent()), 1);
            double[] steps = worst.left.minus(worst.given).components();
            int most = IntStream.range(0, steps.length)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(steps[k])))
                    .orElseThrow();
            double given = whole.given.components()[most];
            double left = whole.left.components()[most];
            loads.stream()
                    .map(Job.Loading::load)
                    .filter(load -> ((Load.Eigenstrain) load.value())
                            .where()
                            .map(place -> place.body().equals(part.name()))
                            .orElse(true))
                    .findFirst()
                    .orElseThrow()
                    .arguments()
                    .warn("the initial stress " + where + " is far from equilibrium: before any crack or load, "
                            + COMPONENTS.get(most) + " at " + worst.position + " relaxes from "
                            + Wording.number(given, 3) + " to "
                            + Wording.number(Math.abs(left) < 1e-6 * Math.abs(given) ? 0 : left, 3)
                            + "; balance it, hold the body as the real one is held, "
                            + "or apply it as a pressure on the crack" + (secondary ? ", with 'secondary: true'" : ""));
        }
    }

    private static double rootMeanSquare(List<Change> changes, ToDoubleFunction<Change> size) {
        return Math.sqrt(changes.stream()
                        .mapToDouble(each -> each.weight * Math.pow(size.applyAsDouble(each), 2))
                        .sum()
                / changes.stream().mapToDouble(Change::weight).sum());
    }
}
