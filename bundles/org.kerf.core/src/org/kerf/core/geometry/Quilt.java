package org.kerf.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Patches that are joined where their sides coincide. Joined sides must be divided alike, so the directions of the
 * patches fall into strands, each with one set of knots.
 */
public final class Quilt {
    private static final int PROBES = 7;

    private final List<Surface> patches;
    private final double tolerance;
    private final List<Join> joins = new ArrayList<>();
    private final List<Side> collapsed = new ArrayList<>();
    private final List<Side> free = new ArrayList<>();
    private final int[] strands;
    private final boolean[] reversed;
    private int strandCount;

    /** A side of a patch. */
    public record Side(int patch, int index) {
        int direction() {
            return 2 * patch + index % 2;
        }
    }

    /** Two sides that coincide, point for point, perhaps from opposite ends. */
    public record Join(Side one, Side other, boolean opposed) {}

    public Quilt(List<Surface> patches) {
        this.patches = List.copyOf(patches);
        List<Side> sides = IntStream.range(0, 4 * patches.size())
                .mapToObj(k -> new Side(k / 4, k % 4))
                .toList();
        Map<Side, List<Vector>> points = new HashMap<>();
        sides.forEach(side -> points.put(
                side,
                IntStream.rangeClosed(0, PROBES)
                        .mapToObj(k -> patches.get(side.patch).onSide(side.index, (double) k / PROBES))
                        .toList()));
        tolerance = 1e-6
                * Box.around(points.values().stream().flatMap(List::stream).toList())
                        .diagonal();
        for (Side side : sides) {
            List<Vector> own = points.get(side);
            Optional<Join> join = free.stream()
                    .flatMap(other -> Stream.of(new Join(other, side, false), new Join(other, side, true)))
                    .filter(each -> IntStream.rangeClosed(0, PROBES)
                            .allMatch(k -> points.get(each.one)
                                            .get(each.opposed ? PROBES - k : k)
                                            .distance(own.get(k))
                                    <= tolerance))
                    .findFirst();
            if (Box.around(own).diagonal() <= tolerance) {
                collapsed.add(side);
            } else if (join.isPresent()) {
                joins.add(join.get());
                free.remove(join.get().one);
            } else {
                free.add(side);
            }
        }
        strands = new int[2 * patches.size()];
        reversed = new boolean[strands.length];
        Arrays.fill(strands, -1);
        for (int direction = 0; direction < strands.length; direction++) {
            if (strands[direction] < 0) {
                follow(direction, strandCount++, false);
            }
        }
    }

    private void follow(int direction, int strand, boolean backward) {
        strands[direction] = strand;
        reversed[direction] = backward;
        for (Join join : joins) {
            int next = join.one.direction() == direction
                    ? join.other.direction()
                    : join.other.direction() == direction ? join.one.direction() : -1;
            if (next >= 0 && strands[next] < 0) {
                follow(next, strand, backward != join.opposed);
            }
        }
    }

    public List<Surface> patches() {
        return patches;
    }

    public List<Join> joins() {
        return Collections.unmodifiableList(joins);
    }

    /** The sides that shrink to a point. */
    public List<Side> collapsed() {
        return Collections.unmodifiableList(collapsed);
    }

    /** The sides that make the boundary. */
    public List<Side> free() {
        return Collections.unmodifiableList(free);
    }

    /** Points that are this near count as one. */
    public double tolerance() {
        return tolerance;
    }

    public int strand(int patch, int direction) {
        return strands[2 * patch + direction];
    }

    /** A parameter of a patch as its strand counts it, or the other way round. */
    public double turned(int patch, int direction, double parameter) {
        return reversed[2 * patch + direction] ? 1 - parameter : parameter;
    }

    /** The knots of a strand's geometry, each with the least number of derivatives that are continuous there. */
    public NavigableMap<Double, Integer> continuity(int strand) {
        NavigableMap<Double, Integer> knots = new TreeMap<>(Map.of(0.0, -1, 1.0, -1));
        for (int k = 0; k < strands.length; k++) {
            Knots own = patches.get(k / 2).knots(k % 2);
            for (double value : strands[k] == strand ? own.breaks() : new double[0]) {
                double place = turned(k / 2, k % 2, value);
                Double near = knots.ceilingKey(place - 1e-7);
                knots.merge(
                        near < place + 1e-7 ? near : place,
                        own.degree()
                                - (int) Arrays.stream(own.values())
                                        .filter(each -> each == value)
                                        .count(),
                        Math::min);
            }
        }
        return knots;
    }

    /**
     * For each strand, its geometry's knots with about so many spans in all. A strand that runs through both directions
     * takes the larger number.
     */
    public List<double[]> divided(ToDoubleBiFunction<Surface, Integer> spans) {
        double[] counts = new double[strandCount];
        IntStream.range(0, strands.length)
                .forEach(k -> counts[strands[k]] =
                        Math.max(counts[strands[k]], spans.applyAsDouble(patches.get(k / 2), k % 2)));
        Mesh.requireAffordable(IntStream.range(0, patches.size())
                .mapToDouble(patch -> counts[strand(patch, 0)] * counts[strand(patch, 1)])
                .sum());
        return IntStream.range(0, strandCount)
                .mapToObj(strand -> {
                    List<Double> knots = List.copyOf(continuity(strand).keySet());
                    DoubleStream.Builder breaks = DoubleStream.builder().add(0);
                    for (int k = 1; k < knots.size(); k++) {
                        long parts = Math.max(
                                1,
                                Math.round(counts[strand] * knots.get(k))
                                        - Math.round(counts[strand] * knots.get(k - 1)));
                        for (int part = 1; part <= parts; part++) {
                            breaks.add(
                                    part == parts
                                            ? knots.get(k)
                                            : knots.get(k - 1) + (knots.get(k) - knots.get(k - 1)) * part / parts);
                        }
                    }
                    return breaks.build().toArray();
                })
                .toList();
    }

    /** The values of a strand as one patch has them, ascending. */
    public double[] own(int patch, int direction, double[] values) {
        return Arrays.stream(values)
                .map(value -> turned(patch, direction, value))
                .sorted()
                .toArray();
    }
}
