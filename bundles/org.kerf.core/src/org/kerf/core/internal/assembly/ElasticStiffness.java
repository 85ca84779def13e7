package org.kerf.core.internal.assembly;

import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Tangent;

/** The stiffness of plain cells of Hooke's material, which needs no strain. */
final class ElasticStiffness {
    private ElasticStiffness() {}

    /** The lower triangle, row after row. */
    static double[] of(Space space, IntegrationPoints rule) {
        int count = rule.functions().length;
        double[] lower = new double[count * (2 * count + 1)];
        Tangent tangent = null;
        for (int k = 0; k < rule.size(); k++) {
            if (k == 0 || rule.laws()[k] != rule.laws()[k - 1]) {
                tangent = rule.laws()[k].elasticTangent();
                tangent = space == Space.PLANE_STRESS ? tangent.inPlaneStress() : tangent;
            }
            for (int i = 0; i < count; i++) {
                addRows(i, rule.slopes()[k], tangent, rule.volumes()[k], lower);
            }
        }
        return lower;
    }

    /** The two rows of one function in Bᵀ D B, without the products of B's zeros. */
    private static void addRows(int i, ShapeGradients slopes, Tangent d, double volume, double[] lower) {
        double[] byX = slopes.byX();
        double[] byY = slopes.byY();
        double[] hoop = slopes.hoop();
        double x = byX[i];
        double y = byY[i];
        double round = slopes.hoop(i);
        double xxOfX = volume * (x * d.get(0, 0) + round * d.get(2, 0) + y * d.get(3, 0));
        double yyOfX = volume * (x * d.get(0, 1) + round * d.get(2, 1) + y * d.get(3, 1));
        double zzOfX = volume * (x * d.get(0, 2) + round * d.get(2, 2) + y * d.get(3, 2));
        double xyOfX = volume * (x * d.get(0, 3) + round * d.get(2, 3) + y * d.get(3, 3));
        double xxOfY = volume * (y * d.get(1, 0) + x * d.get(3, 0));
        double yyOfY = volume * (y * d.get(1, 1) + x * d.get(3, 1));
        double zzOfY = volume * (y * d.get(1, 2) + x * d.get(3, 2));
        double xyOfY = volume * (y * d.get(1, 3) + x * d.get(3, 3));
        int first = i * (2 * i + 1);
        int second = first + 2 * i + 1;
        for (int j = 0; j <= i; j++) {
            double stretch = hoop.length == 0 ? 0 : hoop[j];
            lower[first + 2 * j] += xxOfX * byX[j] + zzOfX * stretch + xyOfX * byY[j];
            lower[second + 2 * j] += xxOfY * byX[j] + zzOfY * stretch + xyOfY * byY[j];
            lower[second + 2 * j + 1] += yyOfY * byY[j] + xyOfY * byX[j];
            if (j < i) {
                lower[first + 2 * j + 1] += yyOfX * byY[j] + xyOfX * byX[j];
            }
        }
    }
}
