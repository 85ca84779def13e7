package org.kerf.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.catalogue.Kind;
import org.kerf.core.solve.LinearSolver;
import org.kerf.numerics.BlockMatrix;
import org.kerf.numerics.IntList;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.SymmetricMatrix;
import org.kerf.numerics.Triplets;
import org.kerf.numerics.Vectors;
import org.kerf.numerics.Workers;
import org.kerf.tests.Expect;

/** Both linear solvers against dense elimination, and the rules of quadrature against exact integrals. */
class SolverTest {
    private record Sparse(SymmetricMatrix matrix, DMatrixRMaj dense, double[] coordinates) {}

    private static LinearSolver solver(String id) {
        return (LinearSolver)
                new Catalogue().find(Kind.SOLVER, id).orElseThrow().create(null);
    }

    /** Springs between random points that lie near each other. Some points coincide, and some are joined to none. */
    private static Sparse network(Random random, int size, IntToDoubleFunction grounding) {
        double[] coordinates =
                random.doubles(2L * size).map(value -> Math.rint(30 * value)).toArray();
        DMatrixRMaj dense = new DMatrixRMaj(size, size);
        int[] starts = new int[size + 1];
        IntList rows = new IntList();
        List<Double> values = new ArrayList<>();
        for (int column = 0; column < size; column++) {
            dense.add(column, column, grounding.applyAsDouble(column));
            for (int row = column + 1; row < size; row++) {
                if (Math.hypot(
                                        coordinates[2 * row] - coordinates[2 * column],
                                        coordinates[2 * row + 1] - coordinates[2 * column + 1])
                                < 3
                        || random.nextInt(5000) == 0) {
                    double stiffness = random.nextInt(1, 9);
                    dense.add(row, row, stiffness);
                    dense.add(column, column, stiffness);
                    dense.add(row, column, -stiffness);
                    dense.add(column, row, -stiffness);
                }
            }
            for (int row = column; row < size; row++) {
                if (row == column || dense.get(row, column) != 0) {
                    rows.add(row);
                    values.add(dense.get(row, column));
                }
            }
            starts[column + 1] = rows.size();
        }
        return new Sparse(
                new SymmetricMatrix(
                        starts,
                        rows.toArray(),
                        values.stream().mapToDouble(Double::doubleValue).toArray()),
                dense,
                coordinates);
    }

    private static void assertSolves(String id, Sparse system, Random random) {
        double[] load = random.doubles(system.matrix.size()).toArray();
        DMatrixRMaj expected = new DMatrixRMaj(load.length, 1);
        assertTrue(CommonOps_DDRM.solve(system.dense, new DMatrixRMaj(load), expected));
        try (Workers workers = new Workers(2)) {
            LinearSolver.Plan plan = solver(id).analyse(system.matrix, system.coordinates, workers);
            assertArrayEquals(expected.data, plan.factor(system.matrix).solve(load), 1e-9);
            SymmetricMatrix doubled = new SymmetricMatrix(
                    system.matrix.starts(),
                    system.matrix.rows(),
                    Vectors.sum(system.matrix.values(), 1, system.matrix.values()));
            assertArrayEquals(expected.data, plan.factor(doubled).solve(Vectors.sum(load, 1, load)), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 13, 90, 400, 900})
    void onePlanServesEveryMatrixOfItsPattern(int size) {
        Random random = new Random(size);
        Sparse system = network(random, size, column -> 0.1);
        assertSolves("supernodal", system, random);
        assertSolves("ejml", system, random);
    }

    @Test
    void theSupernodalSolverTakesNegativePivots() {
        Random random = new Random(3);
        assertSolves("supernodal", network(random, 300, column -> column % 3 == 0 ? -500 : 1), random);
    }

    @ParameterizedTest
    @ValueSource(strings = {"supernodal", "ejml"})
    void aSingularMatrixIsReported(String id) {
        Sparse floating = network(new Random(5), 60, column -> 0);
        try (Workers workers = new Workers(1)) {
            assertThrows(LinearSolver.SingularException.class, () -> solver(id)
                    .analyse(floating.matrix, floating.coordinates, workers)
                    .factor(floating.matrix));
        }
    }

    /** Over the triangle, the integral of xⁱ yʲ is i! j! / (i + j + 2)!. */
    @Test
    void quadratureIsExactToItsDegree() {
        IntToDoubleFunction factorial =
                n -> IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (a, b) -> a * b);
        for (int degree = 0; degree <= 20; degree++) {
            for (int power = 0; power <= degree; power++) {
                int i = power;
                int j = degree - power;
                ToDoubleFunction<Quadrature.Point> term =
                        point -> point.weight() * Math.pow(point.xi(), i) * Math.pow(point.eta(), j);
                Expect.near(
                        factorial.applyAsDouble(i) * factorial.applyAsDouble(j) / factorial.applyAsDouble(degree + 2),
                        Quadrature.triangle(degree).stream().mapToDouble(term).sum(),
                        1e-12);
                assertEquals(
                        i % 2 + j % 2 > 0 ? 0 : 4.0 / ((i + 1) * (j + 1)),
                        Quadrature.square(Math.max(i, j)).stream()
                                .mapToDouble(term)
                                .sum(),
                        1e-13);
            }
        }
    }

