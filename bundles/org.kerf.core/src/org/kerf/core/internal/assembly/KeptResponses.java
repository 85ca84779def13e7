package org.kerf.core.internal.assembly;

import java.util.function.IntFunction;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;

/**
 * What the material of a part last answered. Newton's method asks for the tangent where it has just found the force,
 * so the laws need not be asked again; and a cell whose tangents stay the same, as while it is elastic, keeps its
 * stiffness. Both are to the last bit what would be worked out anew.
 */
final class KeptResponses {
    private final Tangent[][] tangents;

    /** Only under large displacement does the stiffness need them. */
    private final Stress[][] stresses;

    private final double[][] stiffnesses;
    private final boolean[] unchanged;

    /** Whether the stiffness of a cell follows from its tangents alone. */
    private final boolean steady;

    KeptResponses(BodyPart part) {
        tangents = new Tangent[part.basis().pieceCount()][];
        stresses = new Stress[part.isLarge() ? tangents.length : 0][];
        stiffnesses = new double[tangents.length][];
        unchanged = new boolean[tangents.length];
        steady = !part.isLarge() && !part.body().isHeated();
    }

    void keep(int piece, Stress[] reached, Tangent[] slopes) {
        if (stresses.length > 0) {
            stresses[piece] = reached;
        }
        for (int k = 0; k < slopes.length; k++) {
            if (tangents[piece] == null || !areSame(tangents[piece][k], slopes[k])) {
                tangents[piece] = slopes;
                unchanged[piece] = false;
                return;
            }
        }
    }

    private static boolean areSame(Tangent one, Tangent other) {
        for (int k = 0; one != other && k < 16; k++) {
            if (one.get(k >> 2, k & 3) != other.get(k >> 2, k & 3)) {
                return false;
            }
        }
        return true;
    }

    void recall(int piece, Stress[] reached, Tangent[] slopes) {
        System.arraycopy(tangents[piece], 0, slopes, 0, slopes.length);
        if (stresses.length > 0) {
            System.arraycopy(stresses[piece], 0, reached, 0, reached.length);
        }
    }

    /** The stiffness that goes with the last answers, which is formed only if they have changed it. */
    double[] stiffness(int piece, IntFunction<double[]> former) {
        if (!steady) {
            return former.apply(piece);
        }
        if (!unchanged[piece]) {
            double[] formed = former.apply(piece);
            if (stiffnesses[piece] == null) {
                stiffnesses[piece] = new double[formed.length];
            }
            System.arraycopy(formed, 0, stiffnesses[piece], 0, formed.length);
            unchanged[piece] = true;
        }
        return stiffnesses[piece];
    }
}
