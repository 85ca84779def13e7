package org.kerf.outputs.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/** Integrates values over a body in parallel, summing in a fixed order. */
final class VolumeIntegral {
    private static final int CHUNK = 256;

    private VolumeIntegral() {}

    static double[] of(Solution solution, Part part, int count, Function<PointState, double[]> integrand) {
        int pieces = part.basis().pieceCount();
        double[][] sums = new double[(pieces + CHUNK - 1) / CHUNK][count];
        solution.structure().workers().forEach(sums.length, chunk -> {
            for (int index = chunk * CHUNK; index < Math.min(pieces, (chunk + 1) * CHUNK); index++) {
                Solution.Fields fields = solution.on(part, index);
                for (Quadrature.Point point : part.quadrature(part.basis().piece(index))) {
                    PointState state = fields.at(point.xi(), point.eta());
                    sums[chunk] = Vectors.sum(
                            sums[chunk],
                            point.weight() * state.jacobian() * part.depth(state.position()),
                            integrand.apply(state));
                }
            }
        });
        return Arrays.stream(sums).reduce(new double[count], (first, second) -> Vectors.sum(first, 1, second));
    }
}
