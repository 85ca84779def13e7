package org.kerf.outputs.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Connector;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.Kinetics;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.State;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;

/**
 * The balance of energy. The work of loads, supports and eigenstrains is summed from step to step by the trapezoidal
 * rule.
 */
public final class Energy implements Output {
    private static final double DOUBTFUL = 0.02;

    private final Arguments arguments;

    public Energy(Arguments arguments) {
        this.arguments = arguments;
    }

    @Override
    public List<String> columns() {
        return List.of("strain", "kinetic", "plastic", "external", "total");
    }

    @Override
    public String dimension(String column) {
        return "energy";
    }

    @Override
    public Recorder prepare(Structure structure) {
        return new Balance(structure.unknownCount());
    }

    private final class Balance implements Recorder {
        private double[] displacement;
        private double[] force;
        /** That of the last step, where there is an eigenstrain to do work since. */
        private State before;

        private double external;
        private double largest;
        private double missing;

        Balance(int unknowns) {
            displacement = new double[unknowns];
            force = new double[unknowns];
        }

        @Override
        public void keep(Checkpoint checkpoint) {
            displacement = checkpoint.keep(displacement);
            force = checkpoint.keep(force);
            before = checkpoint.keep(State.class, before);
            external = checkpoint.keep(external);
            largest = checkpoint.keep(largest);
            missing = checkpoint.keep(missing);
        }

        @Override
        public void finish() {
            if (missing > DOUBTFUL * largest) {
                arguments.warn("the work 'external' misses the energy of the material by "
                        + Wording.number(100 * missing / largest, 2)
                        + "%, since the force changes too much within a step; take more steps, or leave them to Kerf");
            }
        }

        /** On the way from the last step. */
        private double work(double[] applied, double[] reached) {
            double twice = 0;
            for (int i = 0; i < reached.length; i++) {
                twice += (force[i] + applied[i]) * (reached[i] - displacement[i]);
            }
            return twice / 2;
        }

        @Override
        public List<Row> record(Solution solution) {
            double[] reached = solution.state().displacement();
            double strain = 0;
            double plastic = 0;
            boolean eigenstrained = solution.structure().parts().stream().anyMatch(Part::hasEigenstrain);
            if (!eigenstrained
                    && !solution.structure().isLarge()
                    && !solution.structure().hasNonlinearConnections()
                    && solution.structure().parts().stream().allMatch(Part::isLinear)) {
                strain = Vectors.dot(reached, solution.state().internalForce()) / 2;
            } else {
                strain = solution.connectionEnergy();
                plastic = solution.state().connectors().stream()
                        .mapToDouble(Connector.Response::dissipated)
                        .sum();
                for (Part part : solution.structure().parts()) {
                    strain += Arrays.stream(solution.integrals(part, PointState::strainEnergy))
                            .sum();
                    plastic += Arrays.stream(solution.integrals(
                                    part, state -> state.response().plasticWork()))
                            .sum();
                }
            }
            strain += Stream.concat(solution.contacts().stream(), solution.faces().stream())
                    .mapToDouble(Contact::energy)
                    .sum();
            double kinetic = solution.kinetics().map(Kinetics::energy).orElse(0.0);
            double[] applied = solution.appliedForce();
            // A run with inertia starts at a step of its own, and whatever it has then counts as given.
            if (solution.kinetics().isEmpty() && solution.work().isPresent()) {
                external = solution.work().getAsDouble();
            } else if (solution.kinetics().isEmpty() || solution.step() > 0) {
                external += work(applied, reached) + solution.eigenstrainWork(Optional.ofNullable(before));
            }
            // Friction, a snap and damping all take energy that no column holds.
            if (plastic > 0
                    && solution.kinetics().isEmpty()
                    && solution.contacts().isEmpty()
                    && solution.faces().isEmpty()
                    && !solution.structure().isLarge()) {
                largest = Math.max(largest, strain + plastic);
                missing = Math.max(missing, Math.abs(strain + plastic - external));
            }
            before = eigenstrained ? solution.state() : null;
            displacement = reached;
            force = applied;
            return Row.single(strain, kinetic, plastic, external, strain + kinetic + plastic - external);
        }
    }
}
