package org.kerf.outputs.internal;

import java.util.List;
import org.kerf.core.output.Output;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;
import org.kerf.numerics.Vectors;

/** The balance of energy. The work of loads and supports is summed from step to step by the trapezoidal rule. */
public final class Energy implements Output {
    @Override
    public List<String> columns() {
        return List.of("strain", "kinetic", "plastic", "external", "total");
    }

    @Override
    public Recorder prepare(Structure structure) {
        return new Balance(structure.unknownCount());
    }

    private static final class Balance implements Recorder {
        private double[] displacement;
        private double[] force;
        private double external;

        Balance(int unknowns) {
            displacement = new double[unknowns];
            force = new double[unknowns];
        }

        @Override
        public List<Row> record(Solution solution) {
            double[] stored = new double[3];
            for (Part part : solution.structure().parts()) {
                stored = Vectors.sum(stored, 1, VolumeIntegral.of(solution, part, 3, state -> new double[] {
                    state.strainEnergy(),
                    state.law().density().orElse(0) * state.velocity().dot(state.velocity()) / 2,
                    state.response().plasticWork()
                }));
            }
            double[] reached = solution.state().displacement();
            external +=
                    Vectors.dot(Vectors.sum(force, 1, solution.appliedForce()), Vectors.sum(reached, -1, displacement))
                            / 2;
            displacement = reached;
            force = solution.appliedForce();
            return Row.single(stored[0], stored[1], stored[2], external, stored[0] + stored[1] + stored[2] - external);
        }
    }
}
