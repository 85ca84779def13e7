package org.kerf.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.basis.Piece;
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
            List<Projection.Reading> readings = new ArrayList<>();
            for (Quadrature.Point point : piece.quadrature(2)) {
                PointState state = fields.at(point.xi(), point.eta());
                double volume = point.weight() * state.jacobian() * part.depth(state.position());
                energies[index] += volume * state.strainEnergy();
                readings.add(new Projection.Reading(state.position(), volume, new double[] {
                    Math.log(state.law().elasticity().modulus())
                }));
            }
            doubts[index] = energies[index] * roughness(readings);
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

    private static double roughness(List<Projection.Reading> readings) {
        DoubleSummaryStatistics range =
                readings.stream().mapToDouble(reading -> reading.values()[0]).summaryStatistics();
        if (range.getMax() - range.getMin() < 0.05) {
            return 0;
        }
        Projection plane = new Projection(readings, 1, position -> new double[0]);
        return readings.stream()
                        .mapToDouble(reading ->
                                reading.volume() * Math.pow(reading.values()[0] - plane.at(reading.position())[0], 2))
                        .sum()
                / readings.stream().mapToDouble(Projection.Reading::volume).sum();
    }
}