    /** A grid of grounded springs, large enough for threads to share the substitution. The solution is chosen first. */
    @Test
    void substitutionOnManyThreadsFindsAChosenSolution() {
        int side = 190;
        int size = side * side;
        int[] starts = new int[size + 1];
        IntList rows = new IntList();
        double[] coordinates = new double[2 * size];
        for (int node = 0; node < size; node++) {
            coordinates[2 * node] = node % side;
            coordinates[2 * node + 1] = node / side;
            rows.add(node);
            if (node % side + 1 < side) {
                rows.add(node + 1);
            }
            if (node + side < size) {
                rows.add(node + side);
            }
            starts[node + 1] = rows.size();
        }
        Random random = new Random(7);
        SymmetricMatrix matrix = new SymmetricMatrix(
                starts, rows.toArray(), random.doubles(rows.size(), -1, -0.9).toArray());
        for (int node = 0; node < size; node++) {
            matrix.values()[starts[node]] = 4;
        }
        double[] chosen = random.doubles(size).toArray();
        try (Workers one = new Workers(1);
                Workers three = new Workers(3)) {
            double[] alone = solver("supernodal")
                    .analyse(matrix, coordinates, one)
                    .factor(matrix)
                    .solve(matrix.times(chosen));
            assertArrayEquals(chosen, alone, 1e-12);
            assertArrayEquals(
                    alone,
                    solver("supernodal")
                            .analyse(matrix, coordinates, three)
                            .factor(matrix)
                            .solve(matrix.times(chosen)));
        }
    }

    /** Nodes on a grid with one to three unknowns each, all coupled to those of the next nodes. */
    private static Sparse grid(Random random, int side, int fewest, int most, double diagonal) {
        int[] firsts = new int[side * side + 1];
        for (int node = 0; node < side * side; node++) {
            firsts[node + 1] = firsts[node] + random.nextInt(fewest, most + 1);
        }
        int size = firsts[side * side];
        double[] coordinates = new double[2 * size];
        Triplets entries = new Triplets(size);
        for (int node = 0; node < side * side; node++) {
            for (int unknown = firsts[node]; unknown < firsts[node + 1]; unknown++) {
                coordinates[2 * unknown] = node % side;
                coordinates[2 * unknown + 1] = node / side;
                entries.add(unknown, unknown, diagonal);
                for (int other : new int[] {node, node + 1, node + side - 1, node + side, node + side + 1}) {
                    boolean near = other < side * side && Math.abs(other % side - node % side) <= 1;
                    for (int row = near ? Math.max(firsts[other], unknown + 1) : size;
                            near && row < firsts[other + 1];
                            row++) {
                        entries.add(row, unknown, -random.nextDouble());
                    }
                }
            }
        }
        return new Sparse(entries.matrix(), null, coordinates);
    }

