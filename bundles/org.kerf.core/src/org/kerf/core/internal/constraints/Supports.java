package org.kerf.core.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Group;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.GroupFunctions;
import org.kerf.core.internal.assembly.Parts;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Inside;
import org.kerf.core.job.Job;
import org.kerf.core.job.Ligaments;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.LeastSquares;
import org.kerf.numerics.Vectors;

/** Turns supports and the axis into constraints, and shares out their reactions. */
public final class Supports {
    private final Job job;
    private final Parts parts;
    private final Findings findings;
    private final Stage stage;
    private final List<Job.Support> spread;
    private final List<Job.Support> pointwise;
    private final List<Job.Support> all;
    private final ObliqueSupports oblique;
    private final Map<Job.Support, SortedMap<Integer, Double>> steadyFits = new IdentityHashMap<>();
    private final SortedMap<Integer, List<Job.Support>> holders = new TreeMap<>();
    private final BitSet judged = new BitSet();
    private final List<Constraint> pointForms = new ArrayList<>();
    /** Found when first asked for, since every step asks. */
    private volatile int[] actedOn;
    /** The constraints at all times, where no support moves. */
    private List<Constraint> still;

    public Supports(Job job, Parts parts, Findings findings) {
        this(job, parts, findings, Stage.FIRST);
    }

    private Supports(Job job, Parts parts, Findings findings, Stage stage) {
        this.job = job;
        this.parts = parts;
        this.findings = findings;
        this.stage = stage;
        all = job.supports().stream()
                .filter(support -> support.span().actsAfter(stage.start()))
                .toList();
        spread = all.stream()
                .filter(support -> support.where().kind() != Place.Kind.POINT && !support.isOblique())
                .toList();
        pointwise = all.stream()
                .filter(support -> support.where().kind() == Place.Kind.POINT)
                .toList();
        if (job.space() == Space.AXISYMMETRIC) {
            parts.all().forEach(part -> onAxis(part)
                    .forEach(function -> holders.put(part.unknown(function, 0), List.of())));
        }
        Set<Integer> axis = Set.copyOf(holders.keySet());
        for (Job.Support support : spread) {
            fit(support, job.analysis().value().endTime()).keySet().stream()
                    .filter(unknown -> !axis.contains(unknown))
                    .forEach(unknown -> holders.computeIfAbsent(unknown, unused -> new ArrayList<>())
                            .add(support));
        }
        oblique = new ObliqueSupports(job, parts, holders::containsKey);
        Map<Place, SortedMap<Integer, Double>> located = new HashMap<>();
        for (Job.Support support : pointwise) {
            BodyPart part = parts.named(support.where().body());
            if (part.isOnCrack(support.where().point())) {
                findings.notice(
                        support.location(),
                        "the point " + support.where() + " is on a crack, so the mean of its two faces is held");
            }
            SortedMap<Integer, Double> values =
                    located.computeIfAbsent(support.where(), where -> part.valuesAt(where.point()));
            pointForms.add(new Constraint(
                    values.keySet().stream()
                            .mapToInt(function -> part.unknown(function, support.component()))
                            .toArray(),
                    values.values().stream().mapToDouble(Double::doubleValue).toArray(),
                    0));
        }
    }

    /** Those that act after a step, at which the ones that end leave their reactions behind. */
    public Supports after(double time, double[] displacement, double[] reactions) {
        double[] left = reactions.clone();
        double[] forces = pointForces(reactions);
        List<Stage.Release> ended = new ArrayList<>();
        for (int i = 0; i < forces.length; i++) {
            Constraint form = pointForms.get(i);
            form.addForce(-forces[i], left);
            ended.add(new Stage.Release(
                    pointwise.get(i),
                    new Constraint(form.unknowns(), Vectors.times(forces[i], form.coefficients()), 0)));
        }
        spread.forEach(support -> ended.add(Stage.Release.of(support, time, holders, left)));
        ended.removeIf(release -> release.support().span().actsAfter(time));
        return new Supports(job, parts, findings, stage.next(time, displacement, ended));
    }

    Stage stage() {
        return stage;
    }

    /** Where supports disagree the first holds, with a warning; the axis comes first, and points last. */
    public List<Constraint> at(double time) {
        if (still == null && all.stream().allMatch(Job.Support::isStill)) {
            still = List.copyOf(evaluate(time));
        }
        return still == null ? evaluate(time) : still;
    }

