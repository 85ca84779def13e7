package org.kerf.solvers.internal;

import java.util.Arrays;
import org.kerf.numerics.IntList;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Workers;

/**
 * The pattern of a matrix as a graph. Consecutive unknowns at one position make one vertex.
 *
 * @param firstUnknowns where each vertex's unknowns begin, and where the last one's end
 * @param starts the same for its neighbours
 * @param positions x of every vertex, and y of every vertex
 * @param reaches along x and along y, how far each vertex is from its furthest neighbour
 */
record Graph(int[] firstUnknowns, int[] starts, int[] neighbours, double[][] positions, double[][] reaches) {
    static Graph of(SymmetricMatrix matrix, double[] coordinates, Workers workers) {
        int[] vertexOf = new int[matrix.size()];
        IntList firsts = new IntList();
        for (int i = 0; i < vertexOf.length; i++) {
            if (i == 0
                    || coordinates[2 * i] != coordinates[2 * i - 2]
                    || coordinates[2 * i + 1] != coordinates[2 * i - 1]) {
                firsts.add(i);
            }
            vertexOf[i] = firsts.size() - 1;
        }
        int count = firsts.size();
        firsts.add(matrix.size());
        double[][] positions = new double[2][count];
        for (int vertex = 0; vertex < count; vertex++) {
            positions[0][vertex] = coordinates[2 * firsts.get(vertex)];
            positions[1][vertex] = coordinates[2 * firsts.get(vertex) + 1];
        }
        // Each vertex's count goes two places up, so that filling in its neighbours leaves the start of the next.
        int[] starts = new int[count + 2];
        int[] unknowns = firsts.toArray();
        int[] seenFrom = new int[count];
        int[] later = new int[count];
        for (int vertex = 0; vertex < count; vertex++) {
            int found = laterNeighbours(matrix, unknowns, vertex, vertexOf, seenFrom, later);
            starts[vertex + 2] += found;
            for (int k = 0; k < found; k++) {
                starts[later[k] + 2]++;
            }
            starts[vertex + 2] += starts[vertex + 1];
        }
        Arrays.fill(seenFrom, 0);
        int[] neighbours = new int[starts[count + 1]];
        for (int vertex = 0; vertex < count; vertex++) {
            int found = laterNeighbours(matrix, unknowns, vertex, vertexOf, seenFrom, later);
            for (int k = 0; k < found; k++) {
                neighbours[starts[vertex + 1]++] = later[k];
                neighbours[starts[later[k] + 1]++] = vertex;
            }
        }
        Graph graph = new Graph(unknowns, starts, neighbours, positions, new double[2][count]);
        workers.forEach(2, axis -> Arrays.setAll(graph.reaches[axis], vertex -> graph.reach(positions[axis], vertex)));
        return graph;
    }

    /** Lists each one once, and returns how many there are. */
    private static int laterNeighbours(
            SymmetricMatrix matrix, int[] firstUnknowns, int vertex, int[] vertexOf, int[] seenFrom, int[] later) {
        int[] rows = matrix.rows();
        int end = matrix.starts()[firstUnknowns[vertex + 1]];
        int count = 0;
        seenFrom[vertex] = vertex + 1;
        for (int k = matrix.starts()[firstUnknowns[vertex]]; k < end; k++) {
            int other = vertexOf[rows[k]];
            if (seenFrom[other] != vertex + 1) {
                seenFrom[other] = vertex + 1;
                later[count++] = other;
            }
        }
        return count;
    }

    /** How many unknowns a vertex has. */
    int weight(int vertex) {
        return firstUnknowns[vertex + 1] - firstUnknowns[vertex];
    }

    private double reach(double[] along, int vertex) {
        double reach = 0;
        for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
            double distance = Math.abs(along[neighbours[k]] - along[vertex]);
            reach = distance > reach ? distance : reach;
        }
        return reach;
    }

    int size() {
        return firstUnknowns.length - 1;
    }
}
