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
            ShapeGradients slopes = rule.slopes(k);
            for (int i = 0; i < count; i++) {
                addRows(i, slopes, tangent, rule.volumes()[k], lower);
            }
        }
        return lower;
    }

    /** The two rows of one function in Bᵀ D B, without the products of B's zeros. */
    private static void addRows(int i, ShapeGradients slopes, Tangent d, double volume, double[] lower) {
        double[] values = slopes.values();
        int width = slopes.width();
        double x = slopes.byX(i);
        double y = slopes.byY(i);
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
        for (int j = 0, at = slopes.first(); j <= i; j++, at += width) {
            double byX = values[at];
            double byY = values[at + 1];
            double stretch = width == 2 ? 0 : values[at + 2];
            lower[first + 2 * j] += xxOfX * byX + zzOfX * stretch + xyOfX * byY;
            lower[second + 2 * j] += xxOfY * byX + zzOfY * stretch + xyOfY * byY;
            lower[second + 2 * j + 1] += yyOfY * byY + xyOfY * byX;
            if (j < i) {
                lower[first + 2 * j + 1] += yyOfX * byY + xyOfX * byX;
            }
        }
    }
}
