package org.kerf.estimators.internal;

import org.kerf.core.plugin.Arguments;

/** The global L2 projection (Hinton and Campbell, 1974). */
public final class Projection extends NodalRecovery {
    public Projection(Arguments arguments) {
        super(arguments);
    }

    @Override
    double[][] coefficients(int[][] numbers, int count, Reading[][] readings) {
        return fitted(numbers, count, readings, Reading::area);
    }
}
