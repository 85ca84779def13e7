package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Solution;

/** Stress intensity factors from several domains. */
final class Factors {
    static final List<String> COLUMNS = List.of("KI", "KII", "spread");

    private Factors() {}

    /** The columns: the factors of the first, largest domain, and the relative scatter over all. */
    static double[] summarise(double[] opening, double[] sliding, double negligible) {
        double scatter = Math.max(range(opening), range(sliding));
        return new double[] {
            opening[0],
            sliding[0],
            scatter == 0 ? 0 : scatter / Math.max(negligible, Math.hypot(opening[0], sliding[0]))
        };
    }

    /** A factor that is as good as zero beside the stress round the tip, as where a crack runs along the load. */
    static double negligible(FracturePostProcessor.TipRegion region, Solution solution) {
        double stress = region.pieces().stream()
                .mapToDouble(index -> {
                    Stress sampled = solution.on(region.part(), index)
                            .at(Vector.mean(
                                    region.part().basis().piece(index).tiles().get(0)))
                            .stress();
                    return Math.abs(sampled.xx())
                            + Math.abs(sampled.yy())
                            + Math.abs(sampled.zz())
                            + Math.abs(sampled.xy());
                })
                .sorted()
                .skip(region.pieces().size() / 2)
                .findFirst()
                .orElse(0);
        return 0.02 * stress * Math.sqrt(region.radius());
    }

    private static double range(double[] values) {
        DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }
}
