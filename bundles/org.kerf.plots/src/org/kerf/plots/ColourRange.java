package org.kerf.plots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.numerics.IntList;

/**
 * Chooses the ends of a colour scale. They are the field's extremes, unless an extreme is singular: at a crack's tip,
 * at a re-entrant corner, or a spike that one cell holds, as under a point load. Its value is then the mesh's own, and
 * would wash out the rest.
 */
public final class ColourRange {
    private static final double ROUND_OFF = 1e-6;
    private static final int MOST_SINGULARITIES = 12;

    /** The radius that is left out round a singular point, as a part of the diagonal in view. */
    private static final double REACH = 0.025;

    /** A spike loses this part of the range within one cell, in every direction. */
    private static final double SPIKE = 0.3;

    private final FieldFrame frame;
    private final double[] values;
    private final boolean[] counted;
    private final double diagonal;

    private ColourRange(FieldFrame frame, Layer layer, IntPredicate inView, double diagonal) {
        this.frame = frame;
        this.diagonal = diagonal;
        values = layer.values();
        counted = new boolean[values.length];
        for (int i = 0; i < values.length; i++) {
            counted[i] = Double.isFinite(values[i]) && inView.test(layer.perTile() ? frame.corners()[4 * i] : i);
        }
    }

    /** For the whole model. */
    public static ColourScale of(FieldFrame frame, Layer layer) {
        return of(frame, layer, point -> true, frame.bounds(0).diagonal());
    }

    static ColourScale of(FieldFrame frame, Layer layer, IntPredicate inView, double diagonal) {
        if (SurfaceBand.isStatus(layer.name())) {
            return new ColourScale(1, 2, true);
        }
        ColourRange range = new ColourRange(frame, layer, inView, diagonal);
        double least = range.value(range.extreme(-1));
        double greatest = range.value(range.extreme(1));
        double noise = ROUND_OFF * layer.magnitude();
        if (greatest - least <= noise) {
            double level = Math.abs(least) <= noise ? 0 : least;
            return new ColourScale(level, level);
        }
        if (layer.perTile() || !layer.maySpike()) {
            return new ColourScale(least, greatest, layer.isWhole() && !SurfaceBand.shows(layer));
        }
        double high = range.regularExtreme(1);
        double low = range.regularExtreme(-1);
        return high - low <= noise
                ? new ColourScale(least, greatest)
                : new ColourScale(
                        low - least > (high - low) / 4 ? low : least,
                        greatest - high > (high - low) / 4 ? high : greatest);
    }

    private double value(int point) {
        return point < 0 ? 0 : values[point];
    }

