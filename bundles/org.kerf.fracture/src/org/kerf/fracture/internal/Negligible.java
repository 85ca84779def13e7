package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Solution;

/** A factor that is as good as zero beside the stress round the tip, as where a crack runs along the load. */
final class Negligible {
    /** In a run with inertia the stress is read at every so many steps, and its largest is kept. */
    static final int INTERVAL = 16;
    private static final int MOST_PIECES = 48;

    private final FracturePostProcessor.TipRegion region;
    private double largest;

    Negligible(FracturePostProcessor.TipRegion region) { this.region = region; }

    double at(Solution solution) {
        if (solution.kinetics().isEmpty()) { return measure(solution); }
        largest = solution.step() % INTERVAL == 0 ? Math.max(largest, measure(solution)) : largest;
        return largest;
    }

    private double measure(Solution solution) {
        int count = Math.min(MOST_PIECES, region.pieces().size());
        double[] stresses = IntStream.range(0, count).map(k -> region.pieces().get(k * region.pieces().size() / count))
                .mapToDouble(index -> Arrays.stream(solution.on(region.part(), index)
                        .at(Vector.mean(region.part().basis().piece(index).tiles().get(0))).stress().components()).map(Math::abs).sum())
                .sorted().toArray();
        return 0.02 * stresses[count / 2] * Math.sqrt(region.radius());
    }
}
