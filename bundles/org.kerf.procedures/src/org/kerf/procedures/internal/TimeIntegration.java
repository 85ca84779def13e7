package org.kerf.procedures.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Inertia;
import org.kerf.core.solve.Kinetics;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.StoppedException;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/** One transient run: steps of Newmark's rule, shortened to the instant of an impact, or where they do not converge. */
final class TimeIntegration {
    /** Impacts within this part of a step count as at once. */
    private static final double INSTANT = 1e-3;
    /** Past so many impacts in one step, nodes close at its end instead. */
    private static final int MOST_IMPACTS = 6;

    private static final int MOST_RELEASES = 10;

    private final Equations equations;
    private final Newton newton;
    private final Newmark rule;
    private final Inertia inertia;
    private final BinaryOperator<double[]> drag;
    private final SymmetricMatrix mass;
    private final FaceImpact faces;
    private final double step;
    private final double begin;
    private final double end;
    private EquilibriumState reached;
    private Newmark.Rates rates;
    private boolean supportsMove;

    TimeIntegration(
            Equations equations, Newton newton, Dynamics dynamics, FaceImpact.Instant start, double step, double end) {
        this.equations = equations;
        this.newton = newton;
        this.step = step;
        this.end = end;
        rule = dynamics.rule();
        mass = dynamics.mass();
        inertia = dynamics.inertia();
        drag = dynamics.force(equations.structure().workers());
        faces = new FaceImpact(equations, mass, rule);
        take(start);
        begin = Dynamics.justAfter(reached.time(), step);
        supportsMove = SupportMotion.at(equations, begin, step, begin, end).moves();
    }

    EquilibriumState reached() {
        return reached;
    }

    Solution solution(int index) {
        return reached.solution(equations, index).with(new Kinetics(inertia, rates.velocity(), rates.acceleration()));
    }

    void keep(Checkpoint checkpoint) {
        reached = reached.keep(checkpoint);
        rates = checkpoint.keep(Newmark.Rates.class, rates);
        supportsMove = checkpoint.keep(supportsMove);
        newton.keep(checkpoint, Optional.of(new Stride(step, SupportMotion.at(equations, 0, step, begin, end))));
    }

    private void take(FaceImpact.Instant instant) {
        reached = instant.state();
        rates = instant.rates();
    }

    void to(double goal) {
        double longest = step;
        for (int impacts = 0; reached.time() < goal; ) {
            reached.contacts()
                    .struck(rates.velocity(), rates.acceleration(), INSTANT * step)
                    .ifPresent(struck -> unite(struck, true));
            double length = Math.min(longest, goal - reached.time());
            double impact = reached.contacts().least(pair -> pair.timeToImpact(rates.velocity(), rates.acceleration()));
            if (impacts < MOST_IMPACTS && impact > INSTANT * step && impact < length) {
                length = impact;
                impacts++;
            }
            double time = reached.time() + length > goal - INSTANT * step ? goal : reached.time() + length;
            if (!advance(time)) {
                longest = length / 2;
                if (longest < 2 * INSTANT * step) {
                    throw new StoppedException("no solution was found beyond time " + Wording.number(reached.time())
                            + (newton.failure().isEmpty() ? "" : " (" + newton.failure() + ")")
                            + "; use a shorter step"
                            + SharpTip.blame(solution(0))
                                    .map(tip -> ". Or else " + tip)
                                    .orElse(""));
                }
            }
        }
    }

    /**
     * A force at the start of a step would do work on a gap that opens in it, and so make energy. Such nodes are
     * released at the start instead, and the step is taken again.
     */
    private boolean advance(double time) {
        SupportMotion supports = SupportMotion.at(equations, time, step, begin, end);
        supportsMove |= supports.moves();
        take(faces.released(reached, rates));
        for (int release = 0; ; release++) {
            Stride stride = new Stride(
                    Math.abs(time - reached.time() - step) < 1e-6 * step ? step : time - reached.time(), supports);
            Optional<EquilibriumState> found = newton.solve(
                    reached, Increment.at(time, reached.displacement()).against(stride));
            if (found.isEmpty()) {
                return false;
            }
            List<Contact> before = reached.contacts().pairs();
            Optional<Contacts> released = reached.contacts().changed(k -> before.get(k)
                    .releasing(found.get().contacts().pairs().get(k)));
            if (released.isEmpty() || release == MOST_RELEASES) {
                take(faces.settled(found.get(), stride.finish(found.get().displacement())));
                if (!equations.structure().contacts().isEmpty()
                        && reached.contacts().count() > 0) {
                    unite(reached.contacts(), false);
                }
                return true;
            }
            unite(released.get(), false);
        }
    }

