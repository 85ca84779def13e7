package org.kerf.solvers.internal;

import java.util.Arrays;
import org.kerf.numerics.IntList;

/**
 * The fewest vertices that touch every edge between two rims, from a maximum matching by Kőnig's theorem. On quadratic
 * elements this is about half of either rim.
 */
final class VertexCover {
    private final int[][] adjacent;
    private final int[] leftMate;
    private final int[] rightMate;
    private final int[] reachedFrom;
    private final int[] searchOf;

    private VertexCover(Graph graph, int[] left, int[] right) {
        adjacent = new int[left.length][];
        IntList found = new IntList();
        for (int i = 0; i < left.length; i++) {
            found.clear();
            for (int k = graph.starts()[left[i]]; k < graph.starts()[left[i] + 1]; k++) {
                int index = Arrays.binarySearch(right, graph.neighbours()[k]);
                if (index >= 0) {
                    found.add(index);
                }
            }
            adjacent[i] = found.toArray();
        }
        leftMate = new int[left.length];
        rightMate = new int[right.length];
        reachedFrom = new int[right.length];
        searchOf = new int[right.length];
        Arrays.fill(leftMate, -1);
        Arrays.fill(rightMate, -1);
    }

    /** Takes each rim in ascending order. */
    static int[] of(Graph graph, int[] left, int[] right) {
        VertexCover matching = new VertexCover(graph, left, right);
        for (int i = 0; i < left.length; i++) {
            matching.search(i, i + 1);
        }
        int last = left.length + 1;
        IntList cover = new IntList();
        for (int i = 0; i < left.length; i++) {
            if (matching.leftMate[i] < 0) {
                matching.search(i, last);
            }
        }
        for (int j = 0; j < right.length; j++) {
            if (matching.rightMate[j] >= 0) {
                cover.add(matching.searchOf[j] == last ? right[j] : left[matching.rightMate[j]]);
            }
        }
        return cover.toArray();
    }

    /** Walks the alternating paths from an unmatched vertex, and augments along the first that ends unmatched. */
    private void search(int start, int search) {
        IntList queue = new IntList();
        queue.add(start);
        for (int head = 0; head < queue.size(); head++) {
            for (int right : adjacent[queue.get(head)]) {
                if (searchOf[right] != search) {
                    searchOf[right] = search;
                    reachedFrom[right] = queue.get(head);
                    if (rightMate[right] < 0) {
                        augment(right);
                        return;
                    }
                    queue.add(rightMate[right]);
                }
            }
        }
    }

    private void augment(int end) {
        for (int right = end; right >= 0; ) {
            int left = reachedFrom[right];
            int freed = leftMate[left];
            leftMate[left] = right;
            rightMate[right] = left;
            right = freed;
        }
    }
}
