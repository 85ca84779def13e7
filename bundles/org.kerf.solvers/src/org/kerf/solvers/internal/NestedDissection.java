package org.kerf.solvers.internal;

import java.util.Arrays;
import java.util.List;
import org.kerf.numerics.Workers;

/** Nested dissection (George, 1973): halves the graph by coordinates, again and again, and orders each cut last. */
final class NestedDissection {
    private static final int LEAF = 6;
    private static final int PARALLEL = 2000;

    /** A region of more vertices is worth a search for its axes, as it is one for the fewest vertices on its cut. */
    private static final int LARGE = 100;

    private final Graph graph;
    private final Workers workers;
    private final int[] vertices;
    /** A region's neighbours are its own vertices or finished separators, so regions share this without locks. */
    private final boolean[] separates;
    /** Room for each region to sort its own range of the order. */
    private final int[] spare;

    private final Region root;

    /** A range of the order: from its beginning its children's ranges, and then its own vertices. */
    record Region(int begin, int own, int end, List<Region> children) {}

    NestedDissection(Graph graph, Workers workers) {
        this.graph = graph;
        this.workers = workers;
        vertices = new int[graph.size()];
        Arrays.setAll(vertices, vertex -> vertex);
        separates = new boolean[graph.size()];
        spare = new int[graph.size()];
        root = dissect(0, vertices.length, 1, 0);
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

    /** Takes the direction of the cut before. */
    private Region dissect(int from, int to, double cosine, double sine) {
        Cut cut = to - from <= LEAF ? null : best(from, to, cosine, sine);
        if (cut == null) {
            return new Region(from, from, to, List.of());
        }
        int[] separator = cut.separator(to - from > LARGE);
        int own = to - separator.length;
        for (int vertex : separator) {
            separates[vertex] = true;
        }
        int middle = sortBySide(cut, from, to);
        placeAlong(cut, separator, own);
        Region[] children = new Region[2];
        if (to - from > PARALLEL) {
            workers.forEach(
                    2,
                    side -> children[side] = side == 0
                            ? dissect(from, middle, cut.cosine(), cut.sine())
                            : dissect(middle, own, cut.cosine(), cut.sine()));
        } else {
            children[0] = dissect(from, middle, cut.cosine(), cut.sine());
            children[1] = dissect(middle, own, cut.cosine(), cut.sine());
        }
        return new Region(from, own, to, List.of(children[0], children[1]));
    }

    /**
     * Along and across the cut before, or the region's own axes of inertia, which follow a curved or slanted part
     * (Simon, 1991).
     * Null if each is too uneven to help.
     */
    private Cut best(int from, int to, double cosine, double sine) {
        Cut best = better(null, from, to, cosine, sine);
        if (to - from > LARGE) {
            double angle = principalAngle(from, to);
            if (Math.abs(Math.sin(2 * (angle - Math.atan2(sine, cosine)))) > 0.05) {
                best = better(best, from, to, Math.cos(angle), Math.sin(angle));
            }
        }
        return best;
    }

    private Cut better(Cut sofar, int from, int to, double cosine, double sine) {
        Cut best = sofar;
        for (int turn = 0; turn < 2; turn++) {
            Cut cut = new Cut(
                    graph, turn == 0 ? cosine : -sine, turn == 0 ? sine : cosine, vertices, from, to, separates);
            if (cut.below() > (to - from) / 50 && (best == null || cut.cost() < best.cost())) {
                best = cut;
            }
        }
        return best;
    }

    private double principalAngle(int from, int to) {
        double[] xs = graph.positions()[0];
        double[] ys = graph.positions()[1];
        double x = 0;
        double y = 0;
        double xy = 0;
        double difference = 0;
        for (int i = from; i < to; i++) {
            double dx = xs[vertices[i]] - xs[vertices[from]];
            double dy = ys[vertices[i]] - ys[vertices[from]];
            x += dx;
            y += dy;
            xy += dx * dy;
            difference += dx * dx - dy * dy;
        }
        return Math.atan2(2 * (xy - x * y / (to - from)), difference - (x * x - y * y) / (to - from)) / 2;
    }

    /** Leaves the separator out, and returns where the upper half begins. */
    private int sortBySide(Cut cut, int from, int to) {

        int lower = from;
        int upper = from;
        for (int i = from; i < to; i++) {
            int vertex = vertices[i];
            if (separates[vertex]) {
                continue;
            }
            if (cut.isBelow(vertex)) {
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
    private void placeAlong(Cut cut, int[] separator, int own) {
        double least = Double.POSITIVE_INFINITY;
        for (int vertex : separator) {
            least = Math.min(least, cut.along(vertex));
        }
        long[] keys = new long[separator.length];
        for (int i = 0; i < keys.length; i++) {
            long distance = Float.floatToRawIntBits((float) (cut.along(separator[i]) - least));
            keys[i] = (long) (graph.weight(separator[i]) % 2) << 62 | distance << 31 | separator[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            vertices[own + i] = (int) keys[i] & Integer.MAX_VALUE;
        }
    }
}