    /**
     * Makes the rates of the closed nodes compatible. The velocity is projected in the norm of the mass, which keeps
     * the momentum and cannot add energy, and the acceleration follows from the equation of motion.
     */
    private void unite(Contacts closed, boolean atImpact) {
        SupportMotion supports = SupportMotion.at(equations, reached.time(), step, begin, end);
        double[] velocity = rates.velocity();
        double[] acceleration = rates.acceleration();
        Contacts contacts = closed;
        for (int pass = 0; pass < MOST_RELEASES; pass++) {
            List<Constraint> still = rigid(
                    contacts.after(supports.velocity(), pair -> pair.constraints().stream()
                            .map(each -> each.with(0))
                            .toList()),
                    velocity,
                    atImpact && pass == 0);
            Equations.Factored factored = equations.factor(mass, still);
            if (pass == 0) {
                velocity = Vectors.sum(
                        velocity,
                        1,
                        factored.attempt(new double[velocity.length], still).unknowns());
            }
            double[] speed = velocity;
            List<Constraint> pressed = rigid(
                    contacts.after(supports.acceleration(), pair -> pair.onAcceleration(speed)), acceleration, false);
            if (!IntStream.range(0, still.size())
                    .allMatch(k -> still.get(k).enforcement() == pressed.get(k).enforcement())) {
                factored = equations.factor(mass, pressed);
            }
            double[] residual = Vectors.sum(
                    Vectors.sum(reached.load(), -1, reached.state().internalForce()),
                    -1,
                    inertia.force(velocity, acceleration));
            Equations.Answer change =
                    new Jacobian(factored, Optional.empty(), contacts).solve(contacts.plusForce(residual), pressed);
            acceleration = Vectors.sum(acceleration, 1, change.unknowns());
            contacts = contacts.map(change.multipliers(), Contact::pushed);
            if (contacts.unrest().isEmpty()) {
                break;
            }
        }
        rates = new Newmark.Rates(
                velocity,
                acceleration,
                Vectors.sum(rates.lagging(), 1, Vectors.sum(acceleration, -1, rates.acceleration())));
        reached =
                new EquilibriumState(reached.time(), reached.state(), contacts.map(Contact::accepted), reached.load());
    }

    /**
     * Constraints on a correction to a rate. A spring has no say in it, except that it too is struck without a bounce.
     */
    private static List<Constraint> rigid(List<Constraint> constraints, double[] rate, boolean springsToo) {
        return constraints.stream()
                .map(each -> each.enforcement() == Constraint.Enforcement.PENALTY && !springsToo
                        ? new Constraint(
                                each.unknowns(), each.coefficients(), 0, each.enforcement(), Double.POSITIVE_INFINITY)
                        : new Constraint(each.unknowns(), each.coefficients(), each.value() - each.of(rate)))
                .toList();
    }

    /** The inertia and damping of one step. */
    private final class Stride implements Increment.Drag {
        private final double length;
        private final double[] start = reached.displacement();
        private final Newmark.Rates before = rates;
        private final Newmark.Rates unmoved;

        Stride(double length, SupportMotion supports) {
            this.length = length;
            Newmark.Rates free = rule.unmoved(before, length);
            unmoved = !supportsMove
                    ? free
                    : new Newmark.Rates(
                            equations.conform(
                                    free.velocity(),
                                    supports.before(supports.velocity(), rule.velocitySlope(length), start)),
                            equations.conform(
                                    free.acceleration(),
                                    supports.before(supports.acceleration(), rule.accelerationSlope(length), start)),
                            free.lagging());
        }

        /** The rates at its end. It is of no use after this. */
        Newmark.Rates finish(double[] displacement) {
            return rule.moved(before, unmoved, start, displacement, length);
        }

        @Override
        public double[] force(double[] displacement) {
            Newmark.Rates now = displacement == start
                    ? unmoved
                    : rule.moved(
                            before,
                            new Newmark.Rates(
                                    unmoved.velocity().clone(),
                                    unmoved.acceleration().clone(),
                                    unmoved.lagging()),
                            start,
                            displacement,
                            length);
            return drag.apply(now.velocity(), now.acceleration());
        }

        @Override
        public SymmetricMatrix stiffen(SymmetricMatrix tangent) {
            return tangent.plus(
                            rule.accelerationSlope(length) + inertia.massDamping() * rule.velocitySlope(length), mass)
                    .plus(inertia.stiffnessDamping() * rule.velocitySlope(length), inertia.stiffness());
        }

        @Override
        public double length() {
            return length;
        }
    }
}