    private List<Constraint> evaluate(double time) {
        Map<Integer, Double> held = new LinkedHashMap<>();
        holders.forEach((unknown, supports) -> held.put(unknown, supports.isEmpty() ? (Double) 0.0 : null));
        double roundOff = 0;
        for (Job.Support support : spread) {
            double factor = Stage.amplitude(support, time);
            SortedMap<Integer, Double> fit = fit(support, time);
            double largest = fit.values().stream().mapToDouble(Math::abs).max().orElse(0) * Math.abs(factor);
            // An edge held at zero meets the round-off of its neighbour's fit.
            roundOff = Math.max(roundOff, 1e-6 * largest);
            double scale = Math.max(largest, roundOff);
            fit.forEach((unknown, value) -> {
                double wanted = factor * value + stage.kept(support, time, found -> found[unknown]);
                Double earlier = held.putIfAbsent(unknown, wanted);
                if (earlier != null) {
                    compare(support, earlier, wanted, scale);
                }
            });
        }
        List<Constraint> constraints = new ArrayList<>();
        held.forEach((unknown, value) -> constraints.add(Constraint.fixing(unknown, value)));
        List<Constraint> tying = oblique.at(time, held, this::compare);
        constraints.addAll(tying);
        Map<List<Object>, Double> points = new HashMap<>();
        for (int i = 0; i < pointwise.size(); i++) {
            Job.Support support = pointwise.get(i);
            Constraint form = pointForms.get(i);
            double value = Stage.amplitude(support, time)
                            * value(support, support.where().point(), time)
                    + stage.kept(support, time, form::of);
            Double earlier = points.putIfAbsent(List.of(support.where(), support.component()), value);
            if (Arrays.stream(form.unknowns()).allMatch(held::containsKey)) {
                earlier = IntStream.range(0, form.unknowns().length)
                        .mapToDouble(k -> form.coefficients()[k] * held.get(form.unknowns()[k]))
                        .sum();
            }
            if (earlier != null) {
                compare(support, earlier, value, roundOff);
            }
            constraints.add(new Constraint(form.unknowns(), form.coefficients(), value));
        }
        if (!tying.isEmpty() && !pointwise.isEmpty()) {
            compareSettledPoints(constraints);
        }
        return constraints;
    }

    /** Whether oblique supports settle a point shows only in the elimination. */
    private void compareSettledPoints(List<Constraint> constraints) {
        Elimination elimination = new Elimination(parts.unknownCount(), constraints);
        double[] displacement = elimination.conform(new double[parts.unknownCount()], constraints);
        int first = constraints.size() - pointwise.size();
        elimination
                .passedOver()
                .filter(k -> k >= first)
                .forEach(k -> compare(
                        pointwise.get(k - first),
                        constraints.get(k).of(displacement),
                        constraints.get(k).value(),
                        1e-3 * Vectors.largest(displacement)));
    }

    /** Under large displacement, warns of rollers on a curve, which keep the directions that they had at rest. */
    public void checkSliding(Solution step) {
        if (parts.isLarge() && all.stream().anyMatch(Job.Support::turns)) {
            oblique.outrun(step.state().displacement())
                    .ifPresent(support -> findings.warn(
                            support.location(),
                            "'" + support.where() + "' slides so far that it leaves its curve, since 'un' keeps the "
                                    + "direction that it had at rest; use a contact, or a rigid connection"));
        }
    }

    /** A point has no stiffness of its own, so a force on it that statics does not fix falls as the mesh is refined. */
    public void checkPoints(Solution step, BiPredicate<Part, List<Constraint>> holds, Supplier<double[]> reactions) {
        boolean moving = step.kinetics().isPresent();
        if (judged.cardinality() == pointwise.size() || moving && step.step() % 10 != 9) {
            return;
        }
        double[] forces = pointForces(reactions.get());
        double scale = Arrays.stream(moving ? step.appliedForce() : step.state().internalForce())
                .map(Math::abs)
                .sum();
        double roundOff = 1e-8 * Vectors.norm(step.state().internalForce());
        for (int i = 0; i < forces.length; i++) {
            if (Math.abs(forces[i]) > 1e-3 * scale + roundOff && !judged.get(i)) {
                judged.set(i);
                List<Constraint> others = new ArrayList<>(at(step.time()));
                others.remove(others.size() - forces.length + i);
                Job.Support support = pointwise.get(i);
                if (moving || holds.test(parts.named(support.where().body()), others)) {
                    findings.warn(
                            support.location(),
                            "the support at " + support.where()
                                    + " carries a force that depends on how far that one point sinks in, "
                                    + "and so on the mesh; "
                                    + (moving
                                            ? "hold a short edge instead, or remove it: a body with inertia "
                                                    + "needs no support"
                                            : "hold a short edge instead, or apply a force"));
                }
            }
        }
    }

