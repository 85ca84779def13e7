package org.kerf.solvers.internal;

import java.util.Arrays;
import java.util.List;
import org.kerf.numerics.IntList;
import org.kerf.numerics.Workers;

/** Nested dissection (George, 1973): halves the graph by coordinates, again and again, and orders each cut last. */
final class NestedDissection {
    private static final int LEAF = 6;
    private static final int PARALLEL = 2000;
    private static final int COVERED = 100;

    private final Graph graph;
    private final Workers workers;
    private final int[] vertices;
    /** A region's neighbours are its own vertices or finished separators, so regions share this without locks. */
    private final boolean[] separates;
    /** Room for each region to sort its own range of the order. */
    private final int[] spare;
    /** Along each axis, how far each vertex is from its furthest neighbour. A cut further off cannot pass it. */
    private final double[][] reaches = new double[2][];

    private final Region root;

    /** A range of the order: from its beginning its children's ranges, and then its own vertices. */
    record Region(int begin, int own, int end, List<Region> children) {}

    /** A line across an axis, with the vertices on each side that have a neighbour on the other. */
    private record Cut(int axis, double at, IntList lower, IntList upper) {
        int cost() {
            return lower.size() + upper.size();
        }
    }

    NestedDissection(Graph graph, Workers workers) {
        this.graph = graph;
        this.workers = workers;
        vertices = new int[graph.size()];
        Arrays.setAll(vertices, vertex -> vertex);
        separates = new boolean[graph.size()];
        spare = new int[graph.size()];
        workers.forEach(2, axis -> reaches[axis] = graph.reaches(axis));
        root = dissect(0, vertices.length);
    }

    Region root() {
        return root;
    }

    /** The vertices in the order of elimination. */
    int[] vertices() {
        return vertices;
    }

    /** The place of each unknown in that order. */
    int[] places() {
        int[] places = new int[graph.firstUnknowns()[graph.size()]];
        int next = 0;
        for (int vertex : vertices) {
            for (int unknown = graph.firstUnknowns()[vertex]; unknown < graph.firstUnknowns()[vertex + 1]; unknown++) {
                places[unknown] = next++;
            }
        }
        return places;
    }

    private Region dissect(int from, int to) {
        Cut cut = to - from <= LEAF ? null : cheaper(cut(0, from, to), cut(1, from, to));
        if (cut == null) {
            return new Region(from, from, to, List.of());
        }
        int[] separator = to - from > COVERED
                ? VertexCover.of(graph, cut.lower.distinct(), cut.upper.distinct())
                : (cut.lower.size() <= cut.upper.size() ? cut.lower : cut.upper).toArray();
        int own = to - separator.length;
        for (int vertex : separator) {
            separates[vertex] = true;
        }
        int middle = sortBySide(cut, from, to);
        placeAlong(1 - cut.axis, separator, own);
        Region[] children = new Region[2];
        if (to - from > PARALLEL) {
            workers.forEach(2, side -> children[side] = side == 0 ? dissect(from, middle) : dissect(middle, own));
        } else {
            children[0] = dissect(from, middle);
            children[1] = dissect(middle, own);
        }
        return new Region(from, own, to, List.of(children[0], children[1]));
    }

    private static Cut cheaper(Cut first, Cut second) {
        return second == null || first != null && first.cost() < second.cost() ? first : second;
    }

    /** Of an evenly spread sample, which is near enough and far quicker. */
    private double median(int axis, int from, int to) {
        double[] sample = new double[Math.min(to - from, 8 * (int) Math.sqrt(to - from))];
        for (int i = 0; i < sample.length; i++) {
            int index = sample.length == to - from ? i : (int) (i * 0.6180339887498949 % 1 * (to - from));
            sample[i] = graph.positions()[axis][vertices[from + index]];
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

    /** Null if it is too uneven to help. */
    private Cut cut(int axis, int from, int to) {
        double median = median(axis, from, to);
        Cut cut = new Cut(axis, median, new IntList(), new IntList());
        double[] along = graph.positions()[axis];
        double[] reach = reaches[axis];
        int below = 0;
        for (int i = from; i < to; i++) {
            int vertex = vertices[i];
            boolean lower = along[vertex] < median;
            below += lower ? 1 : 0;
            if (Math.abs(along[vertex] - median) <= reach[vertex] && crosses(vertex, along, median)) {
                (lower ? cut.lower : cut.upper).add(vertex);
            }
        }
        return below > (to - from) / 50 ? cut : null;
    }

    private boolean crosses(int vertex, double[] along, double median) {
        int[] neighbours = graph.neighbours();
        boolean lower = along[vertex] < median;
        for (int k = graph.starts()[vertex], end = graph.starts()[vertex + 1]; k < end; k++) {
            if (along[neighbours[k]] < median != lower && !separates[neighbours[k]]) {
                return true;
            }
        }
        return false;
    }

    /** Leaves the separator out, and returns where the upper half begins. */
    private int sortBySide(Cut cut, int from, int to) {
        double[] along = graph.positions()[cut.axis];
        int lower = from;
        int upper = from;
        for (int i = from; i < to; i++) {
            int vertex = vertices[i];
            if (separates[vertex]) {
                continue;
            }
            if (along[vertex] < cut.at) {
                vertices[lower++] = vertex;
            } else {
                spare[upper++] = vertex;
            }
        }
        System.arraycopy(spare, from, vertices, lower, upper - from);
        return lower;
    }

    /**
     * Neighbours on a separator follow each other, so that each region meets a run of them. Vertices with an odd
     * number of unknowns go last, where they part no other vertex's {@link Ordering pairs}.
     */
    private void placeAlong(int axis, int[] separator, int own) {
        double[] along = graph.positions()[axis];
        double least = Double.POSITIVE_INFINITY;
        for (int vertex : separator) {
            least = Math.min(least, along[vertex]);
        }
        long[] keys = new long[separator.length];
        for (int i = 0; i < keys.length; i++) {
            long distance = Float.floatToRawIntBits((float) (along[separator[i]] - least));
            keys[i] = (long) (graph.weight(separator[i]) % 2) << 62 | distance << 31 | separator[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            vertices[own + i] = (int) keys[i] & Integer.MAX_VALUE;
        }
    }
}
