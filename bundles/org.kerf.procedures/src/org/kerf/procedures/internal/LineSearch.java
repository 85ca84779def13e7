package org.kerf.procedures.internal;

import java.util.function.DoubleUnaryOperator;

/** Finds how far to go along a correction: to where the residual does little work on it (Crisfield, 1991). */
final class LineSearch {
    private static final double SLACK = 0.5;
    private static final int MOST_TRIALS = 12;
    private static final double LONGEST = 10;

    private LineSearch() {}

    /**
     * The length that was tried last is the one returned.
     *
     * @param work of the residual on the correction, after going so far along it
     * @param extending whether to go beyond the first length, as a matrix that is too stiff needs
     */
    static double along(DoubleUnaryOperator work, double start, double first, boolean extending) {
        double low = 0;
        double lowWork = start;
        double high = Double.NaN;
        double highWork = Double.NaN;
        double length = first;
        for (int trial = 1; ; trial++) {
            double found = work.applyAsDouble(length);
            boolean isShort = found > 0;
            if (!(start > 0)
                    || trial == MOST_TRIALS
                    || Math.abs(found) <= SLACK * start
                    || isShort && Double.isNaN(high) && (!extending || length >= LONGEST)) {
                return length;
            }
            low = isShort ? length : low;
            lowWork = isShort ? found : lowWork;
            high = isShort ? high : length;
            highWork = isShort ? highWork : found;
            if (Double.isNaN(high)) {
                length = Math.min(LONGEST, length * Math.max(1.5, start / Math.max(start - found, start / 4)));
            } else {
                double share = lowWork / (lowWork - highWork);
                length = low + (high - low) * (share > 0.1 ? Math.min(0.9, share) : 0.1);
            }
        }
    }
}
