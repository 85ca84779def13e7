package org.kerf.solvers.internal;

import java.util.List;

/**
 * What one thread eliminates at a time: a small subtree of fronts, or one large front. Its rows are the pairs of
 * places that it meets, in descending order: so those of its rim come first, and its own pivots last.
 *
 * @param rim the pairs that it leaves for its ancestors
 * @param begin its first own pair
 * @param end the pair after its last
 * @param childRows for each child, the rows at which that child's rim lies
 * @param shelf where its pivot columns are stored
 */
record Branch(
        int[] rim,
        int begin,
        int end,
        Fronts fronts,
        List<Branch> children,
        List<int[]> childRows,
        FactorStorage.Shelf shelf) {
    int rowCount() {
        return rim.length + end - begin;
    }

    /** Takes twice a row, and one more for the earlier place of its pair. */
    int place(int slot) {
        return slot < 2 * rim.length ? 2 * rim[slot >> 1] + 1 - (slot & 1) : 2 * (end + rim.length) - 1 - slot;
    }

    int row(int pair) {
        return row(rim, end, pair);
    }

    /** The same for a branch that is yet to be made. */
    static int row(int[] rim, int end, int pair) {
        if (pair < end) {
            return rim.length + end - 1 - pair;
        }
        int low = 0;
        int high = rim.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rim[middle] > pair) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
