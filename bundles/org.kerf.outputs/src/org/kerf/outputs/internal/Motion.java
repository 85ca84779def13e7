package org.kerf.outputs.internal;

import java.util.Arrays;
import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Place;
import org.kerf.core.output.Output;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Structure;

/** The mean displacement and velocity of a body, weighted by mass; by volume if it has no density. */
public final class Motion implements Output {
    private final Place where;

    public Motion(Arguments arguments) {
        where = arguments.place("where");
    }

    @Override
    public List<String> columns() {
        return List.of("ux", "uy", "vx", "vy");
    }

    @Override
    public Recorder prepare(Structure structure) {
        return solution -> {
            double[] sums = VolumeIntegral.of(solution, structure.part(where.body()), 5, state -> {
                double density = state.law().density().orElse(1);
                Vector moment = state.displacement().times(density);
                Vector momentum = state.velocity().times(density);
                return new double[] {moment.x(), moment.y(), momentum.x(), momentum.y(), density};
            });
            return Row.single(
                    Arrays.stream(sums, 0, 4).map(sum -> sum / sums[4]).toArray());
        };
    }
}