    /** Under a large diagonal the factors fade, and their far rows are left out. That must cost no digit. */
    @ParameterizedTest
    @CsvSource({"1, 1, 9", "2, 2, 18", "1, 3, 27", "2, 2, 200", "1, 3, 1e6"})
    void anyNumberOfUnknownsAtANodeIsSolvedToRoundOff(int fewest, int most, double diagonal) {
        Random random = new Random(most);
        Sparse system = grid(random, 70, fewest, most, diagonal);
        double[] chosen = random.doubles(system.matrix.size()).toArray();
        try (Workers workers = new Workers(2)) {
            LinearSolver.Factors factors = solver("supernodal")
                    .analyse(system.matrix, system.coordinates, workers)
                    .factor(system.matrix);
            assertArrayEquals(chosen, factors.solve(system.matrix.times(chosen)), 1e-14);
            assertArrayEquals(new double[chosen.length], factors.solve(new double[chosen.length]), 0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 13, 400})
    void blocksMultiplyAsTheDenseMatrixDoes(int size) {
        Random random = new Random(size);
        Sparse system = network(random, size, column -> 1);
        double[] vector = random.doubles(size).toArray();
        try (Workers workers = new Workers(2)) {
            assertArrayEquals(
                    CommonOps_DDRM.mult(system.dense, new DMatrixRMaj(vector), null).data,
                    new BlockMatrix(system.matrix).times(vector, workers),
                    1e-12);
        }
    }

    @Test
    void blocksGiveTheSameBitsOnAnyNumberOfThreads() {
        Random random = new Random(11);
        SymmetricMatrix matrix = grid(random, 70, 1, 3, 1).matrix;
        double[] vector = random.doubles(matrix.size()).toArray();
        try (Workers one = new Workers(1);
                Workers three = new Workers(3)) {
            double[] alone = new BlockMatrix(matrix).times(vector, one);
            assertArrayEquals(matrix.times(vector), alone, 1e-13);
            assertArrayEquals(alone, new BlockMatrix(matrix).times(vector, three));
        }
    }

    @Test
    void briefTasksAllRunOnceAndTheFirstFailureIsReported() {
        try (Workers workers = new Workers(3)) {
            int[] runs = new int[50];
            for (int turn = 0; turn < 200; turn++) {
                workers.forEachBrief(runs.length, task -> runs[task]++);
            }
            assertTrue(Arrays.stream(runs).allMatch(count -> count == 200));
            assertEquals(
                    "7",
                    assertThrows(
                                    IllegalStateException.class,
                                    () -> workers.forEachBrief(20, task -> {
                                        if (task >= 7) {
                                            throw new IllegalStateException(String.valueOf(task));
                                        }
                                    }))
                            .getMessage());
        }
    }

    /** Against dense elimination of the other unknowns alone. */
    @ParameterizedTest
    @ValueSource(strings = {"supernodal", "ejml"})
    void anInfiniteDiagonalHoldsItsUnknown(String id) {
        Random random = new Random(13);
        Sparse system = network(random, 300, column -> 0);
        double[] added = IntStream.range(0, 300)
                .mapToDouble(unknown -> unknown % 7 == 0 ? Double.POSITIVE_INFINITY : 0.1)
                .toArray();
        int[] free = IntStream.range(0, 300).filter(unknown -> unknown % 7 != 0).toArray();
        DMatrixRMaj rest = CommonOps_DDRM.extract(system.dense, free, free.length, free, free.length, null);
        IntStream.range(0, free.length).forEach(k -> rest.add(k, k, 0.1));
        double[] load = random.doubles(300).toArray();
        DMatrixRMaj moved = new DMatrixRMaj(free.length, 1);
        assertTrue(CommonOps_DDRM.solve(
                rest,
                new DMatrixRMaj(Arrays.stream(free)
                        .mapToDouble(unknown -> load[unknown])
                        .toArray()),
                moved));
        double[] expected = new double[300];
        IntStream.range(0, free.length).forEach(k -> expected[free[k]] = moved.get(k));
        try (Workers workers = new Workers(2)) {
            assertArrayEquals(
                    expected,
                    solver(id)
                            .analyse(system.matrix, system.coordinates, workers)
                            .factor(system.matrix, added)
                            .solve(load),
                    1e-11);
        }
    }
}
