package org.kerf.solvers.internal;

import java.util.Arrays;

/**
 * The places of the unknowns in the order of elimination. Fronts deal in pairs of places, most often the two
 * displacements of a node, which halves their indices. A region with an odd number of unknowns ends in a vacant place.
 *
 * @param places of each unknown
 * @param unknowns at each place; -1 if it is vacant
 * @param firstPlaces of each vertex in the order, and the place after the last
 */
record Ordering(int[] places, int[] unknowns, int[] firstPlaces) {
    static Ordering of(Graph graph, NestedDissection dissection) {
        int[] vertices = dissection.vertices();
        boolean[] ends = new boolean[vertices.length + 1];
        markEnds(dissection.root(), ends);
        int[] places = new int[graph.firstUnknowns()[vertices.length]];
        int[] firstPlaces = new int[vertices.length + 1];
        int next = 0;
        for (int i = 0; i < vertices.length; i++) {
            int first = graph.firstUnknowns()[vertices[i]];
            for (int unknown = first; unknown < first + graph.weight(vertices[i]); unknown++) {
                places[unknown] = next++;
            }
            next += ends[i + 1] ? next % 2 : 0;
            firstPlaces[i + 1] = next;
        }
        int[] unknowns = new int[next];
        Arrays.fill(unknowns, -1);
        for (int unknown = 0; unknown < places.length; unknown++) {
            unknowns[places[unknown]] = unknown;
        }
        return new Ordering(places, unknowns, firstPlaces);
    }

    private static void markEnds(NestedDissection.Region region, boolean[] ends) {
        ends[region.end()] = true;
        for (int child = 0; child < region.children().size(); child++) {
            markEnds(region.children().get(child), ends);
        }
    }

    /** The pair at which a bound of a region lies. */
    int pair(int bound) {
        return firstPlaces[bound] / 2;
    }
}
