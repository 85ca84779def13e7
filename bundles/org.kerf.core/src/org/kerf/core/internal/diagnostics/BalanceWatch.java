package org.kerf.core.internal.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.equations.ConvergedStep;
import org.kerf.core.internal.loads.AppliedLoad;
import org.kerf.core.internal.loads.LoadIntegrals;
import org.kerf.core.internal.loads.Wrench;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Space;
import org.kerf.core.results.LoadBalance;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Loading;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;

/**
 * Checks that on each body the loads, reactions, contact and inertia cancel, in force and in moment. The reactions are
 * those of the held unknowns alone, and the loads are integrated anew by {@link LoadIntegrals}, so the check fails both
 * for equations that were not solved and for load that was lost in assembly.
 */
public final class BalanceWatch {
    private static final double ALLOWED = 2e-3;
    /** With inertia, the steps from one look to the next. */
    private static final int INTERVAL = 50;

    private final Job job;
    private final Findings findings;
    private final Map<BodyPart, LoadIntegrals> integrals = new HashMap<>();
    private final Map<BodyPart, Map<Loading, Wrench>> steady = new HashMap<>();
    private LoadBalance latest;
    /** The largest force so far, since an unloaded model has none of its own to be judged by. */
    private double peak;

    /** The forces on one body, about its centre. */
    private record Forces(
            BodyPart part, Wrench loads, Wrench reactions, Wrench contact, Wrench inertia, List<Wrench> byLoad) {
        Wrench sum() {
            return loads.plus(reactions).plus(contact).plus(inertia);
        }

        /** The reactions at a clamp are far larger than the load that they carry. */
        double scale() {
            return Stream.of(reactions, contact, inertia)
                    .mapToDouble(each -> Math.max(each.force().length(), 0.05 * each.magnitude()))
                    .reduce(loads.magnitude(), Math::max);
        }
    }

    public BalanceWatch(Job job, Findings findings) {
        this.job = job;
        this.findings = findings;
    }

    /** At the last step that was looked at. */
    public Optional<LoadBalance> latest() {
        return Optional.ofNullable(latest);
    }

    public void keep(Checkpoint checkpoint) {
        latest = checkpoint.keep(LoadBalance.class, latest);
        peak = checkpoint.keep(peak);
    }

    public void look(Solution solution) {
        if (solution.kinetics().isPresent()
                && solution.step() % INTERVAL != 0
                && solution.time() < job.analysis().value().endTime() * (1 - 1e-12)) {
            return;
        }
        ConvergedStep step = (ConvergedStep) solution;
        List<Forces> bodies = forces(step);
        peak = bodies.stream().mapToDouble(Forces::scale).reduce(peak, Math::max);
        double worst = latest == null ? 0 : latest.imbalance();
        for (Forces body : bodies) {
            worst = Math.max(worst, judge(body, step));
        }
        latest = sums(step, bodies, worst);
    }

    /** The sums at one step, which is not judged. */
    public LoadBalance sums(Solution step) {
        return sums((ConvergedStep) step, forces((ConvergedStep) step), 0);
    }

    private LoadBalance sums(ConvergedStep step, List<Forces> bodies, double imbalance) {
        double shift = Vectors.largest(step.state().displacement());
        double noise = 1e-9 * peak;
        for (Forces body : bodies) {
            noise = Math.max(noise, 1e-7 * body.scale() + 1e-4 * roundOff(body.part, shift));
        }
        List<LoadBalance.Sum> byLoad = new ArrayList<>();
        for (int k = 0; k < bodies.get(0).byLoad.size(); k++) {
            int load = k;
            byLoad.add(total(bodies, body -> body.byLoad.get(load)));
        }
        return new LoadBalance(
                step.time(),
                total(bodies, Forces::loads),
                total(bodies, Forces::reactions),
                total(bodies, Forces::contact),
                total(bodies, Forces::inertia),
                imbalance,
                byLoad,
                noise);
    }

    private List<Forces> forces(ConvergedStep step) {
        integrals.keySet().retainAll(step.structure().bodyParts());
        steady.keySet().retainAll(step.structure().bodyParts());
        double[] zero = new double[step.structure().unknownCount()];
        double[] unbalanced = step.reactions();
        double[] reactions = new double[zero.length];
        for (int held : step.structure().supports().unknowns()) {
            reactions[held] = unbalanced[held];
        }
        double[] given = job.connections().isEmpty()
                ? step.externalForce()
                : Vectors.sum(step.externalForce(), 1, step.connectionForce(true));
        if (!job.connections().isEmpty()) {
            Vectors.add(reactions, 1, step.connectionForce(false));
        }
        double[] contact = step.touching().isEmpty() ? null : new double[zero.length];
        step.touching().forEach(pair -> pair.addForce(contact));
        double[] inertia =
                step.kinetics().map(rates -> Vectors.times(-1, rates.force())).orElse(null);
        double[] shape = step.structure().isLarge() ? step.state().displacement() : null;
        // The loads are compared on the shape at rest, and what is missing there is added to those that were applied.
        double[] assembled = step.loads().force(step.time(), zero);
        return step.structure().bodyParts().stream()
                .map(part -> {
                    Wrench applied = resultant(part, given, shape);
                    List<Wrench> byLoad = drawn(part, step);
                    Wrench drawn = Wrench.ZERO;
                    for (Wrench load : byLoad) {
                        drawn = drawn.plus(load);
                    }
                    Wrench sum = applied.plus(drawn).plus(-1, resultant(part, assembled, null));
                    return new Forces(
                            part,
                            new Wrench(sum.force(), sum.moment(), Math.max(applied.magnitude(), drawn.magnitude())),
                            resultant(part, reactions, shape),
                            contact == null ? Wrench.ZERO : resultant(part, contact, shape),
                            inertia == null ? Wrench.ZERO : resultant(part, inertia, shape),
                            byLoad);
                })
                .toList();
    }

