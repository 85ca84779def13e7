package org.kerf.core.geometry;

import java.util.Map;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/**
 * Cells by their corners, with the exact geometry behind them. Elements place their own further nodes.
 *
 * @param coordinates x and y of each vertex
 * @param corners four vertices for each cell, anticlockwise; a triangle's last is -1
 * @param edges for each name of the boundary its sides, as 4 · cell + side
 * @param map where each parent point of a cell lies
 */
public record Mesh(double[] coordinates, int[] corners, Map<String, int[]> edges, CellMap map) {
    /** The most cells that one body may have. */
    public static final int MAXIMUM_CELLS = 10_000_000;

    /** The geometry of the cells. */
    @FunctionalInterface
    public interface CellMap {
        Vector position(int cell, Vector parent);
    }

    /** A mesh whose cells have straight sides. */
    public static Mesh straight(double[] coordinates, int[] corners, Map<String, int[]> edges) {
        Mesh topology = new Mesh(coordinates, corners, edges, null);
        return new Mesh(coordinates, corners, edges, (cell, parent) -> {
            CellShape shape = topology.shape(cell);
            Vector position = Vector.ZERO;
            for (int corner = 0; corner < shape.corners().size(); corner++) {
                position = position.plus(
                        topology.vertex(corners[4 * cell + corner]).times(shape.hat(corner, parent.x(), parent.y())));
            }
            return position;
        });
    }

    /** Meshers call this before they allocate, so that a slip in a size is refused at once. */
    public static void requireAffordable(double cells) {
        if (!(cells <= MAXIMUM_CELLS)) {
            throw new InputException("the mesh would have about " + Wording.number(cells, 2)
                    + " cells, over the limit of " + MAXIMUM_CELLS + "; use a larger size or fewer divisions");
        }
    }

    /** Identifies the side between two vertices, whichever way it is walked. */
    public static long sideKey(int first, int second) {
        // The odd multiplier is one to one, and spreads the keys of neighbouring sides over a hash table.
        return ((long) Math.min(first, second) << 32 | Math.max(first, second)) * 0x9E3779B97F4A7C15L;
    }

    public int vertexCount() {
        return coordinates.length / 2;
    }

    public int cellCount() {
        return corners.length / 4;
    }

    public Vector vertex(int index) {
        return new Vector(coordinates[2 * index], coordinates[2 * index + 1]);
    }

    public CellShape shape(int cell) {
        return corners[4 * cell + 3] < 0 ? CellShape.TRIANGLE : CellShape.QUADRILATERAL;
    }
}
