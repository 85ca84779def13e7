package org.kerf.tests.plugins;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Equilibrium;
import org.kerf.core.solve.Linearisation;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;

/** Analyses from outside the product. */
public final class Procedures {
    private Procedures() {}

    /** The lowest natural frequency, by inverse iteration. */
    public static final class LowestMode implements Procedure {
        @Override
        public Set<Capability> capabilities() {
            return Set.of(Capability.MODE_SHAPES);
        }

        @Override
        public double defaultAmplitude(double time) {
            return 0;
        }

        @Override
        public double endTime() {
            return 1;
        }

        @Override
        public List<String> measures() {
            return List.of("frequency");
        }

        @Override
        public void validate(Equations equations) {
            equations.requireHeld(equations.supports(0));
        }

        @Override
        public void run(Equations equations, Consumer<Solution> steps) {
            State rest = equations.rest();
            List<Constraint> supports = equations.supports(0);
            SymmetricMatrix stiffness = equations.tangent(rest, rest.displacement());
            Equations.Factored factors = equations.factor(stiffness, supports);
            double[] shape = new Random(1).doubles(stiffness.size()).toArray();
            for (int turn = 0; turn < 30; turn++) {
                shape = factors.solve(equations.mass().times(shape), supports);
                shape = Vectors.times(1 / Vectors.largest(shape), shape);
            }
            double square = Vectors.dot(shape, stiffness.times(shape))
                    / Vectors.dot(shape, equations.mass().times(shape));
            steps.accept(equations
                    .solution(1, 1, equations.advance(rest, shape), new double[shape.length])
                    .with(Map.of("frequency", Math.sqrt(square) / (2 * Math.PI))));
        }
    }

    /** It asks for equilibrium at the times 1 and 2, and then for the loads of time 2 with no past. */
    public record ThreeStates(Equilibrium.Method method) implements Procedure {
        public ThreeStates(Arguments arguments) {
            this(arguments.get("equilibrium", Equilibrium.Method.class));
        }

        @Override
        public double defaultAmplitude(double time) {
            return time;
        }

        @Override
        public double endTime() {
            return 2;
        }

        @Override
        public void validate(Equations equations) {
            equations.requireHeld(equations.supports(0));
        }

        @Override
        public void run(Equations equations, Consumer<Solution> steps) {
            Equilibrium equilibrium = method.start(equations, 2);
            steps.accept(equilibrium.follow(1, 1));
            steps.accept(equilibrium.follow(2, 2));
            steps.accept(equilibrium.apply(3, 2));
        }
    }

    /** It measures how far the tangent where the force was just found is from that formed with nothing to go by. */
    public record RecallCheck(boolean isLarge) implements Procedure {
        public RecallCheck(Arguments arguments) {
            this(arguments.get("large", Boolean.class));
        }

        @Override
        public double defaultAmplitude(double time) {
            return 1;
        }

        @Override
        public double endTime() {
            return 1;
        }

        @Override
        public List<String> measures() {
            return List.of("miss", "softening");
        }

        @Override
        public void validate(Equations equations) {
            equations.requireHeld(equations.supports(0));
        }

        @Override
        public void run(Equations equations, Consumer<Solution> steps) {
            Random random = new Random(1);
            State state = equations.rest();
            int size = state.displacement().length;
            double[] direction = random.doubles(size).toArray();
            double[] elastic = equations.tangent(state, state.displacement()).times(direction);
            double miss = 0;
            double softening = 0;
            // Each turn strains another third of the unknowns, so that cells yield, unload and stay as they are.
            for (int turn = 0; turn < 3; turn++) {
                double[] moved = Vectors.times(0.9, state.displacement());
                for (int k = turn * size / 3; k < (turn + 1) * size / 3; k++) {
                    moved[k] += random.nextDouble(-0.01, 0.01);
                }
                double[] fresh = product(equations.linearise(state, moved, 1), direction);
                State next = equations.advance(state, moved, LoadTime.at(1));
                miss += Vectors.norm(Vectors.sum(fresh, -1, product(equations.linearise(state, moved, 1), direction)));
                softening += Vectors.norm(Vectors.sum(fresh, -1, elastic)) / Vectors.norm(elastic);
                state = next;
            }
            steps.accept(equations
                    .solution(1, 1, state, state.internalForce())
                    .with(Map.of("miss", miss, "softening", softening)));
        }

        private static double[] product(Linearisation tangent, double[] direction) {
            double[] product = tangent.symmetric().times(direction);
            tangent.rest().ifPresent(rest -> Vectors.add(product, 1, rest.apply(direction)));
            return product;
        }
    }

    /** It measures how far the tangent is from central differences, in a second step of large and random strain. */
    public static final class TangentCheck implements Procedure {
        private static final double NUDGE = 1e-7;

        @Override
        public boolean isLarge() {
            return true;
        }

        @Override
        public double defaultAmplitude(double time) {
            return 1;
        }

        @Override
        public double endTime() {
            return 2;
        }

        @Override
        public List<String> measures() {
            return List.of("miss");
        }

        @Override
        public void validate(Equations equations) {
            equations.requireHeld(equations.supports(0));
        }

        @Override
        public void run(Equations equations, Consumer<Solution> steps) {
            Random random = new Random(1);
            int size = equations.rest().displacement().length;
            Supplier<double[]> shake = () -> random.doubles(size, -0.03, 0.03).toArray();
            State first = equations.advance(equations.rest(), shake.get(), LoadTime.at(1));
            double[] second = Vectors.sum(first.displacement(), 1, shake.get());
            double[] direction = shake.get();
            DoubleFunction<double[]> force = along -> equations
                    .advance(first, Vectors.sum(second, along, direction), LoadTime.at(2))
                    .internalForce();
            double[] slope = Vectors.times(0.5 / NUDGE, Vectors.sum(force.apply(NUDGE), -1, force.apply(-NUDGE)));
            Linearisation tangent = equations.linearise(first, second, 2);
            double[] product = tangent.symmetric().times(direction);
            tangent.rest().ifPresent(rest -> Vectors.add(product, 1, rest.apply(direction)));
            double miss = Vectors.norm(Vectors.sum(product, -1, slope)) / Vectors.norm(slope);
            steps.accept(equations.solution(1, 1, first, first.internalForce()).with(Map.of("miss", miss)));
        }
    }
}
