package org.kerf.core.basis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Mesh;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;

/** Places and numbers the nodes of a mesh, in the order that its cells reach them. Unused vertices get none. */
final class NodeNumbering {
    private final int stride;
    private final int[] nodes;
    private double[] coordinates;
    private int count;

    NodeNumbering(Mesh mesh, Map<CellShape, Interpolation> interpolations) {
        stride = interpolations.values().stream()
                .mapToInt(each -> each.nodes().size())
                .max()
                .orElseThrow();
        nodes = new int[stride * mesh.cellCount()];
        coordinates = new double[mesh.coordinates().length];
        int[] ofVertex = new int[mesh.vertexCount()];
        Arrays.fill(ofVertex, -1);
        // A side waits here, by its first node, until the cell on its other hand is reached.
        Map<Long, Integer> openSides = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Interpolation interpolation = interpolations.get(mesh.shape(cell));
            if (interpolation == null) {
                throw new InputException(
                        "the mesh has cells of a shape that this element lacks; choose another element");
            }
            int corners = mesh.shape(cell).corners().size();
            int perSide = interpolation.degree() - 1;
            int local = 0;
            for (; local < corners; local++) {
                int vertex = mesh.corners()[4 * cell + local];
                if (ofVertex[vertex] < 0) {
                    ofVertex[vertex] = add(mesh.vertex(vertex));
                }
                nodes[stride * cell + local] = ofVertex[vertex];
            }
            for (int side = 0; side < corners && perSide > 0; side++) {
                long key =
                        Mesh.sideKey(mesh.corners()[4 * cell + side], mesh.corners()[4 * cell + (side + 1) % corners]);
                Integer first = openSides.remove(key);
                if (first == null) {
                    openSides.put(key, count);
                }
                for (int k = 0; k < perSide; k++, local++) {
                    nodes[stride * cell + local] = first == null
                            ? add(mesh.map()
                                    .position(cell, interpolation.nodes().get(local)))
                            : first + perSide - 1 - k;
                }
            }
            for (; local < interpolation.nodes().size(); local++) {
                nodes[stride * cell + local] =
                        add(mesh.map().position(cell, interpolation.nodes().get(local)));
            }
        }
        coordinates = Arrays.copyOf(coordinates, 2 * count);
    }

    /** The first nodes of a cell, in the order of its interpolation. */
    int[] nodes(int cell, int howMany) {
        return Arrays.copyOfRange(nodes, stride * cell, stride * cell + howMany);
    }

    double[] coordinates() {
        return coordinates;
    }

    private int add(Vector position) {
        if (2 * count == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 4 * count);
        }
        coordinates[2 * count] = position.x();
        coordinates[2 * count + 1] = position.y();
        return count++;
    }
}
