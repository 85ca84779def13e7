package org.kerf.numerics;

import java.util.Arrays;

/**
 * The lower triangle of a sparse symmetric matrix, by columns. Rows ascend within a column, so its diagonal entry,
 * which is always stored, comes first. The arrays are shared, not copied: they run to gigabytes.
 *
 * @param starts where each column begins in the other two arrays, and where the last one ends
 */
public record SymmetricMatrix(int[] starts, int[] rows, double[] values) {
    public int size() {
        return starts.length - 1;
    }

    public double diagonal(int column) {
        return values[starts[column]];
    }

    public double[] times(double[] vector) {
        double[] product = new double[size()];
        for (int column = 0; column < product.length; column++) {
            // Each is read once, as the compiler must allow that writing the product changes them.
            double factor = vector[column];
            int end = starts[column + 1];
            double sum = diagonal(column) * factor;
            for (int k = starts[column] + 1; k < end; k++) {
                int row = rows[k];
                double value = values[k];
                sum += value * vector[row];
                product[row] += value * factor;
            }
            product[column] += sum;
        }
        return product;
    }

    /** xᵀ A x. */
    public double form(double[] vector) {
        double total = 0;
        for (int column = 0; column < vector.length; column++) {
            double sum = diagonal(column) * vector[column] / 2;
            for (int k = starts[column] + 1; k < starts[column + 1]; k++) {
                sum += values[k] * vector[rows[k]];
            }
            total += 2 * sum * vector[column];
        }
        return total;
    }

    /** This plus a multiple of another, which may be larger. It is quickest where the two share their pattern. */
    public SymmetricMatrix plus(double factor, SymmetricMatrix other) {
        if (rows == other.rows) {
            return new SymmetricMatrix(starts, rows, Vectors.sum(values, factor, other.values));
        }
        int[] begins = new int[other.starts.length];
        int[] merged = new int[rows.length + other.rows.length];
        double[] sums = new double[merged.length];
        int count = 0;
        int mine = 0;
        int theirs = 0;
        for (int column = 0; column < other.size(); column++) {
            int end = starts[Math.min(column + 1, size())];
            for (; mine < end || theirs < other.starts[column + 1]; count++) {
                int first = mine < end ? rows[mine] : Integer.MAX_VALUE;
                int second = theirs < other.starts[column + 1] ? other.rows[theirs] : Integer.MAX_VALUE;
                merged[count] = Math.min(first, second);
                sums[count] = (first <= second ? values[mine++] : 0)
                        + (second <= first ? factor * other.values[theirs++] : 0);
            }
            begins[column + 1] = count;
        }
        return new SymmetricMatrix(begins, Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
    }

    /** The product with the skew matrix that has the same lower triangle. */
    public double[] skewTimes(double[] vector) {
        double[] product = new double[size()];
        for (int column = 0; column < product.length; column++) {
            for (int k = starts[column] + 1; k < starts[column + 1]; k++) {
                product[rows[k]] += values[k] * vector[column];
                product[column] -= values[k] * vector[rows[k]];
            }
        }
        return product;
    }

    /** Without the zeros off its diagonal, so that it multiplies faster. */
    public SymmetricMatrix compact() {
        int[] kept = new int[starts.length];
        int[] keptRows = new int[rows.length];
        double[] keptValues = new double[rows.length];
        int count = 0;
        for (int column = 0; column < size(); column++) {
            for (int k = starts[column]; k < starts[column + 1]; k++) {
                if (k == starts[column] || values[k] != 0) {
                    keptRows[count] = rows[k];
                    keptValues[count++] = values[k];
                }
            }
            kept[column + 1] = count;
        }
        return new SymmetricMatrix(kept, Arrays.copyOf(keptRows, count), Arrays.copyOf(keptValues, count));
    }
}
