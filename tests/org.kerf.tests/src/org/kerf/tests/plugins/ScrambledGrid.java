package org.kerf.tests.plugins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Mesh;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Shape;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Arguments;

/** A rectangle whose grid is numbered in any order, with noise on its inner vertices. */
public record ScrambledGrid(Vector corner, int seed, double noise) implements Shape {
    public ScrambledGrid(Arguments arguments) {
        this(arguments.point("corner"), arguments.get("seed", Integer.class), arguments.number("noise"));
    }

    @Override
    public Boundary boundary() {
        List<Segment> sides =
                Segment.around(List.of(Vector.ZERO, new Vector(corner.x(), 0), corner, new Vector(0, corner.y())));
        List<String> names = List.of("bottom", "right", "top", "left");
        return new Boundary(List.of(IntStream.range(0, 4)
                .mapToObj(i -> Curve.line(
                        names.get(i), sides.get(i).from(), sides.get(i).to()))
                .toList()));
    }

    @Override
    public Optional<Mesh> divided(CellShape shape, int across, int up) {
        Random random = new Random(seed);
        List<Integer> numbers =
                IntStream.range(0, (across + 1) * (up + 1)).boxed().collect(Collectors.toList());
        List<List<Integer>> cells = new ArrayList<>();
        double[] coordinates = new double[2 * numbers.size()];
        shuffle(numbers, random);
        for (int point = 0; point < numbers.size(); point++) {
            int i = point % (across + 1);
            int j = point / (across + 1);
            double reach = i % across == 0 || j % up == 0 ? 0 : noise;
            coordinates[2 * numbers.get(point)] = corner.x() * i / across + reach * random.nextDouble(-1, 1);
            coordinates[2 * numbers.get(point) + 1] = corner.y() * j / up + reach * random.nextDouble(-1, 1);
            if (i < across && j < up) {
                List<Integer> ring = Stream.of(point, point + 1, point + across + 2, point + across + 1, point)
                        .map(numbers::get)
                        .toList();
                (shape == CellShape.TRIANGLE
                                ? Stream.of(ring.subList(0, 3), ring.subList(2, 5))
                                : Stream.of(ring.subList(0, 4)))
                        .forEach(cell -> cells.add(new ArrayList<>(cell)));
            }
        }
        shuffle(cells, random);
        cells.forEach(cell -> Collections.rotate(cell, seed == 0 ? 0 : random.nextInt(4)));
        int[] corners = cells.stream()
                .flatMap(cell -> Stream.concat(cell.stream(), Stream.of(-1)).limit(4))
                .mapToInt(Integer::intValue)
                .toArray();
        Mesh bare = Mesh.straight(coordinates, corners, Map.of());
        int count = shape.corners().size();
        Map<String, int[]> edges = new LinkedHashMap<>();
        for (Curve curve : boundary().curves()) {
            Segment edge = new Segment(curve.at(0), curve.at(1));
            edges.put(
                    curve.name(),
                    IntStream.range(0, corners.length)
                            .filter(k -> k % 4 < count
                                    && edge.distance(bare.vertex(corners[k]))
                                                    + edge.distance(
                                                            bare.vertex(corners[k - k % 4 + (k % 4 + 1) % count]))
                                            < 1e-9)
                            .toArray());
        }
        return Optional.of(Mesh.straight(coordinates, corners, edges));
    }

    private void shuffle(List<?> items, Random random) {
        if (seed != 0) {
            Collections.shuffle(items, random);
        }
    }
}
