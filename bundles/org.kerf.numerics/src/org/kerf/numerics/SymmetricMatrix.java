package org.kerf.numerics;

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
            double sum = diagonal(column) * vector[column];
            for (int k = starts[column] + 1; k < starts[column + 1]; k++) {
                sum += values[k] * vector[rows[k]];
                product[rows[k]] += values[k] * vector[column];
            }
            product[column] += sum;
        }
        return product;
    }
}
