package org.kerf.core.basis;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.geometry.Vector;

/** Even subdivision of triangles and quadrilaterals. */
public final class Tiles {
    private Tiles() {}

    /** The polygon as tiles of its own kind and orientation, with each side in this many parts. */
    public static List<List<Vector>> subdivide(List<Vector> corners, int parts) {
        List<List<Vector>> tiles = new ArrayList<>();
        boolean triangle = corners.size() == 3;
        for (int j = 0; j < parts; j++) {
            for (int i = 0; i < (triangle ? parts - j : parts); i++) {
                Vector near = point(corners, i, j, parts);
                Vector right = point(corners, i + 1, j, parts);
                Vector far = point(corners, i + 1, j + 1, parts);
                Vector above = point(corners, i, j + 1, parts);
                tiles.add(triangle ? List.of(near, right, above) : List.of(near, right, far, above));
                if (triangle && i + j + 1 < parts) {
                    tiles.add(List.of(right, far, above));
                }
            }
        }
        return List.copyOf(tiles);
    }

    private static Vector point(List<Vector> corners, int i, int j, int parts) {
        Vector bottom = corners.get(0).toward(corners.get(1), (double) i / parts);
        if (corners.size() == 3) {
            return bottom.plus(corners.get(2).minus(corners.get(0)).times((double) j / parts));
        }
        return bottom.toward(corners.get(3).toward(corners.get(2), (double) i / parts), (double) j / parts);
    }
}
