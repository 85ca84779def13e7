package org.kerf.meshing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Mesh;
import org.kerf.core.geometry.Vector;

/**
 * Pairs triangles where they make good quadrilaterals, and then splits every cell into quadrilaterals at its centre.
 */
final class Quadrangulation {
    private static final double LEAST_QUALITY = 0.6;

    private Quadrangulation() {}

    static Cells of(Triangulation mesh) {
        Cells triangles = Cells.of(mesh);
        IntFunction<int[]> pair = edge -> new int[] {
            mesh.origin(edge),
            mesh.origin(Triangulation.previous(mesh.twin(edge))),
            mesh.origin(mesh.twin(edge)),
            mesh.origin(Triangulation.previous(edge))
        };
        double[] quality = IntStream.range(0, mesh.edgeCount())
                .mapToDouble(edge -> mesh.twin(edge) > edge ? triangles.quality(pair.apply(edge)) : 0)
                .toArray();
        BitSet paired = new BitSet();
        List<int[]> polygons = new ArrayList<>();
        IntStream.range(0, quality.length)
                .filter(edge -> quality[edge] > LEAST_QUALITY)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -quality[edge]))
                .forEach(edge -> {
                    if (!paired.get(edge / 3) && !paired.get(mesh.twin(edge) / 3)) {
                        paired.set(edge / 3);
                        paired.set(mesh.twin(edge) / 3);
                        polygons.add(pair.apply(edge));
                    }
                });
        IntStream.range(0, triangles.polygons().size())
                .filter(triangle -> !paired.get(triangle))
                .forEach(triangle -> polygons.add(triangles.polygons().get(triangle)));
        Cells split = split(new Cells(mesh.points(), mesh.arcs(), polygons));
        split.smooth(5);
        return split;
    }

    private static Cells split(Cells coarse) {
        Cells fine = new Cells(new ArrayList<>(coarse.points()), new ArrayList<>(coarse.arcs()), new ArrayList<>());
        Set<Long> outer = coarse.boundarySides();
        Map<Long, Integer> middles = new HashMap<>();
        for (int[] polygon : coarse.polygons()) {
            int[] halfway = new int[polygon.length];
            for (int k = 0; k < polygon.length; k++) {
                int start = polygon[k];
                int end = polygon[(k + 1) % polygon.length];
                halfway[k] = middles.computeIfAbsent(Mesh.sideKey(start, end), side -> {
                    if (!outer.contains(side)) {
                        return add(
                                fine,
                                fine.points().get(start).toward(fine.points().get(end), 0.5),
                                null);
                    }
                    Arc arc = coarse.arcs().get(start);
                    fine.arcs().set(start, arc.part(0, 0.5));
                    return add(fine, arc.at(0.5), arc.part(0.5, 1));
                });
            }
            int centre = add(
                    fine,
                    Vector.mean(
                            Arrays.stream(halfway).mapToObj(fine.points()::get).toList()),
                    null);
            for (int k = 0; k < polygon.length; k++) {
                fine.polygons().add(new int[] {
                    polygon[k], halfway[k], centre, halfway[(k + polygon.length - 1) % polygon.length]
                });
            }
        }
        return fine;
    }

    private static int add(Cells cells, Vector point, Arc leaving) {
        cells.points().add(point);
        cells.arcs().add(leaving);
        return cells.points().size() - 1;
    }
}
