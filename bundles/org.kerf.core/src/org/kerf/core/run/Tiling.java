package org.kerf.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kerf.core.geometry.Vector;

/**
 * The tiles of a piece, by their distinct corners.
 *
 * @param parents those corners, in the parent domain
 * @param middles for each of them, the middle of the first tile that has it
 * @param corners four of them for each tile; a triangle's last is -1
 */
record Tiling(List<List<Vector>> tiles, Vector[] parents, Vector[] middles, int[] corners) {
    static Tiling of(List<List<Vector>> tiles) {
        Map<Vector, Integer> places = new LinkedHashMap<>();
        List<Vector> middles = new ArrayList<>();
        int[] corners = new int[4 * tiles.size()];
        Arrays.fill(corners, -1);
        for (int t = 0; t < tiles.size(); t++) {
            List<Vector> tile = tiles.get(t);
            Vector middle = Vector.mean(tile);
            for (int k = 0; k < tile.size(); k++) {
                Integer known = places.putIfAbsent(tile.get(k), places.size());
                corners[4 * t + k] = known == null ? middles.size() : known;
                if (known == null) {
                    middles.add(middle);
                }
            }
        }
        return new Tiling(tiles, places.keySet().toArray(new Vector[0]), middles.toArray(new Vector[0]), corners);
    }
}
