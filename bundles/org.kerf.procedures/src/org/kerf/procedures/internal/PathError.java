package org.kerf.procedures.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.basis.Basis;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Connector;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.ContactMethod;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/**
 * Compares two states that reach the same load by different steps. Backward Euler is of first order, so one step and
 * its two halves differ by about the error of the halves (Richardson; Abbo and Sloan, 1996). The measures are the
 * displacement, the stress and plastic strain where the material has flowed, and the forces of contact.
 */
final class PathError {
    /** A step may be wrong by this part of what it changes, so that the errors of all steps add up to about that. */
    private static final double TOLERANCE = 0.005;

    /** A step that changes less than this part of a measure is judged as if it changed that much. */
    private static final double LEAST_CHANGE = 0.02;

    private static final double LEAST_WORK = 0.3;

    /** A node that slides less than this part of its length stays on much the same facet. */
    private static final double SHORT_SLIDE = 0.1;

    /** A gap of less than this part of a node's length is round-off. */
    private static final double TOUCHING = 1e-9;

    private static final List<String> NAMES = List.of("displacement", "stress", "strain", "force of contact");
    private static final int DISPLACEMENT = 0;
    private static final int STRESS = 1;
    private static final int FLOW = 2;
    private static final int CONTACT = 3;

    private final Equations equations;

    /** The largest size of each measure so far, since an unloaded model has none of its own. */
    private final double[] scales = new double[4];

    /** The most work so far in a model with contact, whose first touch is as nonlinear at any scale. */
    private double mostWork;

    /** The values of each measure, weighted so that their Euclidean norm is a root mean square. */
    private record Reading(double[][] values, double elasticStrain) {
        double distance(Reading other, int measure) {
            return size(Vectors.sum(values[measure], -1, other.values[measure]), measure);
        }
    }

    /** A cell of a part that has flowed. */
    private record Yielded(Part part, int piece) {}

    PathError(Equations equations) {
        this.equations = equations;
    }

    /** Whether the path can matter to the model at all. */
    static boolean mayRemember(Equations equations) {
        return equations.structure().contacts().values().stream().anyMatch(ContactMethod::isPathDependent)
                || equations.structure().faces().stream()
                        .anyMatch(faces -> faces.crack().faces().friction() > 0)
                || equations.structure().hasNonlinearConnections()
                || !equations.structure().parts().stream().allMatch(Part::isLinear);
    }

    /** Whether a material creeps or is viscous, so that the model moves under a steady load. */
    static boolean isTimed(Equations equations) {
        return equations.structure().parts().stream()
                .anyMatch(part -> !part.isLinear() && part.hasLaw(MaterialLaw::dependsOnTime));
    }

    /** Whether a step flows, or ends with friction at work. Any other is exact, whatever its length. */
    static boolean remembers(EquilibriumState from, EquilibriumState to) {
        for (int part = 0; part < to.state().history().size(); part++) {
            double[][][] before = from.state().history().get(part);
            double[][][] after = to.state().history().get(part);
            if (before.length > 0
                    ? !Arrays.deepEquals(before, after)
                    : Arrays.stream(after).anyMatch(PathError::hasFlowed)) {
                return true;
            }
        }
        return !Arrays.deepEquals(connectorHistory(from), connectorHistory(to))
                || nodes(to).anyMatch(node -> Math.abs(node.friction()) > 1e-9 * node.force());
    }

    /**
     * Whether a step of linear bodies slides no node of contact far, and changes statuses only at its very start. The
     * straight line between its ends is then a solution all the way, as for a neat pin (Dundurs and Stippes, 1970).
     */
    boolean isLinear(EquilibriumState from, EquilibriumState to) {
        double travel = Vectors.largest(Vectors.sum(to.displacement(), -1, from.displacement()));
        return equations.isLinear()
                && (statuses(from).equals(statuses(to)) || changesAtOnce(from, to))
                && nodes(to)
                        .allMatch(node ->
                                node.status() != Contact.Status.SLIDING || travel < SHORT_SLIDE * node.length());
    }

    private static boolean changesAtOnce(EquilibriumState from, EquilibriumState to) {
        List<Contact.Node> before = nodes(from).toList();
        List<Contact.Node> after = nodes(to).toList();
        return IntStream.range(0, before.size()).allMatch(k -> changesAtOnce(before.get(k), after.get(k)));
    }

    /** A node that bears nothing may take any status if it just touches. One that bears may stop, or slide on. */
    private static boolean changesAtOnce(Contact.Node from, Contact.Node to) {
        double none = TOUCHING * from.length();
        if (from.force() == 0) {
            return from.gap() >= -none && (to.status() == Contact.Status.OPEN || from.gap() <= none);
        }
        return to.status() == Contact.Status.STICKING
                || to.status() == Contact.Status.SLIDING
                        && Math.abs(from.friction() * to.force() - to.friction() * from.force())
                                <= 1e-6 * from.force() * to.force();
    }

    private static List<Double> statuses(EquilibriumState state) {
        return nodes(state)
                .map(node -> node.status() == Contact.Status.SLIDING
                        ? Math.signum(node.friction())
                        : 2.0 + node.status().ordinal())
                .toList();
    }

    /** The error of a step's two halves over what is allowed: above 1 is too much. */
    double excess(EquilibriumState start, EquilibriumState whole, EquilibriumState halves) {
        List<Reading> readings = read(halves, whole, start);
        Reading best = readings.get(0);
        mostWork = Math.max(halves.contacts().isEmpty() ? 0 : mostWork, Math.abs(halves.work()));
        // A force that levels off within a step is right at its end, but its work is not.
        double work = Math.abs(halves.work() - whole.work())
                / (TOLERANCE * (Math.abs(halves.work() - start.work()) + LEAST_WORK * mostWork) + Double.MIN_NORMAL);
        return IntStream.range(0, scales.length)
                .filter(measure -> scales[measure] > 0)
                .mapToDouble(measure -> best.distance(readings.get(1), measure)
                        / allowed(measure, best.distance(readings.get(2), measure)))
                .reduce(work, Math::max);
    }

