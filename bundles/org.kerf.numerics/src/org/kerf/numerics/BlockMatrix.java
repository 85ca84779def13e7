package org.kerf.numerics;

import java.util.Arrays;

/**
 * A symmetric matrix laid out for many products: whole rows of two by two blocks, which threads can share. Where each
 * block is a multiple of the unit, as in a mass matrix, it is held as that one number.
 *
 * @since 0.2
 */
public final class BlockMatrix {
    /** The blocks of one task. */
    private static final int SHARE = 12_000;

    private final int size;
    /** Where the blocks of each pair of rows begin. */
    private final int[] starts;
    /** The first column of each block. */
    private final int[] columns;

    private final double[] values;

    public BlockMatrix(SymmetricMatrix matrix) {
        size = matrix.size();
        int pairs = (size + 1) / 2;
        starts = new int[pairs + 2];
        int[] blockOf = new int[pairs];
        IntList below = new IntList();
        // Each pair's count goes two places up, so that filling in its blocks leaves the start of the next.
        for (int pair = 0; pair < pairs; pair++) {
            listBelow(matrix, pair, blockOf, below);
            for (int k = 0; k < below.size(); k++) {
                starts[below.get(k) + 2]++;
            }
            starts[pair + 2] += starts[pair + 1] + below.size() - 1;
        }
        columns = new int[starts[pairs + 1]];
        double[] blocks = new double[Math.multiplyExact(4, columns.length)];
        for (int pair = 0; pair < pairs; pair++) {
            listBelow(matrix, pair, blockOf, below);
            fill(matrix, pair, blockOf, below, blocks);
        }
        values = size % 2 == 0 && areUnits(blocks) ? firstOfEach(blocks) : blocks;
    }

    /** Lists the pairs of rows that a pair of columns has, its own first, and notes the place of each in that list. */
    private static void listBelow(SymmetricMatrix matrix, int pair, int[] blockOf, IntList below) {
        below.clear();
        int end = matrix.starts()[Math.min(2 * pair + 2, matrix.size())];
        for (int k = matrix.starts()[2 * pair]; k < end; k++) {
            int other = matrix.rows()[k] / 2;
            if (blockOf[other] >= below.size() || below.get(blockOf[other]) != other) {
                blockOf[other] = below.size();
                below.add(other);
            }
        }
    }

    /** Enters a pair of columns as the rest of its own rows, and as one more block in each later pair of rows. */
    private void fill(SymmetricMatrix matrix, int pair, int[] blockOf, IntList below, double[] blocks) {
        int own = starts[pair + 1];
        for (int column = 2 * pair; column < Math.min(2 * pair + 2, size); column++) {
            for (int k = matrix.starts()[column]; k < matrix.starts()[column + 1]; k++) {
                int row = matrix.rows()[k];
                blocks[4 * (own + blockOf[row / 2]) + 2 * (column % 2) + row % 2] = matrix.values()[k];
                blocks[4 * starts[row / 2 + 1] + 2 * (row % 2) + column % 2] = matrix.values()[k];
            }
        }
        for (int k = 0; k < below.size(); k++) {
            columns[own + k] = 2 * below.get(k);
            columns[starts[below.get(k) + 1]++] = 2 * pair;
        }
        starts[pair + 1] = own + below.size();
    }

    private static boolean areUnits(double[] blocks) {
        for (int k = 0; k < blocks.length; k += 4) {
            if (blocks[k] != blocks[k + 3] || blocks[k + 1] != 0 || blocks[k + 2] != 0) {
                return false;
            }
        }
        return true;
    }

    private static double[] firstOfEach(double[] blocks) {
        double[] firsts = new double[blocks.length / 4];
        Arrays.setAll(firsts, block -> blocks[4 * block]);
        return firsts;
    }

    /** A new vector, which does not depend on the number of threads. */
    public double[] times(double[] vector, Workers workers) {
        int pairs = (size + 1) / 2;
        double[] even = size % 2 == 0 ? vector : Arrays.copyOf(vector, size + 1);
        double[] product = new double[2 * pairs];
        int tasks = 1 + columns.length / SHARE;
        workers.forEachBrief(tasks, task -> {
            int from = (int) ((long) pairs * task / tasks);
            int to = (int) ((long) pairs * (task + 1) / tasks);
            if (values.length == columns.length) {
                timesUnits(from, to, even, product);
            } else {
                timesBlocks(from, to, even, product);
            }
        });
        return size % 2 == 0 ? product : Arrays.copyOf(product, size);
    }

    private void timesUnits(int from, int to, double[] vector, double[] product) {
        for (int pair = from; pair < to; pair++) {
            double first = 0;
            double second = 0;
            for (int k = starts[pair], end = starts[pair + 1]; k < end; k++) {
                int column = columns[k];
                first += values[k] * vector[column];
                second += values[k] * vector[column + 1];
            }
            product[2 * pair] = first;
            product[2 * pair + 1] = second;
        }
    }

    private void timesBlocks(int from, int to, double[] vector, double[] product) {
        for (int pair = from; pair < to; pair++) {
            double first = 0;
            double second = 0;
            for (int k = starts[pair], end = starts[pair + 1]; k < end; k++) {
                double x = vector[columns[k]];
                double y = vector[columns[k] + 1];
                second += values[4 * k + 3] * y + values[4 * k + 2] * x;
                first += values[4 * k] * x + values[4 * k + 1] * y;
            }
            product[2 * pair] = first;
            product[2 * pair + 1] = second;
        }
    }
}
