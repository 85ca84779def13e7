package org.kerf.core.internal.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.equations.ConvergedStep;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.IntList;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/**
 * The error of a solution's mesh, estimated in every run. A large mesh is judged by a sample of its cells, drawn half
 * evenly and half by their energy, so that the cost has a bound.
 */
public final class MeshEstimate {
    private static final int SAMPLE = 200;
    private static final int MOST_WEIGHED = 50_000;

    /** A body with less than this part of the model's energy is judged as if it had that much. */
    private static final double LEAST_SHARE = 0.02;

    /** A cell with this many times its body's mean density of energy holds a peak of stress. */
    private static final double PEAK = 1.5;

    /** The error at the rim of a cell over its root mean square, as for a straight line. */
    private static final double AT_RIM = Math.sqrt(3);

    private final ConvergedStep step;
    private final Map<BodyPart, Sums> sums = new LinkedHashMap<>();

    private final Map<BodyPart, List<Vector>> points = new HashMap<>();

    private record Sums(CellSides sides, double error, double energy, double volume, Vector worst) {}

    /** The pieces of a sample, and how many each stands for (Horvitz and Thompson, 1952). */
    private record Draw(int[] pieces, double[] counts) {}

    public MeshEstimate(Solution solution) {
        step = (ConvergedStep) solution.frozen();
        for (BodyPart part : step.structure().bodyParts()) {
            points.put(part, step.structure().concentratedPoints(part));
            sums.put(part, sum(part));
        }
    }

    public MeshError worstBody() {
        double least =
                LEAST_SHARE * sums.values().stream().mapToDouble(Sums::energy).sum();
        return sums.entrySet().stream()
                .map(entry -> new MeshError(
                        entry.getKey().name(),
                        entry.getValue().error
                                / (entry.getValue().error
                                        + Math.max(least, entry.getValue().energy)
                                        + Double.MIN_NORMAL),
                        entry.getValue().worst))
                .max(Comparator.comparingDouble(MeshError::stiffness))
                .orElseThrow();
    }

    /**
     * The relative error of the stress at a point, if that is well above the mean of its body or at a plastic front;
     * otherwise zero.
     */
    public double ofPeakStress(Place point) {
        BodyPart part = step.structure().part(point.body());
        Sums whole = sums.get(part);
        double error = 0;
        double energy = 0;
        double volume = 0;
        List<Part.Site> sites = part.locate(point.point());
        for (Part.Site site : sites) {
            if (!isJudged(part, part.basis().piece(site.piece()))) {
                return 0;
            }
            CellResidual cell = new CellResidual(step, part, whole.sides, site.piece());
            error += cell.error();
            energy += cell.energy();
            volume += volume(part, site.piece());
        }
        double density = sites.stream()
                .mapToDouble(site ->
                        CellResidual.energyDensity(step.on(part, site.piece()).at(site.parent())))
                .average()
                .orElseThrow();
        double front = sites.stream()
                .mapToDouble(site -> kink(part, site.piece()))
                .max()
                .orElseThrow();
        return AT_RIM
                * Math.max(
                        front,
                        density > PEAK * whole.energy / whole.volume
                                ? Math.sqrt(error / Math.max(energy, density * volume))
                                : 0);
    }

    /**
     * Where the front of a plastic zone crosses a cell the stress has a kink, which the fit between the quadrature
     * points rounds off. This is how far the fit misses those points, as a part of the cell's stress.
     */
    private double kink(BodyPart part, int index) {
        Solution.Fields fields = step.on(part, index);
        double miss = 0;
        // A body that is only moved has stresses of round-off.
        double largest = Double.MIN_NORMAL
                + 1e-8
                        * fields.at(part.basis().piece(index).shape().centre())
                                .law()
                                .elasticity()
                                .modulus()
                        * Vectors.largest(step.state().displacement())
                        / part.basis().piece(index).size();
        for (Quadrature.Point point : part.quadrature(part.basis().piece(index))) {
            Stress own = fields.at(point.xi(), point.eta()).stress();
            miss = Math.max(
                    miss,
                    fields.at(point.xi() + 1e-9, point.eta())
                            .stress()
                            .minus(own)
                            .mises());
            largest = Math.max(largest, own.mises());
        }
        return miss / largest;
    }

    private Sums sum(BodyPart part) {
        Draw draw = draw(step, part);
        int[] drawn = draw.pieces;
        double[] counts = draw.counts;
        CellSides sides = new CellSides(part);
        double[] energies = new double[drawn.length];
        double[] errors = new double[drawn.length];
        step.structure().workers().forEachSmall(drawn.length, k -> {
            Piece piece = part.basis().piece(drawn[k]);
            if (isJudged(part, piece)) {
                CellResidual cell = new CellResidual(step, part, sides, drawn[k]);
                energies[k] = cell.energy();
                errors[k] = cell.error();
            } else {
                energies[k] = energy(step, part, drawn[k], piece.quadrature(0));
            }
        });
        int worst = IntStream.range(0, drawn.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> errors[k]))
                .orElseThrow();

