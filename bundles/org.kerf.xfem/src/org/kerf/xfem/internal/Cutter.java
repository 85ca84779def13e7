package org.kerf.xfem.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/** Cuts the cells of a basis along the cracks. All geometric tolerance of the enrichment is set here. */
final class Cutter {
    /** A crack this near a node or a side, relative to the smallest cell that it meets, passes through it. */
    private static final double SNAP = 1e-7;

    private final Basis basis;
    private final Map<Integer, List<Cut>> nearby = new TreeMap<>();
    private final Map<Integer, List<Fragment>> fragments = new HashMap<>();
    private final double tolerance;

    /** One straight stretch of a crack. */
    record Cut(String crack, Segment segment) {}

    Cutter(Basis basis, List<Crack> cracks) {
        this.basis = basis;
        List<Cut> cuts = cracks.stream()
                .flatMap(crack -> crack.branches().stream()
                        .flatMap(branch -> Segment.along(branch.extended()).stream())
                        .map(segment -> new Cut(crack.name(), segment)))
                .toList();
        Box all = cuts.stream().map(cut -> cut.segment.box()).reduce(Box::union).orElseThrow();
        double smallest = Double.POSITIVE_INFINITY;
        double roundOff = 0;
        for (int cell = 0; cell < basis.pieceCount(); cell++) {
            Box bounds = basis.piece(cell).bounds();
            if (bounds.grown(bounds.diagonal()).meets(all)) {
                List<Cut> near = cuts.stream()
                        .filter(cut -> cut.segment.distance(bounds.centre()) <= 0.501 * bounds.diagonal())
                        .toList();
                if (!near.isEmpty()) {
                    nearby.put(cell, near);
                    smallest = Math.min(smallest, basis.piece(cell).size());
                    roundOff = Math.max(roundOff, 8 * Math.ulp(bounds.centre().length()));
                }
            }
        }
        tolerance = nearby.isEmpty() ? 0 : Math.max(SNAP * smallest, roundOff);
    }

    double tolerance() {
        return tolerance;
    }

    /** The cells that a crack passes through or touches, ascending. */
    List<Integer> touchedCells() {
        return nearby.keySet().stream()
                .filter(cell -> nearby.get(cell).stream().anyMatch(cut -> touches(cell, cut.segment)))
                .toList();
    }

    boolean touches(int cell, Segment segment) {
        return fragments(cell).stream().anyMatch(fragment -> fragment.polygon().touches(segment, tolerance));
    }

    List<Cut> cutsNear(int cell) {
        return nearby.getOrDefault(cell, List.of());
    }

    /** The crack that a side of a fragment lies on, if any. */
    Optional<Cut> cutAlong(int cell, Segment side) {
        if (side.length() < 10 * tolerance) {
            return Optional.empty();
        }
        return cutsNear(cell).stream()
                .filter(cut -> isOn(cut.segment, side.from()) && isOn(cut.segment, side.to()))
                .findFirst();
    }

    /** The test of the offset is the one that cutting makes, so no sliver has a face on both its sides. */
    private boolean isOn(Segment segment, Vector point) {
        return Math.abs(segment.offset(point)) <= tolerance && segment.distance(point) <= 2 * tolerance;
    }

    List<Fragment> fragments(int cell) {
        return fragments.computeIfAbsent(cell, unused -> Chart.of(basis.piece(cell)).stream()
                .flatMap(chart -> cut(chart.outline(), cutsNear(cell)).stream()
                        .map(polygon -> new Fragment(cell, chart, polygon)))
                .toList());
    }

    /** Cuts along each stretch, and across it at its ends, so that every tip and kink becomes a corner. */
    private List<Polygon> cut(Polygon outline, List<Cut> cuts) {
        List<Polygon> polygons = List.of(outline);
        for (Cut cut : cuts) {
            Vector along = cut.segment.direction();
            polygons = split(polygons, polygon -> polygon.touches(cut.segment, tolerance), cut.segment.from(), along);
            for (Vector end : List.of(cut.segment.from(), cut.segment.to())) {
                polygons = split(polygons, polygon -> polygon.distance(end) <= tolerance, end, along.left());
            }
        }
        return polygons;
    }

    private List<Polygon> split(List<Polygon> polygons, Predicate<Polygon> reached, Vector origin, Vector direction) {
        return polygons.stream()
                .flatMap(polygon -> reached.test(polygon)
                        ? polygon.split(origin, direction, tolerance).stream()
                        : Stream.of(polygon))
                .toList();
    }
}
