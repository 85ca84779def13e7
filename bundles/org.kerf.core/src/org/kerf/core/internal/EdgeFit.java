package org.kerf.core.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.LeastSquares;

/** The coefficients with which a basis follows prescribed values along an edge, whether or not it interpolates. */
final class EdgeFit {
    private static final double NEGLIGIBLE = 1e-11;
    private final Basis basis;
    private final List<Trace> traces;

    EdgeFit(Basis basis, List<Trace> traces) {
        this.basis = basis;
        this.traces = traces;
    }

    /** A coefficient for every function that is not zero on the edge. Enriched ones get zero. */
    SortedMap<Integer, Double> fit(ToDoubleFunction<Vector> field, boolean uniform) {
        SortedMap<Integer, Double> coefficients = new TreeMap<>();
        Map<Integer, Double> weights = new HashMap<>();
        for (Trace trace : traces) {
            Piece piece = basis.piece(trace.piece());
            int[] functions = piece.functions();
            double[] presence = presence(trace, piece);
            int[] plain = IntStream.range(0, functions.length)
                    .filter(i -> presence[i] > 0 && basis.role(functions[i]) != Basis.Role.ENRICHED)
                    .toArray();
            IntStream.range(0, functions.length)
                    .filter(i -> presence[i] > 0)
                    .forEach(i -> coefficients.putIfAbsent(functions[i], 0.0));
            double[] local = uniform ? null : collocate(trace, piece, plain, field);
            for (int k = 0; k < plain.length; k++) {
                // A running mean, in which a sliver beside a crack counts for little.
                int function = functions[plain[k]];
                double share = presence[plain[k]] / weights.merge(function, presence[plain[k]], Double::sum);
                double value = uniform ? field.applyAsDouble(basis.anchor(function)) : local[k];
                coefficients.compute(function, (unused, mean) -> mean + share * (value - mean));
            }
        }
        return coefficients;
    }

    /** For each function, the integral of its square along the trace; zero if it vanishes there. */
    private static double[] presence(Trace trace, Piece piece) {
        double[] presence = new double[piece.functions().length];
        for (Trace.Point point : trace.points()) {
            Sample sample = piece.sample(point.parent());
            for (int i = 0; i < presence.length; i++) {
                presence[i] += Math.abs(sample.value(i)) > NEGLIGIBLE
                        ? sample.value(i) * sample.value(i) * point.step().length()
                        : 0;
            }
        }
        return presence;
    }

    /** Matches the field at evenly spaced points, which on a whole side of a Lagrange cell are its nodes. */
    private double[] collocate(Trace trace, Piece piece, int[] plain, ToDoubleFunction<Vector> field) {
        // The field may jump where a crack meets the edge, so there the points stay off the ends.
        boolean cut = Arrays.stream(plain).anyMatch(i -> basis.role(piece.functions()[i]) == Basis.Role.SPLIT);
        double margin = cut ? 0.05 : 0;
        double[][] rows = new double[plain.length][];
        double[] values = new double[plain.length];
        for (int k = 0; k < plain.length; k++) {
            Sample sample =
                    piece.sample(trace.span().at(margin + (1 - 2 * margin) * k / Math.max(1, plain.length - 1)));
            rows[k] = Arrays.stream(plain).mapToDouble(sample::value).toArray();
            values[k] = field.applyAsDouble(sample.position());
        }
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(LeastSquares.solve(
                        rows, Arrays.stream(values).map(value -> value - mean).toArray()))
                .map(value -> value + mean)
                .toArray();
    }
}
