package org.kerf.solvers.internal;

import org.kerf.numerics.SymmetricMatrix;

/**
 * The entries of a matrix, listed under whichever of their two unknowns is eliminated first.
 *
 * @param unknowns the unknown at each place
 * @param starts where the entries of each place begin
 * @param others the place of each entry's other unknown
 * @param sources its index in the matrix's values
 */
record PermutedPattern(int[] unknowns, int[] starts, int[] others, int[] sources) {
    static PermutedPattern of(SymmetricMatrix matrix, int[] places) {
        int[] starts = new int[places.length + 1];
        int[] unknowns = new int[places.length];
        for (int column = 0; column < places.length; column++) {
            unknowns[places[column]] = column;
            for (int k = matrix.starts()[column]; k < matrix.starts()[column + 1]; k++) {
                starts[Math.min(places[column], places[matrix.rows()[k]]) + 1]++;
            }
        }
        for (int place = 0; place < places.length; place++) {
            starts[place + 1] += starts[place];
        }
        int[] next = starts.clone();
        int[] others = new int[starts[places.length]];
        int[] sources = new int[others.length];
        for (int column = 0; column < places.length; column++) {
            for (int k = matrix.starts()[column]; k < matrix.starts()[column + 1]; k++) {
                int row = places[matrix.rows()[k]];
                int slot = next[Math.min(places[column], row)]++;
                others[slot] = Math.max(places[column], row);
                sources[slot] = k;
            }
        }
        return new PermutedPattern(unknowns, starts, others, sources);
    }
}
