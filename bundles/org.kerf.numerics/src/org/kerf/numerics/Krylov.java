package org.kerf.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Iterative solution of systems that are known only by their product with a vector. */
public final class Krylov {
    private Krylov() {}

    /** GMRES (Saad and Schultz, 1986) from zero and without restarts: the best solution within so many products. */
    public static double[] minimalResidual(
            UnaryOperator<double[]> operator, double[] side, double tolerance, int most) {
        double size = Vectors.norm(side);
        List<double[]> basis = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        double[] cosines = new double[most];
        double[] sines = new double[most];
        double[] left = new double[most + 1];
        left[0] = size;
        double[] next = side;
        double length = size;
        for (int k = 0; k < most && Math.abs(left[k]) > tolerance * size; k++) {
            basis.add(Vectors.times(1 / length, next));
            next = operator.apply(basis.get(k));
            double[] column = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                column[i] = Vectors.dot(next, basis.get(i));
                Vectors.add(next, -column[i], basis.get(i));
            }
            length = Vectors.norm(next);
            for (int i = 0; i < k; i++) {
                double turned = cosines[i] * column[i] + sines[i] * column[i + 1];
                column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
                column[i] = turned;
            }
            double pivot = Math.hypot(column[k], length);
            if (!(pivot > 0)) {
                break;
            }
            cosines[k] = column[k] / pivot;
            sines[k] = length / pivot;
            column[k] = pivot;
            columns.add(column);
            left[k + 1] = -sines[k] * left[k];
            left[k] *= cosines[k];
        }
        double[] solution = new double[side.length];
        for (int k = columns.size() - 1; k >= 0; k--) {
            double share = left[k] / columns.get(k)[k];
            for (int i = 0; i < k; i++) {
                left[i] -= share * columns.get(k)[i];
            }
            Vectors.add(solution, share, basis.get(k));
        }
        return solution;
    }

    /** Conjugate gradients, scaled by the diagonal. The matrix may be semi-definite if the side is in its range. */
    public static double[] conjugateGradients(SymmetricMatrix matrix, double[] side, double tolerance, int most) {
        double[] solution = new double[side.length];
        double[] residual = side.clone();
        double[] direction = new double[side.length];
        double[] scaled = new double[side.length];
        double first = 0;
        double previous = 1;
        for (int iteration = 0; iteration < most; iteration++) {
            Arrays.setAll(scaled, i -> matrix.diagonal(i) > 0 ? residual[i] / matrix.diagonal(i) : 0);
            double size = Vectors.dot(scaled, residual);
            first = Math.max(first, size);
            direction = Vectors.sum(scaled, size / previous, direction);
            double[] image = matrix.times(direction);
            double curvature = Vectors.dot(direction, image);
            if (size <= tolerance * tolerance * first || !(curvature > 0)) {
                break;
            }
            Vectors.add(solution, size / curvature, direction);
            Vectors.add(residual, -size / curvature, image);
            previous = size;
        }
        return solution;
    }
}
