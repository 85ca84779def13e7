package org.kerf.solvers.internal;

import java.util.Arrays;
import org.kerf.numerics.IntList;
import org.kerf.numerics.SymmetricMatrix;

/**
 * The pattern of a matrix as a graph. Consecutive unknowns at one position make one vertex.
 *
 * @param firstUnknowns where each vertex's unknowns begin, and where the last one's end
 * @param starts the same for its neighbours
 * @param positions x of every vertex, and y of every vertex
 */
record Graph(int[] firstUnknowns, int[] starts, int[] neighbours, double[][] positions) {
    static Graph of(SymmetricMatrix matrix, double[] coordinates) {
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
        IntList edges = new IntList();
        int[] starts = new int[count + 1];
        int[] seenFrom = new int[count];
        Arrays.fill(seenFrom, -1);
        for (int column = 0; column < vertexOf.length; column++) {
            int vertex = vertexOf[column];
            for (int k = matrix.starts()[column]; k < matrix.starts()[column + 1]; k++) {
                int other = vertexOf[matrix.rows()[k]];
                if (other != vertex && seenFrom[other] != vertex) {
                    seenFrom[other] = vertex;
                    edges.add(vertex);
                    edges.add(other);
                    starts[vertex + 1]++;
                    starts[other + 1]++;
                }
            }
        }
        double[][] positions = new double[2][count];
        for (int vertex = 0; vertex < count; vertex++) {
            starts[vertex + 1] += starts[vertex];
            positions[0][vertex] = coordinates[2 * firsts.get(vertex)];
            positions[1][vertex] = coordinates[2 * firsts.get(vertex) + 1];
        }
        int[] next = starts.clone();
        int[] neighbours = new int[edges.size()];
        for (int k = 0; k < edges.size(); k++) {
            neighbours[next[edges.get(k)]++] = edges.get(k ^ 1);
        }
        return new Graph(firsts.toArray(), starts, neighbours, positions);
    }

    /** How far each vertex is from its furthest neighbour along an axis. */
    double[] reaches(int axis) {
        double[] along = positions[axis];
        double[] reaches = new double[size()];
        for (int vertex = 0; vertex < reaches.length; vertex++) {
            for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
                double distance = Math.abs(along[neighbours[k]] - along[vertex]);
                reaches[vertex] = distance > reaches[vertex] ? distance : reaches[vertex];
            }
        }
        return reaches;
    }

    int size() {
        return starts.length - 1;
    }
}
