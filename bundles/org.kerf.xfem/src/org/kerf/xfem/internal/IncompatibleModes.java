package org.kerf.xfem.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/**
 * The functions of one cell that jump across its sides, as Wilson's modes do. They pass the patch test only on a whole
 * cell with no other additions: cut, or beside tip functions, they put K off by several percent. So there they are
 * multiplied by the cell's bubble, which makes them conform.
 *
 * @param places among the functions of the cell
 */
record IncompatibleModes(CellShape shape, BitSet places) {
    /** For each of some cells: its added functions that no other cell has, and are not zero on an inner side. */
    static Map<Integer, IncompatibleModes> of(CellRuns runs, Set<Integer> cells) {
        Basis plain = runs.basis();
        BitSet lone = new BitSet();
        cells.forEach(cell -> Arrays.stream(plain.piece(cell).functions())
                .filter(function -> plain.role(function) == Basis.Role.ENRICHED)
                .forEach(lone::set));
        runs.supports(lone).forEach((function, support) -> lone.set(function, support.size() == 1));
        Map<Integer, IncompatibleModes> modes = new HashMap<>();
        for (int cell : cells) {
            Piece piece = plain.piece(cell);
            BitSet places = new BitSet();
            for (Segment side : lone.isEmpty()
                    ? List.<Segment>of()
                    : Segment.around(piece.shape().corners())) {
                if (Arrays.stream(piece.functions()).anyMatch(lone::get) && !isOnBoundary(plain, cell, side)) {
                    Sample sample = piece.sample(side.at(0.43));
                    IntStream.range(0, sample.count())
                            .filter(k -> lone.get(piece.functions()[k]) && Math.abs(sample.value(k)) > 1e-6)
                            .forEach(places::set);
                }
            }
            modes.put(cell, new IncompatibleModes(piece.shape(), places));
        }
        return modes;
    }

    private static boolean isOnBoundary(Basis plain, int cell, Segment side) {
        return plain.edges().values().stream()
                .flatMap(List::stream)
                .anyMatch(trace ->
                        trace.piece() == cell && side.distance(trace.span().at(0.5)) < 1e-9);
    }

    /** By how much the bubble raises the cell's degree. */
    int addedDegree() {
        return places.isEmpty() ? 0 : 2;
    }

    /** Changes a sample of the cell's own functions. */
    void confine(double xi, double eta, Sample sample) {
        if (places.isEmpty()) {
            return;
        }
        double bubble = bubble(xi, eta);
        // The bubble is quadratic in each coordinate, so these differences are its exact derivatives.
        Vector slope = new Vector(bubble(xi + 1, eta) - bubble(xi - 1, eta), bubble(xi, eta + 1) - bubble(xi, eta - 1))
                .times(0.5);
        double byX = slope.dot(sample.toParent(new Vector(1, 0)));
        double byY = slope.dot(sample.toParent(new Vector(0, 1)));
        double[][] rows = new double[sample.count()][];
        Arrays.setAll(
                rows,
                k -> places.get(k)
                        ? new double[] {
                            bubble * sample.value(k),
                            bubble * sample.xSlope(k) + byX * sample.value(k),
                            bubble * sample.ySlope(k) + byY * sample.value(k)
                        }
                        : new double[] {sample.value(k), sample.xSlope(k), sample.ySlope(k)});
        sample.clear();
        Arrays.stream(rows).forEach(row -> sample.add(row[0], row[1], row[2]));
    }

    private double bubble(double xi, double eta) {
        double opposite = shape.hat(0, xi, eta) * shape.hat(2, xi, eta);
        return shape == CellShape.TRIANGLE ? 27 * opposite * shape.hat(1, xi, eta) : 16 * opposite;
    }
}
