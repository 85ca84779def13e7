package org.kerf.materials.plasticity.internal;

import java.util.Arrays;

/** Strength against equivalent plastic strain: straight lines between rows, and one slope beyond the last. */
record Hardening(double[] strains, double[] strengths, double lastSlope) {
    static Hardening linear(double strength, double slope) {
        return new Hardening(new double[] {0}, new double[] {strength}, slope);
    }

    double at(double strain) {
        int row = row(strain);
        return strengths[row] + slopeAfter(row) * (strain - strains[row]);
    }

    double slope(double strain) {
        return slopeAfter(row(strain));
    }

    /** The greatest strength in the rows beyond a strain, over that at the strain. */
    double reserve(double strain) {
        double now = at(strain);
        return Arrays.stream(strengths, row(strain) + 1, strengths.length)
                .map(later -> now > 0 ? later / now : 1)
                .reduce(1, Math::max);
    }

    /** The flow Δ for which trial - stiffness · Δ = scale · strength(strain + Δ), found exactly, line by line. */
    double flow(double trial, double stiffness, double scale, double strain) {
        for (int row = row(strain); ; row++) {
            double resistance = stiffness + scale * slopeAfter(row);
            double flow = (trial - scale * (strengths[row] + slopeAfter(row) * (strain - strains[row]))) / resistance;
            if (row == strains.length - 1 || resistance > 0 && strain + flow <= strains[row + 1]) {
                return flow;
            }
        }
    }

    private int row(double strain) {
        if (strains.length == 1) {
            return 0;
        }
        int found = Arrays.binarySearch(strains, strain);
        return Math.max(0, found < 0 ? -2 - found : found);
    }

    private double slopeAfter(int row) {
        return row == strains.length - 1
                ? lastSlope
                : (strengths[row + 1] - strengths[row]) / (strains[row + 1] - strains[row]);
    }

    /** With a strength that also rises by a slope with the flow beyond a strain. */
    Hardening steepened(double slope, double from) {
        double[] raised = new double[strains.length];
        Arrays.setAll(raised, row -> strengths[row] + slope * (strains[row] - from));
        return new Hardening(strains, raised, lastSlope + slope);
    }

    /** The integral of the strength between two strains. */
    double work(double from, double to) {
        double work = 0;
        double start = from;
        for (int row = row(from); start < to; row++) {
            double end = row + 1 < strains.length ? Math.min(to, strains[row + 1]) : to;
            work += (end - start) * (strengths[row] + slopeAfter(row) * ((start + end) / 2 - strains[row]));
            start = end;
        }
        return work;
    }
}