    private int extreme(int sign) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if (sign * values[i] > most && counted[i]) {
                best = i;
                most = sign * values[i];
            }
        }
        return best;
    }

    private double regularExtreme(int sign) {
        int peak = extreme(sign);
        for (int found = 0; found < MOST_SINGULARITIES && peak >= 0 && leaveOutIfSingular(peak, sign); found++) {
            int next = extreme(sign);
            if (next < 0) {
                break;
            }
            peak = next;
        }
        return value(peak);
    }

    private boolean leaveOutIfSingular(int peak, int sign) {
        Vector at = frame.position(peak, 0);
        List<Vector> ends = crackEnds();
        for (Vector end : ends) {
            double length = ends.stream()
                    .filter(other -> !other.equals(end))
                    .mapToDouble(end::distance)
                    .min()
                    .orElse(diagonal);
            double reach = Math.min(REACH * diagonal, length / 4);
            if (end.distance(at) <= reach) {
                return leaveOut(end, reach);
            }
        }
        BitSet cells = new BitSet();
        tilesNear(at, 1e-9 * diagonal).forEach(tile -> cells.set(frame.cells()[tile]));
        int[] ring = pointsOf(cells);
        double size = Arrays.stream(ring)
                .mapToDouble(point -> frame.position(point, 0).distance(at))
                .max()
                .orElse(0);
        // On so coarse a mesh, a real peak is as sharp as a singular one.
        if (size > 0.15 * diagonal) {
            return false;
        }
        int[] around = tilesNear(at, 1.001 * size).toArray();
        Set<Vector> inRing = Arrays.stream(ring).mapToObj(this::place).collect(Collectors.toSet());
        double rim = Arrays.stream(around)
                .filter(tile -> !cells.get(frame.cells()[tile]))
                .flatMap(this::corners)
                .filter(point -> inRing.contains(place(point)) && Double.isFinite(values[point]))
                .mapToDouble(point -> sign * values[point])
                .max()
                .orElse(sign * values[peak]);
        boolean spike = sign * values[peak] - rim > SPIKE * Math.abs(values[peak] - value(extreme(-sign)));
        return (spike || hasReentrantCorner(around, inRing, peak))
                && leaveOut(at, Math.max(REACH * diagonal, size / 2));
    }

    /** Whether the tiles of one body fill well over half a turn, and not the whole, round one of these places. */
    private boolean hasReentrantCorner(int[] tiles, Set<Vector> places, int peak) {
        int body = Arrays.stream(tiles)
                .filter(tile -> corners(tile).anyMatch(point -> point == peak))
                .map(tile -> frame.bodies()[tile])
                .findFirst()
                .orElse(0);
        Map<Vector, Double> angles = new HashMap<>();
        for (int tile : tiles) {
            int[] points = corners(tile).toArray();
            for (int k = 0; k < points.length && frame.bodies()[tile] == body; k++) {
                Vector corner = frame.position(points[k], 0);
                Vector ahead =
                        frame.position(points[(k + 1) % points.length], 0).minus(corner);
                Vector behind = frame.position(points[(k + points.length - 1) % points.length], 0)
                        .minus(corner);
                angles.merge(place(points[k]), Math.abs(Math.toDegrees(ahead.angleTo(behind))), Double::sum);
            }
        }
        return places.stream()
                .map(place -> angles.getOrDefault(place, 0.0))
                .anyMatch(angle -> angle > 230 && angle < 345);
    }

    /** A point's position, rounded so that the unmerged points of neighbouring cells agree. */
    private Vector place(int point) {
        Vector at = frame.position(point, 0).times(1.37e8 / diagonal);
        return new Vector(Math.round(at.x()), Math.round(at.y()));
    }

    private List<Vector> crackEnds() {
        List<Vector> all = frame.cracks().stream()
                .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                .toList();
        return all.stream()
                .filter(end -> all.indexOf(end) == all.lastIndexOf(end))
                .toList();
    }

    private IntStream corners(int tile) {
        return Arrays.stream(frame.corners(), 4 * tile, 4 * tile + 4).filter(point -> point >= 0);
    }

    private int[] pointsOf(BitSet cells) {
        IntList points = new IntList();
        int[] owners = frame.cells();
        int least = cells.nextSetBit(0);
        int end = cells.length();
        for (int tile = 0; tile < owners.length; tile++) {
            if (owners[tile] >= least && owners[tile] < end && cells.get(owners[tile])) {
                corners(tile).forEach(points::add);
            }
        }
        return points.distinct();
    }

    private IntStream tilesNear(Vector centre, double radius) {
        BitSet near = pointsNear(centre, radius);
        int least = Math.max(0, near.nextSetBit(0));
        int end = near.length();
        IntList tiles = new IntList();
        int[] corners = frame.corners();
        for (int k = 0; k < corners.length; k++) {
            if (corners[k] >= least && corners[k] < end && near.get(corners[k])) {
                tiles.add(k / 4);
            }
        }
        return Arrays.stream(tiles.distinct());
    }

    private BitSet pointsNear(Vector centre, double radius) {
        BitSet near = new BitSet();
        double[] coordinates = frame.coordinates();
        double x = centre.x();
        double y = centre.y();
        for (int k = 0; k < coordinates.length; k += 2) {
            double across = coordinates[k] - x;
            double up = coordinates[k + 1] - y;
            if (across * across + up * up <= radius * radius) {
                near.set(k / 2);
            }
        }
        return near;
    }

    private boolean leaveOut(Vector centre, double radius) {
        pointsNear(centre, radius).stream().forEach(point -> counted[point] = false);
        return true;
    }
}