    /** Those on the curves of a name. */
    public List<Job.Support> along(Part part, String curve, double time) {
        List<Place> edges = part.edgesOf(curve);
        return job.supports().stream()
                .filter(support -> edges.contains(support.where()) && stage.bears(support, time))
                .toList();
    }

    /** The displacement that one asks for at a point. */
    public double wanted(Job.Support support, Vector point, double time) {
        return support.amplitude().at(time) * value(support, point, time);
    }

    /** Those that any support or the axis acts on. */
    public int[] unknowns() {
        if (actedOn == null) {
            actedOn = findUnknowns();
        }
        return actedOn.clone();
    }

    private int[] findUnknowns() {
        return IntStream.concat(
                        holders.keySet().stream().mapToInt(Integer::intValue),
                        Stream.concat(pointForms.stream(), oblique.forms().stream())
                                .flatMapToInt(form -> Arrays.stream(form.unknowns())))
                .distinct()
                .toArray();
    }

    public boolean isSupported(Place place) {
        return job.supports().stream().anyMatch(support -> liesIn(support.where(), place));
    }

    /**
     * The total force of the supports in a place. An unknown that several hold gives each an equal share.
     *
     * @param reactions internal less external force
     */
    public Vector reaction(Place place, double[] reactions) {
        double[] left = reactions.clone();
        double[] total = new double[2];
        double[] pointForces = pointForces(reactions);
        for (int i = 0; i < pointwise.size(); i++) {
            Constraint form = pointForms.get(i);
            for (int k = 0; k < form.unknowns().length; k++) {
                left[form.unknowns()[k]] -= pointForces[i] * form.coefficients()[k];
            }
            total[pointwise.get(i).component()] += liesIn(pointwise.get(i).where(), place) ? pointForces[i] : 0;
        }
        Vector onPlanes = oblique.take(left, plane -> liesIn(plane.where(), place));
        holders.forEach((unknown, supports) -> {
            for (Job.Support support : supports) {
                Part part = parts.named(support.where().body());
                if (liesIn(support.where(), place)
                        && part.basis().role((unknown - part.unknown(0, 0)) / 2) != Basis.Role.ENRICHED) {
                    total[support.component()] += left[unknown] / supports.size();
                }
            }
        });
        return new Vector(total[0], total[1]).plus(onPlanes);
    }

    /** The forces of the point supports explain the reactions on the unknowns that no edge holds. */
    private double[] pointForces(double[] reactions) {
        Set<Integer> touched = pointForms.stream()
                .flatMapToInt(form -> Arrays.stream(form.unknowns()))
                .boxed()
                .collect(Collectors.toSet());
        List<Constraint> forms = Stream.concat(
                        pointForms.stream(), oblique.forms().stream().filter(form -> Arrays.stream(form.unknowns())
                                .anyMatch(touched::contains)))
                .toList();
        int[] free = forms.stream()
                .flatMapToInt(form -> Arrays.stream(form.unknowns()))
                .filter(unknown -> !holders.containsKey(unknown))
                .distinct()
                .sorted()
                .toArray();
        if (free.length == 0) {
            return new double[pointForms.size()];
        }
        double[][] rows = new double[free.length][forms.size()];
        for (int i = 0; i < forms.size(); i++) {
            Constraint form = forms.get(i);
            for (int k = 0; k < form.unknowns().length; k++) {
                int row = Arrays.binarySearch(free, form.unknowns()[k]);
                if (row >= 0) {
                    rows[row][i] = form.coefficients()[k];
                }
            }
        }
        return Arrays.copyOf(
                LeastSquares.solve(
                        rows,
                        Arrays.stream(free)
                                .mapToDouble(unknown -> reactions[unknown])
                                .toArray()),
                pointForms.size());
    }

