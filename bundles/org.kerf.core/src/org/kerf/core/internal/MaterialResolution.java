package org.kerf.core.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.Vector;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;

/** Tells whether the mesh follows the material where it matters: where the energy is. */
final class MaterialResolution {
    private static final double DOUBTFUL = 5e-4;

    private MaterialResolution() {}

    /** Weighs, by strain energy, how far the logarithm of the modulus strays in each cell from a plane. */
    static void check(Solution solution, BodyPart part) {
        double[] energies = new double[part.basis().pieceCount()];
        double[] doubts = new double[energies.length];
        solution.structure().workers().forEachSmall(energies.length, index -> {
            Solution.Fields fields = solution.on(part, index);
            Piece piece = part.basis().piece(index);
            List<Quadrature.Point> points = piece.quadrature(2);
            Vector[] positions = new Vector[points.size()];
            double[] volumes = new double[points.size()];
            double[] logarithms = new double[points.size()];
            for (int k = 0; k < volumes.length; k++) {
                PointState state = fields.at(points.get(k).xi(), points.get(k).eta());
                positions[k] = state.position();
                volumes[k] = points.get(k).weight() * state.jacobian() * part.depth(state.position());
                logarithms[k] = Math.log(state.law().elasticity().modulus());
                energies[index] += volumes[k] * state.strainEnergy();
            }
            doubts[index] = energies[index] * roughness(positions, volumes, logarithms);
        });
        if (Arrays.stream(doubts).sum() > DOUBTFUL * Arrays.stream(energies).sum()) {
            int worst = IntStream.range(0, doubts.length)
                    .boxed()
                    .max(Comparator.comparingDouble(index -> doubts[index]))
                    .orElseThrow();
            part.body()
                    .values()
                    .warn("the material of '" + part.name() + "' jumps or changes sharply within cells, as near "
                            + part.basis().piece(worst).bounds().centre()
                            + ", so results may be off by 1% or more; use divisions whose lines follow the change, "
                            + "or compare with a finer mesh");
        }
    }

    private static double roughness(Vector[] positions, double[] volumes, double[] logarithms) {
        DoubleSummaryStatistics range = Arrays.stream(logarithms).summaryStatistics();
        if (range.getMax() - range.getMin() < 0.05) {
            return 0;
        }
        double[] strays = new Modes(positions, volumes, 1, position -> new double[0]).change(logarithms);
        return IntStream.range(0, strays.length)
                        .mapToDouble(k -> volumes[k] * strays[k] * strays[k])
                        .sum()
                / Arrays.stream(volumes).sum();
    }
}
