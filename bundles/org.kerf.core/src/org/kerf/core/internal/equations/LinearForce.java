package org.kerf.core.internal.equations;

import org.kerf.numerics.BlockMatrix;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/** K u of a linear model. A motion asks for it at every step, which repays a second copy of K that is quicker. */
final class LinearForce {
    private final boolean often;
    private final Workers workers;
    private SymmetricMatrix copied;
    private BlockMatrix blocks;

    LinearForce(boolean often, Workers workers) {
        this.often = often;
        this.workers = workers;
    }

    double[] of(SymmetricMatrix stiffness, double[] displacement) {
        if (often && copied != stiffness) {
            blocks = new BlockMatrix(stiffness);
            copied = stiffness;
        }
        return often ? blocks.times(displacement, workers) : stiffness.times(displacement);
    }
}
