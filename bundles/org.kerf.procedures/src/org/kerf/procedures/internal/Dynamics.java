package org.kerf.procedures.internal;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Inertia;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.State;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.BlockMatrix;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;
import org.kerf.numerics.Workers;

/**
 * What a motion is integrated with, and how it starts.
 *
 * @param mass in the pattern of the tangent
 */
record Dynamics(Arguments arguments, Newmark rule, SymmetricMatrix mass, Inertia inertia) {
    private static final int POWER_ITERATIONS = 60;

    /** Takes the values of a transient analysis, or of a stage with inertia. */
    static Dynamics of(Equations equations, Arguments arguments) {
        SymmetricMatrix mass = mass(equations, arguments);
        SymmetricMatrix stiffness =
                equations.tangent(equations.rest(), equations.rest().displacement());
        Optional<Arguments> damping = arguments.optional("damping", Arguments.class);
        Inertia inertia = new Inertia(
                mass.compact(),
                stiffness,
                damping.map(given -> given.number("mass")).orElse(0.0),
                damping.map(given -> given.number("stiffness")).orElse(0.0));
        boolean damped = equations.structure().isLarge()
                && !Newmark.isGiven(arguments)
                && equations.structure().parts().stream()
                        .anyMatch(part -> part.hasLaw(law -> law.isFiniteStrain() && law.isPlastic()));
        if (damped) {
            arguments.notice("'alpha' is " + Newmark.FOR_FLOW
                    + ", since at finite strain the ringing of the undamped rule makes "
                    + "false plastic flow; give 'alpha: 0' for that rule");
        }
        return new Dynamics(arguments, Newmark.of(arguments, damped ? Newmark.FOR_FLOW : 0), mass, inertia);
    }

    static SymmetricMatrix mass(Equations equations, Arguments arguments) {
        return arguments.optional("mass", String.class).equals(Optional.of("lumped"))
                ? Lumping.of(equations, arguments)
                : equations.mass();
    }

    /** {@link Inertia#force}, for the many times that the steps ask for it. */
    BinaryOperator<double[]> force(Workers workers) {
        BlockMatrix masses = new BlockMatrix(inertia.mass());
        double byMass = inertia.massDamping();
        double byStiffness = inertia.stiffnessDamping();
        Optional<BlockMatrix> viscous =
                byStiffness == 0 ? Optional.empty() : Optional.of(new BlockMatrix(inertia.stiffness()));
        return (velocity, acceleration) -> {
            double[] force =
                    masses.times(byMass == 0 ? acceleration : Vectors.sum(acceleration, byMass, velocity), workers);
            viscous.ifPresent(stiffness -> Vectors.add(force, byStiffness, stiffness.times(velocity, workers)));
            return force;
        };
    }

    /** A table jumps just after the time of its row. */
    static double justAfter(double time, double step) {
        return time == 0 ? 0 : time + Math.max(1e-9 * step, 4 * Math.ulp(time));
    }

    /** From rest, with the initial velocities. */
    FaceImpact.Instant start(Equations equations, double step, double end) {
        double[] zero = equations.rest().displacement();
        return start(
                equations,
                new EquilibriumState(0, equations.rest(), Contacts.of(equations), zero),
                equations.initialMomentum(),
                step,
                end);
    }

    /** The velocity keeps a momentum, as far as the supports allow; the acceleration is from M a = f. */
    FaceImpact.Instant start(Equations equations, EquilibriumState from, double[] momentum, double step, double end) {
        double time = justAfter(from.time(), step);
        SupportMotion supports = SupportMotion.at(equations, time, step, time, end);
        Equations.Factored factored = equations.factor(mass, supports.displacement());
        requireStable(
                factored,
                supports.displacement().stream().map(support -> support.with(0)).toList(),
                step);
        double[] zero = new double[mass.size()];
        double[] displacement = Vectors.sum(
                from.displacement(),
                1,
                factored.solve(
                        zero,
                        supports.displacement().stream()
                                .map(support -> support.onCorrectionTo(from.displacement()))
                                .toList()));
        State state = equations.advance(from.state(), displacement, LoadTime.at(time));
        Contacts contacts = time > 0
                ? from.contacts()
                : from.contacts()
                        .map(pair -> pair.moved(displacement, new double[0]).accepted());
        double[] velocity = factored.solve(momentum, supports.velocity());
        double[] load = equations.externalForce(time, displacement);
        double[] unbalanced =
                Vectors.sum(Vectors.sum(load, -1, state.internalForce()), -1, inertia.force(velocity, zero));
        double[] acceleration =
                factored.solve(time > 0 ? contacts.plusForce(unbalanced) : unbalanced, supports.acceleration());
        return new FaceImpact.Instant(
                new EquilibriumState(from.time(), state, contacts, load),
                new Newmark.Rates(velocity, acceleration, acceleration));
    }

    /** The highest frequency comes from the power method, which nears it from below. */
    private void requireStable(Equations.Factored factored, List<Constraint> held, double step) {
        if (Double.isFinite(rule.stabilityLimit())) {
            double[] mode = new Random(1).doubles(inertia.mass().size(), -1, 1).toArray();
            double squared = 0;
            for (int iteration = 0; iteration < POWER_ITERATIONS && Vectors.norm(mode) > 0; iteration++) {
                mode = factored.solve(inertia.stiffness().times(Vectors.times(1 / Vectors.norm(mode), mode)), held);
                squared = Vectors.norm(mode);
            }
            double longest = rule.stabilityLimit() / Math.sqrt(squared) / 1.05;
            if (step > longest) {
                throw arguments.error(
                        "beta",
                        "with this beta and gamma the motion would grow without bound; make the step less than "
                                + Wording.number(longest, 2) + ", or beta at least half of gamma");
            }
        }
    }
}