    /** Each step errs at the nodes of contact that it closes or stops, so those errors add as squares. */
    private double allowed(int measure, double change) {
        double counted = change + LEAST_CHANGE * scales[measure];
        return TOLERANCE * (measure == CONTACT ? Math.sqrt(counted * Math.max(counted, scales[measure])) : counted);
    }

    /** How far a measure differs, as a part of its size. */
    record Difference(String measure, double share) {}

    Difference between(EquilibriumState finer, EquilibriumState coarser) {
        List<Reading> readings = read(finer, coarser);
        return IntStream.range(0, scales.length)
                .mapToObj(measure -> new Difference(
                        NAMES.get(measure),
                        scales[measure] > 0 ? readings.get(0).distance(readings.get(1), measure) / scales[measure] : 0))
                .max(Comparator.comparingDouble(Difference::share))
                .orElseThrow();
    }

    /** The first of the states also raises the scales. */
    private List<Reading> read(EquilibriumState... states) {
        List<Yielded> cells = new ArrayList<>();
        List<Part> parts = equations.structure().parts();
        for (int part = 0; part < parts.size(); part++) {
            int index = part;
            IntStream.range(0, states[0].state().history().get(part).length)
                    .filter(piece -> Stream.of(states)
                            .map(state -> state.state().history().get(index))
                            .anyMatch(history -> history.length > 0 && hasFlowed(history[piece])))
                    .forEach(piece -> cells.add(new Yielded(parts.get(index), piece)));
        }
        List<Reading> readings =
                Stream.of(states).map(state -> read(state, cells)).toList();
        Reading first = readings.get(0);
        Arrays.setAll(scales, measure -> Math.max(scales[measure], size(first.values[measure], measure)));
        // Plastic strain starts from nothing, so it is measured against the whole strain.
        scales[FLOW] = Math.max(scales[FLOW], size(first.values[FLOW], FLOW) + first.elasticStrain);
        return readings;
    }

    private Reading read(EquilibriumState state, List<Yielded> cells) {
        Solution solution = state.solution(equations, 0);
        double[][] stresses = new double[cells.size()][];
        double[][] flows = new double[cells.size()][];
        double[] strains = new double[cells.size()];
        double[] volumes = equations.structure().workers().map(cells.size(), index -> {
            Part part = cells.get(index).part;
            Solution.Fields fields = solution.on(part, cells.get(index).piece);
            List<Quadrature.Point> points = part.quadrature(part.basis().piece(cells.get(index).piece));
            stresses[index] = new double[4 * points.size()];
            flows[index] = new double[points.size()];
            double volume = 0;
            for (int k = 0; k < points.size(); k++) {
                PointState at = fields.at(points.get(k).xi(), points.get(k).eta());
                double share = Math.abs(points.get(k).weight() * at.jacobian() * part.depth(at.position()));
                System.arraycopy(
                        Vectors.times(Math.sqrt(share), at.stress().components()), 0, stresses[index], 4 * k, 4);
                flows[index][k] = Math.sqrt(share) * at.response().plasticStrain();
                strains[index] += share
                        * Math.pow(at.stress().mises() / at.law().elasticity().modulus(), 2);
                volume += share;
            }
            return volume;
        });
        double weight =
                cells.isEmpty() ? 0 : 1 / Math.sqrt(Arrays.stream(volumes).sum());
        double[][] values = new double[scales.length][];
        values[DISPLACEMENT] = nodal(state.displacement());
        values[STRESS] = Vectors.times(
                weight, Stream.of(stresses).flatMapToDouble(Arrays::stream).toArray());
        values[FLOW] = Vectors.times(
                weight, Stream.of(flows).flatMapToDouble(Arrays::stream).toArray());
        values[CONTACT] = nodes(state)
                .flatMapToDouble(node -> DoubleStream.of(node.force(), node.friction()))
                .toArray();
        return new Reading(values, weight * Math.sqrt(Arrays.stream(strains).sum()));
    }

    /** The coefficients of enriched functions are not displacements, and may be of any size. */
    private double[] nodal(double[] unknowns) {
        return equations.structure().parts().stream()
                .flatMapToDouble(part -> IntStream.range(0, 2 * part.basis().functionCount())
                        .filter(k -> part.basis().role(k / 2) == Basis.Role.STANDARD)
                        .mapToDouble(k -> unknowns[part.unknown(k / 2, k % 2)]))
                .toArray();
    }

    private static double size(double[] values, int measure) {
        return measure == DISPLACEMENT ? Vectors.largest(values) : Vectors.norm(values);
    }

    private static boolean hasFlowed(double[][] points) {
        for (double[] history : points) {
            if (Vectors.dot(history, history) > 0) {
                return true;
            }
        }
        return false;
    }

    private static Stream<Contact.Node> nodes(EquilibriumState state) {
        return state.contacts().pairs().stream().flatMap(pair -> pair.nodes().stream());
    }

    void keep(Checkpoint checkpoint) {
        System.arraycopy(checkpoint.keep(scales), 0, scales, 0, scales.length);
        mostWork = checkpoint.keep(mostWork);
    }

    private static double[][] connectorHistory(EquilibriumState state) {
        return state.state().connectors().stream()
                .map(Connector.Response::history)
                .toArray(double[][]::new);
    }
}
