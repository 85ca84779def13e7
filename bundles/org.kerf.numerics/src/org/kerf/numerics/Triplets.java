package org.kerf.numerics;

import java.util.Arrays;

/** Gathers the entries of a sparse symmetric matrix in any order. Entries in one place add up. */
public final class Triplets {
    private final int size;
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private double[] values = new double[16];

    public Triplets(int size) {
        this.size = size;
        for (int i = 0; i < size; i++) {
            add(i, i, 0);
        }
    }

    /** Adds to an entry and to its mirror image. */
    public void add(int row, int column, double value) {
        if (rows.size() == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[rows.size()] = value;
        rows.add(Math.max(row, column));
        columns.add(Math.min(row, column));
    }

    /** Adds factor · (a bᵀ + b aᵀ) for two sparse vectors. */
    public void addProduct(double factor, int[] firstPlaces, double[] first, int[] secondPlaces, double[] second) {
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < second.length; j++) {
                add(
                        firstPlaces[i],
                        secondPlaces[j],
                        (firstPlaces[i] == secondPlaces[j] ? 2 : 1) * factor * first[i] * second[j]);
            }
        }
    }

    public SymmetricMatrix matrix() {
        int[] order = new int[rows.size()];
        Arrays.setAll(order, k -> k);
        int[] starts = new int[size + 1];
        int[] merged = new int[order.length];
        double[] sums = new double[order.length];
        int count = 0;
        for (int k : sorted(sorted(order, rows), columns)) {
            // Every column has its diagonal, so a new column always begins with a new entry.
            if (rows.get(k) == columns.get(k) ? starts[columns.get(k) + 1] == 0 : merged[count - 1] != rows.get(k)) {
                merged[count++] = rows.get(k);
                starts[columns.get(k) + 1] = count;
            }
            sums[count - 1] += values[k];
        }
        return new SymmetricMatrix(starts, Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
    }

    /** A counting sort, which keeps the order of equal keys. */
    private int[] sorted(int[] order, IntList keys) {
        int[] next = new int[size + 1];
        for (int k : order) {
            next[keys.get(k) + 1]++;
        }
        for (int key = 0; key < size; key++) {
            next[key + 1] += next[key];
        }
        int[] sorted = new int[order.length];
        for (int k : order) {
            sorted[next[keys.get(k)]++] = k;
        }
        return sorted;
    }
}
