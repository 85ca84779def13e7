package org.kerf.core.internal.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kerf.core.solve.LinearForm;
import org.kerf.numerics.BlockMatrix;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Vectors;
import org.kerf.numerics.Workers;

/**
 * K u of a linear model in motion, which asks for it at every step and so repays a quicker copy of K. A free body's
 * rigid motion is taken out of u first: the round-off of K would act on it as a spring, and in time turn its flight.
 */
final class LinearForce {
    private final Workers workers;
    private final Supplier<List<double[]>> freeMotions;
    private final List<LinearForm> orthonormal = new ArrayList<>();
    private BlockMatrix blocks;

    LinearForce(Workers workers, Supplier<List<double[]>> freeMotions) {
        this.workers = workers;
        this.freeMotions = freeMotions;
    }

    /** Takes the same stiffness each time. */
    double[] of(SymmetricMatrix stiffness, double[] displacement) {
        if (blocks == null) {
            blocks = new BlockMatrix(stiffness);
            freeMotions.get().stream()
                    .filter(motion -> strainsNothing(stiffness, motion))
                    .forEach(this::add);
        }
        return blocks.times(orthonormal.isEmpty() ? displacement : deformation(displacement), workers);
    }

    /** A formulation that forms its own matrix may resist a rigid motion. */
    private boolean strainsNothing(SymmetricMatrix stiffness, double[] motion) {
        double scale = 0;
        for (int unknown = 0; unknown < motion.length; unknown++) {
            scale = Math.max(scale, Math.abs(stiffness.diagonal(unknown) * motion[unknown]));
        }
        return Vectors.largest(blocks.times(motion, workers)) <= 1e-11 * scale;
    }

    private void add(double[] motion) {
        double[] rest = deformation(motion);
        double size = Vectors.norm(rest);
        int[] moved = IntStream.range(0, rest.length)
                .filter(unknown -> rest[unknown] != 0)
                .toArray();
        orthonormal.add(new LinearForm(
                moved,
                Arrays.stream(moved)
                        .mapToDouble(unknown -> rest[unknown] / size)
                        .toArray()));
    }

    private double[] deformation(double[] displacement) {
        double[] rest = displacement.clone();
        for (LinearForm motion : orthonormal) {
            motion.addTo(-motion.value(rest), rest);
        }
        return rest;
    }
}
