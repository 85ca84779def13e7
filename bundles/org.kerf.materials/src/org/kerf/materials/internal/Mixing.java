package org.kerf.materials.internal;

import org.kerf.core.mechanics.Elasticity;

/** Rules for the stiffness of a mixture. Each is the Hashin-Shtrikman form for some reference medium. */
enum Mixing {
    /** Spheres in the matrix (Mori and Tanaka, 1973, in the form of Benveniste, 1987). */
    MORI_TANAKA,
    /** Equal strain in both phases: the upper bound. */
    VOIGT,
    /** Equal stress in both phases: the lower bound. */
    REUSS;

    Elasticity mix(Elasticity matrix, Elasticity inclusion, double fraction) {
        double bulk = matrix.bulk();
        double shear = matrix.shear();
        return Elasticity.fromBulkAndShear(
                mix(bulk, inclusion.bulk(), fraction, 4 * shear / 3),
                mix(shear, inclusion.shear(), fraction, shear * (9 * bulk + 8 * shear) / (6 * (bulk + 2 * shear))));
    }

    private double mix(double matrix, double inclusion, double fraction, double constraint) {
        double contrast = inclusion - matrix;
        return switch (this) {
            case MORI_TANAKA -> matrix + fraction * contrast / (1 + (1 - fraction) * contrast / (matrix + constraint));
            case VOIGT -> matrix + fraction * contrast;
            case REUSS -> 1 / ((1 - fraction) / matrix + fraction / inclusion);
        };
    }
}
