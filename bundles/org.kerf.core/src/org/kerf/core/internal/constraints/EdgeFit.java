package org.kerf.core.internal.constraints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.mechanics.Place;
import org.kerf.numerics.LeastSquares;

/** The coefficients with which a basis follows prescribed values along an edge, whether or not it interpolates. */
final class EdgeFit {
    private static final double NEGLIGIBLE = 1e-11;
    private static final double ODD = 1e-3;

    /** The values may jump at a crack, whose place in a curved cell is known only to about this part of the cell. */
    private static final double BESIDE_CRACK = 1e-3;

    private final BodyPart part;
    private final Basis basis;
    private final Map<Integer, List<Trace>> byPiece;

    EdgeFit(BodyPart part, List<Trace> traces) {
        this.part = part;
        basis = part.basis();
        byPiece = traces.stream().collect(Collectors.groupingBy(Trace::piece, LinkedHashMap::new, Collectors.toList()));
    }

    /** Along an edge, but for the stretches that a crack frees. */
    static EdgeFit along(BodyPart part, Place edge) {
        return new EdgeFit(
                part,
                part.traces(edge).stream()
                        .filter(trace -> !part.isCrackFace(trace))
                        .toList());
    }

    /** The same along some straight sides of the boundary. */
    static EdgeFit along(BodyPart part, List<Segment> sides) {
        Basis basis = part.basis();
        return new EdgeFit(
                part,
                sides.isEmpty()
                        ? List.of()
                        : basis.edges().values().stream()
                                .flatMap(List::stream)
                                .filter(trace -> {
                                    Vector middle = basis.piece(trace.piece())
                                            .sample(trace.span().at(0.5))
                                            .position();
                                    return sides.stream()
                                                    .anyMatch(side -> side.distance(middle) <= 1e-3 * side.length())
                                            && !part.isCrackFace(trace);
                                })
                                .toList());
    }

    /**
     * A coefficient for every function that is not zero on the edge. Enriched ones get zero, unless the basis knows
     * better.
     */
    SortedMap<Integer, Double> fit(ToDoubleFunction<Vector> field, boolean uniform) {
        SortedMap<Integer, Double> coefficients = new TreeMap<>();
        Map<Integer, Double> weights = new HashMap<>();
        byPiece.forEach((index, traces) -> {
            Piece piece = basis.piece(index);
            int[] functions = piece.functions();
            double[] presence = presence(traces, piece);
            dropOddTipFunctions(traces, piece, presence);
            int[] present = IntStream.range(0, functions.length)
                    .filter(i -> presence[i] > 0)
                    .toArray();
            Optional<double[]> own = uniform ? Optional.empty() : basis.coefficients(index, field);
            int[] plain = Arrays.stream(present)
                    .filter(i -> own.isPresent() || basis.role(functions[i]) != Basis.Role.ENRICHED)
                    .toArray();
            Arrays.stream(present).forEach(i -> coefficients.putIfAbsent(functions[i], 0.0));
            double[] local = uniform
                    ? null
                    : own.map(all -> Arrays.stream(plain)
                                    .mapToDouble(i -> all[i])
                                    .toArray())
                            .orElseGet(() -> collocate(stations(traces, piece, plain), plain, field));
            for (int k = 0; k < plain.length; k++) {
                // A running mean, in which a sliver beside a crack counts for little.
                int function = functions[plain[k]];
                double share = presence[plain[k]] / weights.merge(function, presence[plain[k]], Double::sum);
                double value = uniform ? field.applyAsDouble(basis.anchor(function)) : local[k];
                coefficients.compute(function, (unused, mean) -> mean + share * (value - mean));
            }
        });
        return coefficients;
    }

    /** For each function, the integral of its square along the traces; zero if it vanishes there. */
    private static double[] presence(List<Trace> traces, Piece piece) {
        double[] presence = new double[piece.functions().length];
        double size = piece.size();
        Sample sample = new Sample();
        for (Trace trace : traces) {
            for (Trace.Point point : trace.points()) {
                piece.evaluate(point.parent().x(), point.parent().y(), sample);
                double negligible = NEGLIGIBLE + 4 * sample.position().roundOff() / size;
                for (int i = 0; i < presence.length; i++) {
                    presence[i] += Math.abs(sample.value(i)) > negligible
                            ? sample.value(i) * sample.value(i) * point.step().length()
                            : 0;
                }
            }
        }
        return presence;
    }

    /**
     * The tip functions that open a half crack vanish on its ligament, but only as nearly as that is straight. So they
     * are judged beside their size within the piece.
     */
    private void dropOddTipFunctions(List<Trace> traces, Piece piece, double[] presence) {
        if (!basis.isSingular(piece.functions()[presence.length - 1])
                || part.cracks().stream().noneMatch(crack -> crack.form().isHalf())) {
            return;
        }
        double length =
                traces.stream().mapToDouble(trace -> trace.span().length()).sum();
        List<Sample> inside = piece.shape().rule(5).stream()
                .map(point -> piece.sample(new Vector(point.xi(), point.eta())))
                .toList();
        for (int i = 0; i < presence.length; i++) {
            int function = i;
            double largest = inside.stream()
                    .mapToDouble(sample -> Math.abs(sample.value(function)))
                    .max()
                    .orElseThrow();
            if (basis.isSingular(piece.functions()[i]) && Math.sqrt(presence[i] / length) < ODD * largest) {
                presence[i] = 0;
            }
        }
    }

    /** Evenly spaced points, which on a whole side of a Lagrange cell are its nodes; by a crack, points clear of it. */
    private List<Sample> stations(List<Trace> traces, Piece piece, int[] plain) {
        if (Arrays.stream(plain).noneMatch(i -> basis.role(piece.functions()[i]) == Basis.Role.SPLIT)) {
            int parts = Math.max(1, Math.min(basis.degree(), plain.length - 1));
            return traces.stream()
                    .flatMap(trace -> IntStream.rangeClosed(0, parts)
                            .mapToObj(k -> piece.sample(trace.span().at((double) k / parts))))
                    .toList();
        }
        List<Sample> clear = traces.stream()
                .flatMap(trace -> trace.points().stream())
                .map(point -> piece.sample(point.parent()))
                .filter(sample -> part.distanceToCrack(sample.position()) > BESIDE_CRACK * piece.size())
                .toList();
        return clear.isEmpty() ? List.of(piece.sample(traces.get(0).span().at(0.5))) : clear;
    }

    /** What the points leave open stays at their mean. */
    private static double[] collocate(List<Sample> stations, int[] plain, ToDoubleFunction<Vector> field) {
        double[][] rows = stations.stream()
                .map(sample -> Arrays.stream(plain).mapToDouble(sample::value).toArray())
                .toArray(double[][]::new);
        double[] values =
                stations.stream().map(Sample::position).mapToDouble(field).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(LeastSquares.solve(
                        rows, Arrays.stream(values).map(value -> value - mean).toArray()))
                .map(value -> value + mean)
                .toArray();
    }
}