    private boolean liesIn(Place support, Place place) {
        if (!support.body().equals(place.body())) {
            return false;
        }
        Boundary boundary = parts.named(place.body()).boundary();
        if (support.kind() == Place.Kind.POINT && place.kind() == Place.Kind.EDGE) {
            List<Curve> edge = boundary.curves(place.name());
            return new Boundary(List.of(edge)).foot(support.point()).point().distance(support.point())
                    <= boundary.tolerance();
        }
        return place.kind() == Place.Kind.BODY
                || support.kind() == place.kind()
                        && support.name().equals(place.name())
                        && support.point().distance(place.point()) <= boundary.tolerance();
    }

    private void compare(Job.Support support, double earlier, double value, double scale) {
        if (Math.abs(earlier - value) > 1e-3 * Math.max(scale, Math.max(Math.abs(earlier), Math.abs(value)))) {
            findings.warn(
                    support.location(),
                    "part of '" + support.where() + "' is already held at another "
                            + (support.isOblique() ? "displacement" : support.component() == 0 ? "ux" : "uy")
                            + ", by a support or the axis, and that value is kept; make the two agree");
        }
    }

    /** The value of each unknown that the support holds, before its amplitude. */
    private SortedMap<Integer, Double> fit(Job.Support support, double time) {
        if (steadyFits.containsKey(support)) {
            return steadyFits.get(support);
        }
        BodyPart part = parts.named(support.where().body());
        Basis basis = part.basis();
        SortedMap<Integer, Double> fit = new TreeMap<>();
        if (support.where().kind() == Place.Kind.BODY) {
            for (int function = 0; function < basis.functionCount(); function++) {
                fit.put(
                        part.unknown(function, support.component()),
                        basis.role(function) == Basis.Role.ENRICHED ? 0 : value(support, basis.anchor(function), time));
            }
        } else if (support.where().kind() == Place.Kind.GROUP) {
            List<Segment> ligament = Ligaments.inSet(job, support);
            List<Group.Node> nodes = ligament.isEmpty()
                    ? part.shape().groups().get(support.where().name()).nodes().get()
                    : Ligaments.looseNodes(job, support.where());
            EdgeFit.along(part, ligament)
                    .fit(point -> 0, true)
                    .keySet()
                    .forEach(function -> fit.put(part.unknown(function, support.component()), 0.0));
            Findings.at(
                            support.location(),
                            () -> GroupFunctions.of(part, support.where().name(), nodes))
                    .stream()
                    .flatMapToInt(Arrays::stream)
                    .forEach(function -> fit.put(
                            part.unknown(function, support.component()), value(support, basis.anchor(function), time)));
        } else {
            EdgeFit edge = EdgeFit.along(part, support.where());
            ToDoubleFunction<Vector> field = point -> value(support, point, time);
            SortedMap<Integer, Double> coefficients =
                    edge.fit(field, support.value().isUniform());
            coefficients.forEach((function, value) -> fit.put(part.unknown(function, support.component()), value));
        }
        if (support.value().isSteady()) {
            steadyFits.put(support, fit);
        }
        return fit;
    }

    private double value(Job.Support support, Vector point, double time) {
        return Inside.evaluate(parts.named(support.where().body()).boundary(), point, inside -> support.value()
                .at(inside, time));
    }

    private static Set<Integer> onAxis(BodyPart part) {
        Basis basis = part.basis();
        double tolerance = part.boundary().tolerance();
        if (part.boundary().box().left() > tolerance) {
            return Set.of();
        }
        List<Trace> traces = basis.edges().values().stream()
                .flatMap(List::stream)
                .filter(trace -> DoubleStream.of(0, 0.5, 1)
                        .allMatch(along -> basis.piece(trace.piece())
                                        .sample(trace.span().at(along))
                                        .position()
                                        .x()
                                <= tolerance))
                .toList();
        Set<Integer> functions =
                new TreeSet<>(new EdgeFit(part, traces).fit(point -> 0, true).keySet());
        // The apex of a cone touches the axis with no edge on it.
        IntStream.range(0, basis.functionCount())
                .filter(function -> basis.role(function) == Basis.Role.STANDARD
                        && basis.anchor(function).x() <= tolerance)
                .forEach(functions::add);
        return functions;
    }
}
