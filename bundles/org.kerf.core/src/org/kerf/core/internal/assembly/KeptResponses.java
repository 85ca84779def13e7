package org.kerf.core.internal.assembly;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;

/**
 * What the material of a part last answered. Newton's method asks for the tangent where it has just found the force,
 * so the laws need not be asked again; and a cell whose tangents stay the same, as while it is elastic, keeps its
 * stiffness. Both are to the last bit what would be worked out anew.
 */
final class KeptResponses {
    /** A stress and a tangent. */
    private static final int AT_POINT = 20;

    private final double[][] answers;
    private final double[][] stiffnesses;
    private final boolean[] unchanged;

    /** Whether the stiffness of a cell follows from its tangents alone. */
    private final boolean steady;

    KeptResponses(BodyPart part) {
        answers = new double[part.basis().pieceCount()][];
        stiffnesses = new double[answers.length][];
        unchanged = new boolean[answers.length];
        steady = !part.isLarge() && !part.body().isHeated();
    }

    void keep(int piece, Stress[] stresses, Tangent[] tangents) {
        if (answers[piece] == null) {
            answers[piece] = new double[AT_POINT * stresses.length];
        }
        for (int k = 0; k < stresses.length; k++) {
            unchanged[piece] &= replace(answers[piece], AT_POINT * k, stresses[k], tangents[k]);
        }
    }

    /** Tells whether the tangent is as it was. */
    private static boolean replace(double[] answer, int first, Stress stress, Tangent tangent) {
        boolean same = true;
        for (int k = 0; k < 16; k++) {
            double entry = tangent.get(k >> 2, k & 3);
            if (answer[first + k] != entry) {
                answer[first + k] = entry;
                same = false;
            }
        }
        answer[first + 16] = stress.xx();
        answer[first + 17] = stress.yy();
        answer[first + 18] = stress.zz();
        answer[first + 19] = stress.xy();
        return same;
    }

    Stress stress(int piece, int point) {
        double[] answer = answers[piece];
        int first = AT_POINT * point + 16;
        return new Stress(answer[first], answer[first + 1], answer[first + 2], answer[first + 3]);
    }

    Tangent tangent(int piece, int point) {
        return new Tangent(Arrays.copyOfRange(answers[piece], AT_POINT * point, AT_POINT * point + 16));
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
