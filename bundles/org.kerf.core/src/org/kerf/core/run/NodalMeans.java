package org.kerf.core.run;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The points of a frame. The samples of one node are merged into one point, which has their mean. */
final class NodalMeans {
    /** For each value, its sum at each point. The first two are the displacement. */
    private final double[][] sums;

    private int[] counts;
    private double[] coordinates;
    private int size;

    NodalMeans(int values, int likelyPoints) {
        sums = new double[values][likelyPoints];
        counts = new int[likelyPoints];
        coordinates = new double[2 * likelyPoints];
    }

    /**
     * Adds the values of some sites, a row for each, and returns the point of each.
     *
     * @param pointsOfNodes for a zone, the point of each function's node, or -1 if it has none yet
     */
    int[] add(Sites sites, double[] rows, IntFunction<int[]> pointsOfNodes) {
        int[] nodes = sites.nodes();
        int[] zones = sites.zones();
        int[] points = new int[nodes.length];
        int[] pointOfNode = null;
        for (int site = 0; site < nodes.length; site++) {
            if (site == 0 || zones[site] != zones[site - 1]) {
                pointOfNode = pointsOfNodes.apply(zones[site]);
            }
            points[site] = add(rows, site, sites.positions(), nodes[site], pointOfNode);
        }
        return points;
    }

    private int add(double[] row, int site, double[] positions, int node, int[] pointOfNode) {
        int from = site * sums.length;
        int point = node < 0 ? -1 : pointOfNode[node];
        if (point >= 0 && movesWith(point, row[from], row[from + 1])) {
            for (int k = 0; k < sums.length; k++) {
                sums[k][point] += row[from + k];
            }
            counts[point]++;
            return point;
        }
        if (node >= 0 && point < 0) {
            pointOfNode[node] = size;
        }
        if (size == counts.length) {
            resize(size + size / 4 + 16);
        }
        for (int k = 0; k < sums.length; k++) {
            sums[k][size] = row[from + k];
        }
        counts[size] = 1;
        coordinates[2 * size] = positions[2 * site];
        coordinates[2 * size + 1] = positions[2 * site + 1];
        return size++;
    }

    /** Beside a tip the faces part through enriched functions, and share their nodes. */
    private boolean movesWith(int point, double ux, double uy) {
        double gap = Math.abs(sums[0][point] / counts[point] - ux) + Math.abs(sums[1][point] / counts[point] - uy);
        return gap <= 1e-9 * (Math.abs(ux) + Math.abs(uy));
    }

    private void resize(int points) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] = Arrays.copyOf(sums[k], points);
        }
        counts = Arrays.copyOf(counts, points);
        coordinates = Arrays.copyOf(coordinates, 2 * points);
    }

    /** Ends the adding. Returns each value at each point. */
    double[][] finish() {
        if (size < counts.length) {
            resize(size);
        }
        for (double[] values : sums) {
            divide(values, counts);
        }
        return sums;
    }

    private static void divide(double[] values, int[] counts) {
        for (int point = 0; point < values.length; point++) {
            values[point] /= counts[point];
        }
    }

    /** Once it is finished, x and y of each point. */
    double[] coordinates() {
        return coordinates;
    }
}
