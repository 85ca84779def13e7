package org.kerf.solvers.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Room for dense fronts, used again and again so that it stays in the cache and leaves no garbage. A column's length
 * depends only on its number, so a band of columns serves any front that has so many.
 */
final class ColumnPool {
    private static final int BAND = 16;

    private final List<Deque<double[][]>> spareBands = new ArrayList<>();

    /** The columns of a front's upper triangle. */
    static final class Triangle {
        private final ColumnPool owner;
        private final double[][][] bands;
        private final double[][] columns;
        private int held;

        private Triangle(ColumnPool owner, int size) {
            this.owner = owner;
            held = (size + BAND - 1) / BAND;
            bands = new double[held][][];
            columns = new double[size][];
        }

        double[][] columns() {
            return columns;
        }

        /** Gives back all but the first so many columns. */
        void shrink(int size) {
            synchronized (owner) {
                for (; (held - 1) * BAND >= size; held--) {
                    owner.spareBands.get(held - 1).push(bands[held - 1]);
                }
            }
        }
    }

    /** Full of zeros. */
    Triangle take(int size) {
        Triangle triangle = new Triangle(this, size);
        synchronized (this) {
            for (int band = 0; band < triangle.held; band++) {
                if (band == spareBands.size()) {
                    spareBands.add(new ArrayDeque<>());
                }
                triangle.bands[band] = spareBands.get(band).poll();
            }
        }
        for (int band = 0; band < triangle.held; band++) {
            if (triangle.bands[band] == null) {
                // With its header each column fills whole vectors, so that all are aligned alike.
                triangle.bands[band] = new double[BAND][BAND * (band + 1) + 2];
            }
            System.arraycopy(
                    triangle.bands[band], 0, triangle.columns, band * BAND, Math.min(BAND, size - band * BAND));
        }
        for (int column = 0; column < size; column++) {
            Arrays.fill(triangle.columns[column], 0, column + 1, 0);
        }
        return triangle;
    }
}
