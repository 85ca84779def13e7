package org.kerf.solvers.internal;

import org.kerf.numerics.IntList;

/**
 * A straight line that halves a region of a graph, with the vertices on each side that have a neighbour on the other.
 */
final class Cut {
    private final Graph graph;
    private final double[] xs;
    private final double[] ys;
    private final double cosine;
    private final double sine;
    private final double at;
    private final IntList lower = new IntList();
    private final IntList upper = new IntList();
    private int lowerWeight;
    private int upperWeight;
    private int below;

    /**
     * Across a direction, through the vertices from one up to another.
     *
     * @param separates whether each vertex is in a finished separator, as all neighbours outside the region are
     */
    Cut(Graph graph, double cosine, double sine, int[] vertices, int from, int to, boolean[] separates) {
        this.graph = graph;
        this.cosine = cosine;
        this.sine = sine;
        xs = graph.positions()[0];
        ys = graph.positions()[1];
        at = median(vertices, from, to);
        double[] xReaches = graph.reaches()[0];
        double[] yReaches = graph.reaches()[1];
        double byX = Math.abs(cosine) * (1 + 1e-6);
        double byY = Math.abs(sine) * (1 + 1e-6);
        int count = 0;
        for (int i = from; i < to; i++) {
            int vertex = vertices[i];
            double distance = across(vertex) - at;
            count += distance < 0 ? 1 : 0;
            if (Math.abs(distance) <= byX * xReaches[vertex] + byY * yReaches[vertex]) {
                addIfCrossing(vertex, separates);
            }
        }
        below = count;
    }

    double cosine() {
        return cosine;
    }

    double sine() {
        return sine;
    }

    private double across(int vertex) {
        return cosine * xs[vertex] + sine * ys[vertex];
    }

    double along(int vertex) {
        return cosine * ys[vertex] - sine * xs[vertex];
    }

    boolean isBelow(int vertex) {
        return across(vertex) < at;
    }

    /** How many vertices are. */
    int below() {
        return below;
    }

    /** The unknowns of the lighter rim. */
    int cost() {
        return Math.min(lowerWeight, upperWeight);
    }

    /** The fewest vertices that part the sides, or for less work the lighter rim. */
    int[] separator(boolean fewest) {
        return fewest
                ? VertexCover.of(graph, lower.distinct(), upper.distinct())
                : (lowerWeight <= upperWeight ? lower : upper).toArray();
    }

    private void addIfCrossing(int vertex, boolean[] separates) {
        int[] neighbours = graph.neighbours();
        boolean side = isBelow(vertex);
        for (int k = graph.starts()[vertex], end = graph.starts()[vertex + 1]; k < end; k++) {
            if (!separates[neighbours[k]] && isBelow(neighbours[k]) != side) {
                (side ? lower : upper).add(vertex);
                lowerWeight += side ? graph.weight(vertex) : 0;
                upperWeight += side ? 0 : graph.weight(vertex);
                return;
            }
        }
    }

    /** Of an evenly spread sample, which is near enough and far quicker. */
    private double median(int[] vertices, int from, int to) {
        double[] sample = new double[Math.min(to - from, 8 * (int) Math.sqrt(to - from))];
        for (int i = 0; i < sample.length; i++) {
            long index = sample.length == to - from ? i : (i * 0x9E3779B9L & 0xFFFFFFFFL) * (to - from) >>> 32;
            sample[i] = across(vertices[from + (int) index]);
        }
        return middle(sample);
    }

    /** The entry that sorting would leave in the middle, by Hoare's selection. */
    private static double middle(double[] values) {
        int middle = values.length / 2;
        for (int low = 0, high = values.length - 1; low < high; ) {
            double pivot = values[middle];
            int i = low;
            int j = high;
            while (i <= j) {
                if (values[i] < pivot) {
                    i++;
                } else if (values[j] > pivot) {
                    j--;
                } else {
                    double swapped = values[i];
                    values[i++] = values[j];
                    values[j--] = swapped;
                }
            }
            low = j < middle ? i : low;
            high = middle < i ? j : high;
        }
        return values[middle];
    }
}