        Piece place = part.basis().piece(drawn[worst]);
        Vector middle = place.sample(place.shape().centre()).position();
        // A body that is only moved has stresses of round-off, which are no measure of its mesh.
        double roundOff = 1e-18
                * part.basis().pieceCount()
                * part.law(middle).elasticity().modulus()
                * part.depth(middle)
                * Math.pow(Vectors.largest(step.state().displacement()), 2);
        return new Sums(
                sides,
                Vectors.dot(counts, errors),
                Math.max(Vectors.dot(counts, energies), leastEnergy(part, drawn, counts)) + roundOff,
                IntStream.range(0, drawn.length)
                        .mapToDouble(k -> counts[k] * volume(part, drawn[k]))
                        .sum(),
                middle);
    }

    /**
     * A body that expands freely has no stress but the error of its mesh. It is judged by a share of the energy that
     * would restrain the uneven part of its eigenstrain, since any mesh follows the even part.
     */
    private double leastEnergy(BodyPart part, int[] drawn, double[] counts) {
        if (!part.hasEigenstrain()) {
            return 0;
        }
        double stiffness = 0;
        double whole = 0;
        Strain moment = Strain.ZERO;
        for (int k = 0; k < drawn.length; k++) {
            Solution.Fields fields = step.on(part, drawn[k]);
            for (Quadrature.Point point : part.basis().piece(drawn[k]).quadrature(0)) {
                PointState state = fields.at(point.xi(), point.eta());
                double volume = counts[k] * point.weight() * state.jacobian() * part.depth(state.position());
                stiffness += volume * state.law().elasticity().modulus();
                whole += 2 * volume * state.restrainedEnergy();
                moment = moment.plus(volume * state.law().elasticity().modulus(), state.eigenstrain());
            }
        }
        return LEAST_SHARE * (whole - Stress.of(moment.components()).contract(moment) / stiffness) + 1e-8 * whole;
    }

    private static double volume(BodyPart part, int index) {
        Piece piece = part.basis().piece(index);
        Sample sample = new Sample();
        double volume = 0;
        for (Quadrature.Point point : piece.quadrature(0)) {
            piece.evaluate(point.xi(), point.eta(), sample);
            volume += point.weight() * sample.jacobian() * part.depth(sample.position());
        }
        return volume;
    }

    private boolean isJudged(BodyPart part, Piece piece) {
        return isPlain(part, piece) && points.get(part).stream().noneMatch(point -> touches(piece, point));
    }

    private static Draw draw(ConvergedStep step, BodyPart part) {
        int count = part.basis().pieceCount();
        if (count <= SAMPLE) {
            double[] ones = new double[count];
            Arrays.fill(ones, 1);
            return new Draw(IntStream.range(0, count).toArray(), ones);
        }
        // The chances need only be rough, so on a large mesh a piece takes that of one just before it.
        int stride = 1 + count / MOST_WEIGHED;
        double[] chances = step.structure().workers().map((count + stride - 1) / stride, run -> {
            Piece own = part.basis().piece(run * stride);
            return energy(
                    step,
                    part,
                    run * stride,
                    isPlain(part, own) ? own.shape().rule(1) : own.quadrature(0).subList(0, 1));
        });
        double total = Double.MIN_NORMAL;
        for (int run = 0; run < chances.length; run++) {
            total += Math.min(stride, count - run * stride) * chances[run];
        }
        IntList drawn = new IntList();
        for (int run = 0; run < chances.length; run++) {
            chances[run] = Math.min(1, SAMPLE * (chances[run] / total + 1.0 / count) / 2);
            draw(run * stride, Math.min(count, (run + 1) * stride), chances[run], drawn);
        }
        int[] pieces = drawn.toArray();
        return new Draw(
                pieces,
                Arrays.stream(pieces)
                        .mapToDouble(piece -> 1 / chances[piece / stride])
                        .toArray());
    }

    /** An irrational rate keeps the sample from falling in step with the rows of a grid. */
    private static void draw(int from, int to, double chance, IntList drawn) {
        for (int piece = from; piece < to; piece++) {
            double turns = (piece + 1) * (Math.sqrt(5) - 1) / 2;
            if (turns - (int) turns < chance) {
                drawn.add(piece);
            }
        }
    }

    private static double energy(ConvergedStep step, BodyPart part, int piece, List<Quadrature.Point> points) {
        Solution.Fields fields = step.on(part, piece);
        double sum = 0;
        for (Quadrature.Point point : points) {
            PointState state = fields.at(point.xi(), point.eta());
            sum += point.weight() * state.jacobian() * part.depth(state.position()) * CellResidual.energyDensity(state);
        }
        return sum;
    }

    /** The cells that a crack has changed are judged by the error of K. */
    private static boolean isPlain(BodyPart part, Piece piece) {
        if (part.cracks().isEmpty()) {
            return true;
        }
        for (Vector corner : piece.shape().corners()) {
            if (!piece.holds(corner)) {
                return false;
            }
        }
        return Arrays.equals(
                piece.functions(), part.uncracked().piece(piece.cell()).functions());
    }

    /** The energy under a point force has no limit, so its cells have no error that refining would remove. */
    private static boolean touches(Piece piece, Vector point) {
        double slack = 1e-6 * piece.bounds().diagonal();
        return piece.bounds().distance(point) <= slack
                && piece.sample(piece.parentOf(point)).position().distance(point) <= slack;
    }
}
