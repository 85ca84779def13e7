package org.kerf.solvers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kerf.numerics.IntList;
import org.kerf.solvers.internal.NestedDissection.Region;

/** Finds the rim and the fronts of one branch, whose children are known. */
final class BranchAnalysis {
    private final Graph graph;
    private final int[] vertices;
    private final Ordering ordering;

    private final IntList starts = new IntList();
    private final IntList rows = new IntList();
    private final IntList rims = new IntList();
    private final IntList childCounts = new IntList();

    private int[] rim;
    private int end;

    BranchAnalysis(Graph graph, int[] vertices, Ordering ordering) {
        this.graph = graph;
        this.vertices = vertices;
        this.ordering = ordering;
    }

    /** Without children, the branch takes the region's whole subtree. */
    Branch of(Region region, List<Branch> children) {
        int first = children.isEmpty() ? region.begin() : region.own();
        end = ordering.pair(region.end());
        rim = rim(first, region.end(), children);
        int count = rim.length + end - ordering.pair(first);
        starts.add(0);
        List<int[]> childRows = new ArrayList<>();
        if (children.isEmpty()) {
            addFronts(region, count);
        } else {
            for (int row = 0; row < count; row++) {
                rows.add(row);
            }
            close(rim.length, children.size());
            for (Branch child : children) {
                int[] found = new int[child.rim().length];
                Arrays.setAll(found, k -> Branch.row(rim, end, child.rim()[k]));
                childRows.add(found);
            }
        }
        return new Branch(
                rim,
                ordering.pair(first),
                end,
                new Fronts(starts.toArray(), rows.toArray(), rims.toArray(), childCounts.toArray()),
                children,
                List.copyOf(childRows),
                new FactorStorage.Shelf());
    }

    private int[] rim(int from, int to, List<Branch> children) {
        IntList met = new IntList();
        for (Branch child : children) {
            for (int k = 0; k < child.rim().length && child.rim()[k] >= end; k++) {
                met.add(child.rim()[k]);
            }
        }
        for (int i = from; i < to; i++) {
            addNeighbours(vertices[i], end, met);
        }
        int[] ascending = met.distinct();
        int[] descending = new int[ascending.length];
        Arrays.setAll(descending, k -> ascending[ascending.length - 1 - k]);
        return descending;
    }

    /** The pairs that a vertex meets, from one onward. */
    private void addNeighbours(int vertex, int least, IntList met) {
        int[] neighbours = graph.neighbours();
        int[] firstUnknowns = graph.firstUnknowns();
        int[] places = ordering.places();
        for (int k = graph.starts()[vertex], last = graph.starts()[vertex + 1]; k < last; k++) {
            int place = places[firstUnknowns[neighbours[k]]];
            if (place >= 2 * least) {
                int after = place + graph.weight(neighbours[k]);
                place -= place % 2;
                do {
                    met.add(place / 2);
                    place += 2;
                } while (place < after);
            }
        }
    }

    /** Returns the rows of the region's own front, as bits. */
    private long[] addFronts(Region region, int count) {
        long[] bits = region.children().isEmpty() ? new long[(count + 63) / 64] : inherited(region, count);
        int after = ordering.pair(region.end());
        IntList met = new IntList();
        for (int i = region.own(); i < region.end(); i++) {
            addNeighbours(vertices[i], after, met);
        }
        for (int k = 0; k < met.size(); k++) {
            int row = Branch.row(rim, end, met.get(k));
            bits[row >> 6] |= 1L << row;
        }
        int firstPivot = rim.length + end - after;
        int before = rows.size();
        for (int word = 0; word < bits.length; word++) {
            for (long left = bits[word]; left != 0; left &= left - 1) {
                int row = 64 * word + Long.numberOfTrailingZeros(left);
                if (row < firstPivot) {
                    rows.add(row);
                }
            }
        }
        int kept = rows.size() - before;
        for (int pivot = 0; pivot < after - ordering.pair(region.own()); pivot++) {
            rows.add(firstPivot + pivot);
        }
        close(kept, region.children().size());
        return bits;
    }

    private long[] inherited(Region region, int count) {
        long[] bits = addFronts(region.children().get(0), count);
        long[] others = addFronts(region.children().get(1), count);
        for (int word = 0; word < bits.length; word++) {
            bits[word] |= others[word];
        }
        return bits;
    }

    private void close(int kept, int childCount) {
        starts.add(rows.size());
        rims.add(kept);
        childCounts.add(childCount);
    }
}
