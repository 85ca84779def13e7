package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.BoxTree;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/** Cuts the cells of a basis along the cracks. All geometric tolerance of the enrichment is set here. */
final class Cutter {
    /** A crack this near a node or a side, relative to the smallest cell that it meets, passes through it. */
    private static final double SNAP = 1e-7;

    /** A polygon that more stretches than this come near is halved first, so that no cut reaches far. */
    private static final int FEW = 4;

    private final CellRuns cells;
    private final Basis basis;
    private final BoxTree<Cut> cuts;
    private final Map<Integer, List<Cut>> nearby = new TreeMap<>();
    private final Map<Integer, List<Fragment>> fragments = new HashMap<>();
    private final double tolerance;
    private final List<Integer> touched;

    /** One straight stretch of a crack. */
    record Cut(String crack, Segment segment) {}

    Cutter(CellRuns cells, List<Crack> cracks) {
        this.cells = cells;
        basis = cells.basis();
        cuts = new BoxTree<>(
                cracks.stream()
                        .flatMap(crack -> crack.branches().stream()
                                .flatMap(branch -> Segment.along(branch.extended()).stream())
                                .map(segment -> new Cut(crack.name(), segment)))
                        .toList(),
                cut -> cut.segment.box());
        double smallest = Double.POSITIVE_INFINITY;
        double roundOff = 0;
        for (int cell : cells.within(box -> !cuts.meeting(box).isEmpty())) {
            Box bounds = basis.piece(cell).bounds();
            List<Cut> near = cuts.meeting(bounds.grown(0.501 * bounds.diagonal()));
            near = near.isEmpty()
                    ? near
                    : near.stream()
                            .filter(cut -> cut.segment.distance(bounds.centre()) <= 0.501 * bounds.diagonal())
                            .toList();
            if (!near.isEmpty()) {
                nearby.put(cell, near);
                smallest = Math.min(smallest, basis.piece(cell).size());
                roundOff = Math.max(roundOff, bounds.centre().roundOff());
            }
        }
        tolerance = nearby.isEmpty()
                ? 0
                : Math.max(Math.max(SNAP * smallest, roundOff), 2 * MeshFaces.misfit(basis, cracks));
        touched = nearby.keySet().stream()
                .filter(cell -> fragments(cell).stream()
                        .map(Fragment::polygon)
                        .anyMatch(polygon -> cutsMeeting(polygon.box()).stream()
                                .anyMatch(cut -> polygon.touches(cut.segment, tolerance))))
                .toList();
    }

    CellRuns cells() {
        return cells;
    }

    double tolerance() {
        return tolerance;
    }

    /** The cells that a crack passes through or touches, ascending. */
    List<Integer> touchedCells() {
        return touched;
    }

    boolean touches(int cell, Segment segment) {
        return fragments(cell).stream().anyMatch(fragment -> fragment.polygon().touches(segment, tolerance));
    }

    /** Every stretch that comes within a few tolerances of a box, and perhaps some more. */
    List<Cut> cutsMeeting(Box box) {
        return cuts.meeting(box.grown(4 * tolerance));
    }

    /** The crack that a side of a fragment lies on, if any. */
    Optional<Cut> cutAlong(Segment side) {
        if (side.length() < 10 * tolerance) {
            return Optional.empty();
        }
        return cutsMeeting(side.box()).stream()
                .filter(cut -> isOn(cut.segment, side.from()) && isOn(cut.segment, side.to()))
                .findFirst();
    }

    /** The test of the offset is the one that cutting makes, so no sliver has a face on both its sides. */
    private boolean isOn(Segment segment, Vector point) {
        return Math.abs(segment.offset(point)) <= tolerance && segment.distance(point) <= 2 * tolerance;
    }

    List<Fragment> fragments(int cell) {
        return fragments.computeIfAbsent(cell, this::fragment);
    }

    private List<Fragment> fragment(int cell) {
        List<Fragment> made = new ArrayList<>();
        for (Chart chart : Chart.of(basis.piece(cell))) {
            for (Polygon polygon :
                    nearby.containsKey(cell) ? divide(chart.outline(), nearby.get(cell)) : List.of(chart.outline())) {
                made.add(new Fragment(cell, chart, polygon));
            }
        }
        return List.copyOf(made);
    }

    private List<Polygon> divide(Polygon polygon, List<Cut> near) {
        Box box = polygon.box();
        List<Cut> reaching = near.stream()
                .filter(cut -> box.grown(tolerance).meets(cut.segment.box()) && polygon.touches(cut.segment, tolerance))
                .toList();
        if (reaching.size() <= FEW || box.diagonal() < 1000 * tolerance) {
            return cut(polygon, reaching);
        }
        // Not quite in the middle, where the points of a regular path would lie on the line.
        Vector origin = box.centre().plus(new Vector(box.width(), box.height()).times(0.0137));
        return polygon
                .split(origin, box.width() > box.height() ? new Vector(0, 1) : new Vector(1, 0), tolerance)
                .stream()
                .flatMap(half -> divide(half, reaching).stream())
                .toList();
    }

    /** Cuts along each stretch, and across it at its ends, so that every tip and kink becomes a corner. */
    private List<Polygon> cut(Polygon outline, List<Cut> reaching) {
        List<Polygon> polygons = List.of(outline);
        for (Cut cut : reaching) {
            Vector along = cut.segment.direction();
            polygons = split(polygons, polygon -> polygon.touches(cut.segment, tolerance), cut.segment.from(), along);
            for (Vector end : List.of(cut.segment.from(), cut.segment.to())) {
                polygons = split(polygons, polygon -> polygon.distance(end) <= tolerance, end, along.left());
            }
        }
        return polygons;
    }

    private List<Polygon> split(List<Polygon> polygons, Predicate<Polygon> reached, Vector origin, Vector direction) {
        List<Polygon> parts = new ArrayList<>();
        for (Polygon polygon : polygons) {
            parts.addAll(reached.test(polygon) ? polygon.split(origin, direction, tolerance) : List.of(polygon));
        }
        return parts;
    }
}
