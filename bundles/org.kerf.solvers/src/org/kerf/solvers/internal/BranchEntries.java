package org.kerf.solvers.internal;

import java.util.Arrays;
import org.kerf.numerics.SymmetricMatrix;

/**
 * The entries of a matrix that one branch takes, listed under whichever of their two unknowns is eliminated first.
 * Finding them anew for each matrix is quicker than reading a table of all, and takes no memory. An unknown's slot is
 * twice its row in the branch, and one more for the earlier of a pair.
 */
final class BranchEntries {
    private static final int END = -1;

    private final SymmetricMatrix matrix;
    private final Ordering ordering;

    /** For each slot, the first entry of its list. */
    private int[] heads = {};

    private int[] next = {};
    private int[] others = {};
    private double[] values = {};
    private int count;

    BranchEntries(SymmetricMatrix matrix, Ordering ordering) {
        this.matrix = matrix;
        this.ordering = ordering;
    }

    void collect(Branch branch) {
        int slots = 2 * branch.rowCount();
        heads = heads.length < slots ? new int[slots] : heads;
        Arrays.fill(heads, END);
        count = 0;
        for (int slot = 0; slot < slots; slot++) {
            int place = branch.place(slot);
            int unknown = ordering.unknowns()[place];
            if (unknown >= 0) {
                reserve(matrix.starts()[unknown + 1] - matrix.starts()[unknown]);
                collectColumn(branch, unknown, place, slot);
            }
        }
    }

    private void reserve(int more) {
        if (count + more > next.length) {
            next = Arrays.copyOf(next, 2 * (count + more));
            others = Arrays.copyOf(others, next.length);
            values = Arrays.copyOf(values, next.length);
        }
    }

    private void collectColumn(Branch branch, int unknown, int place, int slot) {
        int[] places = ordering.places();
        int[] rows = matrix.rows();
        int begin = 2 * branch.begin();
        int end = 2 * branch.end();
        for (int k = matrix.starts()[unknown], last = matrix.starts()[unknown + 1]; k < last; k++) {
            int other = places[rows[k]];
            int earlier = Math.min(place, other);
            if (earlier >= begin && earlier < end) {
                int otherSlot = 2 * branch.row(other >> 1) + 1 - (other & 1);
                add(Math.max(slot, otherSlot), Math.min(slot, otherSlot), matrix.values()[k]);
            }
        }
    }

    private void add(int slot, int other, double value) {
        next[count] = heads[slot];
        others[count] = other;
        values[count] = value;
        heads[slot] = count++;
    }

    /**
     * Copies those of a pivot to its column in a front.
     *
     * @param frontRows where each row of the branch lies in that front
     */
    void fill(int slot, int[] frontRows, double[] column) {
        for (int k = heads[slot]; k != END; k = next[k]) {
            column[2 * frontRows[others[k] >> 1] + (others[k] & 1)] = values[k];
        }
    }
}
