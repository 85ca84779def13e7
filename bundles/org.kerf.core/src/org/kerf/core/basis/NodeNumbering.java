package org.kerf.core.basis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Mesh;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;

/** Places and numbers the nodes of a mesh, in the order that its cells reach them. Unused vertices get none. */
final class NodeNumbering {
    private final Interpolation triangle;
    private final Interpolation quadrilateral;
    private final int ofTriangle;
    private final int ofQuadrilateral;
    private final int stride;
    private final boolean[] triangular;
    private final int[] nodes;
    private double[] coordinates;
    private int count;

    NodeNumbering(Mesh mesh, Map<CellShape, Interpolation> interpolations) {
        triangle = interpolations.get(CellShape.TRIANGLE);
        quadrilateral = interpolations.get(CellShape.QUADRILATERAL);
        ofTriangle = triangle == null ? 0 : triangle.nodes().size();
        ofQuadrilateral = quadrilateral == null ? 0 : quadrilateral.nodes().size();
        stride = Math.max(ofTriangle, ofQuadrilateral);
        triangular = new boolean[mesh.cellCount()];
        nodes = new int[stride * mesh.cellCount()];
        coordinates = new double[mesh.coordinates().length];
        // One more than the node of each vertex, so that zero stands for none.
        int[] ofVertex = new int[mesh.vertexCount()];
        // A side waits here, by its first node, until the cell on its other hand is reached.
        Map<Long, Integer> openSides = new HashMap<>();
        for (int cell = 0; cell < triangular.length; cell++) {
            if (addCorners(mesh, cell, ofVertex) < size(cell)) {
                addOthers(mesh, cell, openSides);
            }
        }
        coordinates = coordinates.length == 2 * count ? coordinates : Arrays.copyOf(coordinates, 2 * count);
    }

    /** Tells how many they are. */
    private int addCorners(Mesh mesh, int cell, int[] ofVertex) {
        int[] vertices = mesh.corners();
        double[] positions = mesh.coordinates();
        triangular[cell] = vertices[4 * cell + 3] < 0;
        if (interpolation(cell) == null) {
            throw new InputException("the mesh has cells of a shape that this element lacks; choose another element");
        }
        int corners = triangular[cell] ? 3 : 4;
        for (int local = 0; local < corners; local++) {
            int vertex = vertices[4 * cell + local];
            if (ofVertex[vertex] == 0) {
                ofVertex[vertex] = 1 + add(positions[2 * vertex], positions[2 * vertex + 1]);
            }
            nodes[stride * cell + local] = ofVertex[vertex] - 1;
        }
        return corners;
    }

    private void addOthers(Mesh mesh, int cell, Map<Long, Integer> openSides) {
        List<Vector> parents = interpolation(cell).nodes();
        int perSide = interpolation(cell).degree() - 1;
        int corners = triangular[cell] ? 3 : 4;
        int local = corners;
        for (int side = 0; side < corners && perSide > 0; side++) {
            long key = Mesh.sideKey(mesh.corners()[4 * cell + side], mesh.corners()[4 * cell + (side + 1) % corners]);
            Integer first = openSides.remove(key);
            if (first == null) {
                openSides.put(key, count);
            }
            for (int k = 0; k < perSide; k++, local++) {
                nodes[stride * cell + local] =
                        first == null ? add(mesh.map().position(cell, parents.get(local))) : first + perSide - 1 - k;
            }
        }
        for (; local < parents.size(); local++) {
            nodes[stride * cell + local] = add(mesh.map().position(cell, parents.get(local)));
        }
    }

    int cellCount() {
        return triangular.length;
    }

    Interpolation interpolation(int cell) {
        return triangular[cell] ? triangle : quadrilateral;
    }

    private int size(int cell) {
        return triangular[cell] ? ofTriangle : ofQuadrilateral;
    }

    /** In the order of the cell's interpolation. */
    int[] nodes(int cell) {
        int[] own = new int[size(cell)];
        for (int k = 0; k < own.length; k++) {
            own[k] = nodes[stride * cell + k];
        }
        return own;
    }

    double[] coordinates() {
        return coordinates;
    }

    private int add(Vector position) {
        return add(position.x(), position.y());
    }

    private int add(double x, double y) {
        if (2 * count == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 4 * count);
        }
        coordinates[2 * count] = x;
        coordinates[2 * count + 1] = y;
        return count++;
    }
}
