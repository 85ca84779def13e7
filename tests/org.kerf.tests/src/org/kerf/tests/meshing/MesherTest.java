package org.kerf.tests.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.catalogue.Kind;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Mesh;
import org.kerf.core.geometry.Mesher;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.geometry.Vector;
import org.kerf.tests.Expect;
import org.kerf.tests.Run;

/** Seeded outlines with arcs, holes and refinement; and the mapped shapes, against their exact areas. */
class MesherTest {
    private static final String MODEL =
            """
            kerf: 1
            space: plane-stress
            materials: {m: {type: elastic, E: 1, nu: 0}}
            bodies: {b: {shape: {type: rectangle, from: [0, 0], to: [1, 1]}, material: m}}
            supports: [{where: b, ux: x, uy: 0}]
            outputs: {energy: energy}
            """;

    static IntStream seeds() {
        return Expect.seeds(20);
    }

    private static Mesh fill(Boundary boundary, CellShape shape, SizeField sizes) {
        return ((Mesher) new Catalogue()
                        .find(Kind.MESHER, "delaunay")
                        .orElseThrow()
                        .create(null))
                .fill(boundary, shape, sizes);
    }

    private static Boundary star(Random random) {
        int count = random.nextInt(5, 14);
        List<Vector> corners = IntStream.range(0, count)
                .mapToObj(i -> Vector.polar(2 * Math.PI * (i + random.nextDouble(0.6)) / count)
                        .times(random.nextDouble(1, 3)))
                .toList();
        List<List<Curve>> loops = new ArrayList<>(List.of(Segment.around(corners).stream()
                .map(side -> Curve.line("outer", side.from(), side.to()))
                .toList()));
        for (int hole = random.nextInt(4); hole > 0; hole--) {
            Vector centre = new Vector(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            double room = new Boundary(loops).foot(centre).depth();
            if (room > 0.01) {
                loops.add(List.of(Curve.arc(
                        "hole",
                        centre,
                        room * (1 - 0.95 * Math.pow(10, -3 * random.nextDouble())),
                        random.nextDouble(),
                        -2 * Math.PI)));
            }
        }
        return new Boundary(loops);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cellsFillTheOutlineWithGoodAngles(int seed) {
        Random random = new Random(seed * 7919L);
        Boundary boundary = star(random);
        SizeField sizes = new SizeField(
                random.nextDouble(0.1, 1),
                List.of(new SizeField.Refinement(
                        boundary.curves().get(0).at(random.nextDouble()),
                        Math.pow(10, random.nextDouble(-5, -1)),
                        0,
                        SizeField.GROWTH)));
        List<Curve> outer = boundary.loops().get(0);
        List<Vector> sharp = IntStream.range(0, outer.size())
                .filter(i -> outer.get(i)
                                .direction(1)
                                .dot(outer.get((i + 1) % outer.size()).direction(0))
                        < -0.5)
                .mapToObj(i -> outer.get(i).at(1))
                .toList();
        for (CellShape shape : CellShape.values()) {
            Mesh mesh = fill(boundary, shape, sizes);
            double area = 0;
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                assertEquals(shape, mesh.shape(cell));
                List<Segment> sides = Segment.around(Arrays.stream(
                                mesh.corners(),
                                4 * cell,
                                4 * cell + shape.corners().size())
                        .mapToObj(mesh::vertex)
                        .toList());
                for (int k = 0; k < sides.size(); k++) {
                    Segment side = sides.get(k);
                    double angle = 180
                            - Math.toDegrees(side.direction()
                                    .angleTo(sides.get((k + 1) % sides.size()).direction()));
                    boolean exempt =
                            sharp.stream().anyMatch(corner -> corner.distance(side.to()) < 4 * sizes.at(corner));
                    assertTrue(
                            exempt ? angle > 0 && angle < 180 : angle > 20 && angle < 165,
                            "an angle of " + angle + " at " + side.to());
                    assertTrue(side.length() < 2 * sizes.at(side.at(0.5)));
                    Vector middle = mesh.map().position(cell, shape.side(k).at(0.5));
                    area += side.from().cross(side.to()) / 2
                            + middle.minus(side.from()).cross(side.to().minus(side.from())) * 2 / 3;
                }
            }
            Expect.near(boundary.area(), area, 5e-5);
            mesh.edges().values().stream()
                    .flatMapToInt(Arrays::stream)
                    .forEach(side -> assertEquals(
                            0,
                            boundary.foot(mesh.map()
                                            .position(
                                                    side / 4,
                                                    shape.side(side % 4).at(0.5)))
                                    .depth(),
                            1e-8));
        }
    }

    /** Under a unit stretch the energy is half the area that the elements cover. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            {type: sector, inner: 1, outer: 2, angles: [30, 120]}        | 2.35619449
            {type: sector, inner: 1, outer: 2, angles: [120, 30]}        | 2.35619449
            {type: sector, outer: 2, angles: [0, 270]}                   | 9.42477796
            {type: sector, inner: 1, outer: 2}                           | 9.42477796
            {type: sector, outer: 1}                                     | 3.14159265
            {type: mapped, x: u, y: v * (1 + u^2)}                       | 1.33333333
            {type: mapped, x: -u, y: v * u}                              | 0.5
            {type: mapped, x: u * (1 - v), y: v}                         | 0.5
            {type: mapped, x: 2 * u * cos(2 * pi * v), y: u * sin(2 * pi * v)} | 6.28318531
            {type: rectangle, from: [3, 1], to: [1, 2]}                  | 2
            """)
    void shapesHaveTheirAreaOnEveryKindOfMesh(String shape, double area) {
        for (String mesh : List.of("{divisions: [6, 40]}", "{size: 0.2}")) {
            for (String element : List.of("tri6", "quad8")) {
                Expect.near(
                        area / 2,
                        Run.clean(
                                        MODEL,
                                        "bodies.b.shape=" + shape,
                                        "bodies.b.mesh=" + mesh,
                                        "bodies.b.element=" + element)
                                .value("energy", "strain"),
                        5e-5);
            }
        }
    }

    /** The fillet that is cut off a square's corner ends in two cusps. The outline runs clockwise. */
    @Test
    void cuspsAndOutlinedHolesMesh() {
        String shape = "bodies.b.shape={type: outline, start: [0, 0], edges: [{to: [0, 1]}, {to: [1, 0], "
                + "center: [1, 1]}, {to: [0, 0]}], holes: [{start: [0.1, 0.1], edges: "
                + "[{to: [0.2, 0.1]}, {to: [0.1, 0.2]}]}]}";
        Expect.near((1 - Math.PI / 4 - 0.005) / 2, Run.clean(MODEL, shape).value("energy", "strain"), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            shape={type: outline, start: [0, 0], edges: [{to: [1, 1]}, {to: [1, 0]}, {to: [0, 2]}]} | edges cross
            shape={type: outline, start: [0, 0], edges: [{to: [1, 0]}, {to: [0, 0]}]}     | encloses no area
            shape={type: outline, start: [1, 0], edges: [{to: [0, 2], center: [0, 0]}]}   | make the two equal
            shape={type: outline, start: [1, 0], edges: [{to: [-1, 0], center: [0, 0]}]}  | split it into two arcs
            shape={type: mapped, x: sin(4 * u), y: v}                                     | folds over
            shape={type: sector, inner: 2, outer: 1}                                      | not above the inner
            shape={type: rectangle, from: [0, 0], to: [1, 0]}                             | has no area
            mesh={divisions: [100000, 100000]}                                            | over the limit
            mesh={size: 1e-6}                                                             | over the limit
            mesh={size: 1, refine: [{near: [0, 0], size: 1e-6, radius: 0.5}]}             | over the limit
            """)
    void badGeometryIsRefused(String setting, String message) {
        Expect.contains(Run.refused(MODEL, "bodies.b." + setting), message);
    }

    /** Many holes start from coarser rings. Some gaps here are a hundredth of the radius. */
    @Test
    void aPlateOfManyHolesIsFilled() {
        Random random = new Random(1);
        List<List<Curve>> loops = new ArrayList<>(List.of(
                Segment.around(List.of(Vector.ZERO, new Vector(8, 0), new Vector(8, 6), new Vector(0, 6))).stream()
                        .map(side -> Curve.line("outer", side.from(), side.to()))
                        .toList()));
        List<Vector> centres = IntStream.range(0, 48)
                .mapToObj(k -> new Vector(k % 8 + 0.5, k / 8 + 0.5))
                .toList();
        double[] radii = random.doubles(48, 0.1, 0.7)
                .map(radius -> Math.min(radius, 0.4975))
                .toArray();
        IntStream.range(0, 48)
                .forEach(k -> loops.add(
                        List.of(Curve.arc("hole", centres.get(k), radii[k], random.nextDouble(), -2 * Math.PI))));
        Boundary boundary = new Boundary(loops);
        Mesh mesh = fill(boundary, CellShape.TRIANGLE, new SizeField(0.1, List.of()));
        double area = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vector first = mesh.vertex(mesh.corners()[4 * cell]);
            double twice = mesh.vertex(mesh.corners()[4 * cell + 1])
                    .minus(first)
                    .cross(mesh.vertex(mesh.corners()[4 * cell + 2]).minus(first));
            assertTrue(twice > 0);
            area += twice / 2;
        }
        // Chords of at most 20 degrees leave up to 2% of a circle outside them.
        double holes =
                Math.PI * Arrays.stream(radii).map(radius -> radius * radius).sum();
        Expect.near(0.99 * holes, 48 - area, 0.011);
        for (int k = 0; k < 500; k++) {
            Vector point = new Vector(random.nextDouble(8), random.nextDouble(6));
            double depth = IntStream.range(0, 48)
                    .mapToDouble(hole -> point.distance(centres.get(hole)) - radii[hole])
                    .reduce(
                            Math.min(Math.min(point.x(), 8 - point.x()), Math.min(point.y(), 6 - point.y())),
                            Math::min);
            assertEquals(depth, boundary.foot(point).depth(), 1e-9);
        }
    }

    @Test
    void aPointBeyondTheEdgeOfOnePieceMayLieInAnother() {
        List<List<Curve>> squares = Stream.of(0.0, 0.9)
                .map(y -> Segment.along(List.of(
                                new Vector(0, y),
                                new Vector(1, y),
                                new Vector(1, y + 1),
                                new Vector(0, y + 1),
                                new Vector(0, y)))
                        .stream()
                        .<Curve>map(side -> Curve.line("side", side.from(), side.to()))
                        .toList())
                .toList();
        Boundary boundary = new Boundary(squares);
        assertEquals(0.1, boundary.foot(new Vector(0.5, 0.8)).depth(), 1e-12);
        assertEquals(0.1, boundary.foot(new Vector(0.5, 1.1)).depth(), 1e-12);
        assertEquals(-0.1, boundary.foot(new Vector(-0.1, 0.9)).depth(), 1e-12);
    }
}
