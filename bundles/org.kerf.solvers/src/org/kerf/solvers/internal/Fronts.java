package org.kerf.solvers.internal;

/**
 * The fronts of a branch, children first. A front is a run of pivots that are eliminated together, with the later
 * unknowns that they meet. There are too many to be objects, which the garbage collector would have to copy.
 *
 * @param starts where each front's rows begin, and where the last one's end
 * @param rows of the branch, ascending: so a front's rim comes first, and its pivots last
 * @param rims how many rows each leaves for its parent
 * @param childCounts how many updates each takes, which are the latest that are left
 */
record Fronts(int[] starts, int[] rows, int[] rims, int[] childCounts) {
    int count() {
        return rims.length;
    }

    /** How many rows a front has. */
    int size(int front) {
        return starts[front + 1] - starts[front];
    }

    /** How many entries all pivot columns have. */
    long entries() {
        long entries = 0;
        for (int front = 0; front < count(); front++) {
            entries += (long) (size(front) - rims[front]) * (2 * size(front) + 2 * rims[front] + 1);
        }
        return entries;
    }
}