    private List<Wrench> drawn(BodyPart part, ConvergedStep step) {
        Map<Loading, Wrench> known = steady.computeIfAbsent(part, unused -> new IdentityHashMap<>());
        Function<Loading, Wrench> integral = loading -> integrals
                .computeIfAbsent(part, LoadIntegrals::new)
                .of((AppliedLoad) loading, step.time())
                .orElseGet(() -> resultant(part, step.loads().pattern((AppliedLoad) loading, step.time()), null));
        List<Wrench> each = new ArrayList<>();
        for (Loading loading : step.loadings()) {
            each.add(Wrench.ZERO.plus(
                    loading.amplitude(step.time()),
                    loading.isSteady() ? known.computeIfAbsent(loading, integral) : integral.apply(loading)));
        }
        return each;
    }

    /** The work of forces on the unknowns in each rigid motion of a displaced shape; null stands for that at rest. */
    private static Wrench resultant(BodyPart part, double[] forces, double[] displacement) {
        Vector centre = part.boundary().box().centre();
        Wrench sum = Wrench.ZERO;
        double turning = 0;
        int first = part.unknown(0, 0);
        int count = part.basis().functionCount();
        for (int function = 0; function < count; function++) {
            int x = first + 2 * function;
            int y = x + 1;
            if (forces[x] != 0 || forces[y] != 0) {
                if (part.basis().role(function) != Basis.Role.ENRICHED) {
                    sum = sum.plus(
                            Wrench.of(part.basis().anchor(function).minus(centre), new Vector(forces[x], forces[y])));
                }
                turning += displacement == null ? 0 : displacement[x] * forces[y] - displacement[y] * forces[x];
            }
        }
        return new Wrench(sum.force(), sum.moment() + turning, sum.magnitude());
    }

    private double judge(Forces body, ConvergedStep step) {
        BodyPart part = body.part;
        double largest = Vectors.largest(step.state().displacement());
        double flight =
                step.kinetics().map(rates -> Vectors.largest(rates.velocity())).orElse(0.0)
                        * job.analysis().value().timeStep().orElse(0);
        double scale = Math.max(body.scale(), 0.01 * peak)
                + roundOff(part, largest + flight)
                + restraint(part, step)
                + Double.MIN_NORMAL;
        double arm = part.boundary().box().diagonal() / 2 + (step.structure().isLarge() ? largest : 0);
        boolean ring = part.space() == Space.AXISYMMETRIC;
        Wrench left = body.sum();
        double force = ring ? Math.abs(left.force().y()) : left.force().length();
        double moment = ring ? 0 : Math.abs(left.moment());
        double imbalance = Math.max(force, moment / arm) / scale;
        if (imbalance > ALLOWED && (latest == null || latest.imbalance() <= ALLOWED)) {
            findings.warn(
                    part.body().values().location(),
                    "the loads and reactions on '" + part.name() + "' are out of balance by "
                            + Wording.number(100 * imbalance, 2) + "% at time " + Wording.number(step.time(), 4) + " ("
                            + (force >= moment / arm
                                    ? "a force of " + Wording.number(force, 3)
                                    : "a moment of " + Wording.number(moment, 3))
                            + " is left over), so the results are in doubt; refine the mesh where a load changes, "
                            + "or lower the tolerance of 'newton'");
        }
        return imbalance;
    }

    /**
     * The equations are solved to a part of the force that would restrain the eigenstrain, though a free body has none.
     */
    private static double restraint(BodyPart part, ConvergedStep step) {
        return part.hasEigenstrain()
                ? 1e-3
                        * resultant(part, step.environments().force(step.state().time()), null)
                                .magnitude()
                : 0;
    }

    /** A body that is only shifted has forces of round-off alone, which go with its stiffness and the shift. */
    private static double roundOff(BodyPart part, double shift) {
        Piece piece = part.basis().piece(0);
        Sample sample = piece.sample(piece.shape().centre());
        double stiffness = part.law(piece, sample).elasticity().planeModulus(part.space())
                * part.depth(part.boundary().box().centre());
        return 1e-10 * Math.sqrt(part.basis().functionCount()) * shift * stiffness;
    }

    private LoadBalance.Sum total(List<Forces> bodies, Function<Forces, Wrench> kind) {
        Vector force = Vector.ZERO;
        double moment = 0;
        for (Forces body : bodies) {
            Wrench each = kind.apply(body);
            force = force.plus(each.force());
            moment += each.moment() + body.part.boundary().box().centre().cross(each.force());
        }
        return job.space() == Space.AXISYMMETRIC
                ? new LoadBalance.Sum(0, force.y(), 0)
                : new LoadBalance.Sum(force.x(), force.y(), moment);
    }
}
