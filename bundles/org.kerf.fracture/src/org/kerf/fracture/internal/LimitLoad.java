package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Equations;
import org.kerf.core.solve.LoadCases;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;

/**
 * The factor on the primary loads at which the cracked model collapses, perfectly plastic by von Mises's criterion. A
 * mesh is too strong, so each pass follows the mechanism of the last more closely, and the factors are extrapolated.
 *
 * @param factor infinite if there are no primary loads
 * @param passes the factor on each mesh
 * @param doubts warnings
 * @param pads the points that were kept from being crushed
 * @param remote the centre of a mechanism that passes the cracks by
 */
record LimitLoad(double factor, List<Double> passes, List<String> doubts, List<Vector> pads, Optional<Vector> remote) {
    private static final int MOST_PASSES = 5;
    private static final int MOST_UNKNOWNS = 20_000;
    /** The cells of the first pass are so many times those for K. */
    private static final double COARSENING = 3;

    private static final double GROWTH = 0.7;
    /** The strain at which the law is rounded off. It is so small that springs hardly stretch. */
    private static final double ROUNDING = 1e-5;

    private static final double PAD_STRENGTH = 20;
    /** The second mesh may be this much too strong, however near it is to the first. */
    private static final double SECOND_ERROR = 0.04;

    private static final double ACROSS_LIGAMENT = 6;

    /** Takes the elastic solution under all the loads, the accuracy to aim at, and that which needs no warning. */
    static LimitLoad of(Solution elastic, double yield, double tolerance, double enough) {
        LoadCases cases = elastic.structure().loadCases(elastic.time());
        List<BearingPad> pads = BearingPad.of(elastic, yield);
        // Where there are pads, the first takes its size from the mean stress.
        double factor = pads.isEmpty()
                ? 0
                : yield
                        * sum(elastic, state -> state.stress().mises())
                        / sum(elastic, state -> Math.pow(state.stress().mises(), 2))
                        / 3;
        List<Double> passes = new ArrayList<>();
        Optional<Solution> last = Optional.empty();

        boolean kept = false;
        while (passes.size() < MOST_PASSES
                && !isSettled(passes, tolerance)
                && !kept
                && last.filter(pass -> pass.structure().unknownCount() > MOST_UNKNOWNS)
                        .isEmpty()) {
            Equations equations = cases.primary(
                    material(elastic.structure(), yield, pads, factor),
                    sizes(last, pads, factor, passes.size() > 1 && change(passes) < tolerance / 2),
                    last);
            double[] load = equations.externalForce(1);
            if (equations.unbalanced(load) <= 1e-12 * Vectors.norm(load)) {
                return new LimitLoad(Double.POSITIVE_INFINITY, List.of(), List.of(), List.of(), Optional.empty());
            }
            LimitState state = LimitState.of(equations, ROUNDING);

            factor = state.factor();
            passes.add(factor);
            last = Optional.of(state.mechanism());
            kept = equations.structure().parts().stream()
                    .anyMatch(part -> part.uncracked()
                            == elastic.structure().part(part.name()).uncracked());
        }
        List<String> doubts = new ArrayList<>();
        if (kept) {
            doubts.add("the limit load is that of your mesh, which cannot be made anew, so it may be several "
                    + "percent too high, and Lr too low; compare with a finer mesh");
        } else if (!isSettled(passes, tolerance) && !isSettled(passes, enough)) {
            doubts.add("the limit load has not settled, as the last mesh changed it by "
                    + Wording.number(100 * change(passes), 2)
                    + "%, so Lr is in doubt by as much; look for a sharp corner or a short edge that "
                    + "bears much of the load");
        }
        Solution mechanism = last.orElseThrow();
        if (2 * mechanism.connectionEnergy()
                > 0.05
                        * Vectors.dot(
                                mechanism.state().displacement(),
                                mechanism.state().internalForce())) {
            doubts.add("springs carry load as the body collapses, and never yield, so the limit load may be too "
                    + "high; replace them by their forces");
        }

        CollapseSite place = CollapseSite.of(mechanism);
        if (place.isLocal()) {
            doubts.add("the model is crushed locally near " + place.centre()
                    + ", away from the crack, before the ligament "
                    + "yields, so Lr is too high for the flaw; "
                    + "spread the load there, or apply it by a 'rigid' connection");
        }
        // A pass about halves the error, so as much is still to come as the last one took away.
        return new LimitLoad(
                kept ? factor : factor / (1 + change(passes)),
                passes,
                doubts,
                pads.stream().map(BearingPad::centre).toList(),
                Optional.of(place)
                        .filter(each -> each.isRemote() && !each.isLocal())
                        .map(CollapseSite::centre));
    }

    /** The last relative change. Two meshes may agree by chance, so it is at least a quarter of the one before. */
    private static double change(List<Double> passes) {
        int last = passes.size() - 1;
        return last < 1
                ? 0
                : Math.max(Math.abs(passes.get(last - 1) / passes.get(last) - 1), change(passes.subList(0, last)) / 4);
    }

    /** Extrapolation leaves up to two thirds of the change. A small first change may be luck. */
    private static boolean isSettled(List<Double> passes, double tolerance) {
        return passes.size() > 1
                && change(passes) <= 1.5 * tolerance
                && (passes.size() > 2 || change(passes) + tolerance >= SECOND_ERROR);
    }

    void tell(Arguments analysis) {
        doubts.forEach(analysis::warn);
        if (passes.size() > 1) {
            analysis.notice("the limit load is taken as " + Wording.number(factor, 4)
                    + " times the primary loads, by extrapolation from "
                    + passes.stream().map(each -> Wording.number(each, 4)).collect(Collectors.joining(", "))
                    + " on meshes refined toward the mechanism");
        }
        remote.ifPresent(centre ->
                analysis.notice("the limit load is that of a collapse near " + centre + ", away from the crack"));
        if (!pads.isEmpty()) {
            analysis.notice("for the limit load, the point forces at "
                    + pads.stream().map(Vector::toString).collect(Collectors.joining(", "))
                    + " act on pads that are just wide enough to bear them");
        }
    }

    /** The integral over all bodies. */
    static double sum(Solution solution, ToDoubleFunction<PointState> integrand) {
        return solution.structure().parts().stream()
                .flatMapToDouble(part -> Arrays.stream(solution.integrals(part, integrand)))
                .sum();
    }

    /** The laws keep the densities of the model's own, for gravity and spin. */
    private static BiFunction<String, Material, Material> material(
            Structure structure, double yield, List<BearingPad> pads, double factor) {
        return (body, own) -> {
            List<BearingPad> near =
                    pads.stream().filter(pad -> pad.body().equals(body)).toList();
            return new Material() {
                @Override
                public MaterialLaw at(Vector point) {
                    boolean padded = near.stream().anyMatch(pad -> pad.centre().distance(point) < pad.reach(factor));
                    return new RigidPlasticLaw(
                            structure.space(),
                            padded ? PAD_STRENGTH * yield : yield,
                            ROUNDING,
                            own.at(point).density());
                }

                @Override
                public boolean isUniform() {
                    return near.isEmpty() && own.isUniform();
                }
            };
        };
    }

    /**
     * The cells of a pass, apart from those in the mechanism of the last.
     *
     * @param remote whether that mechanism may have passed the cracks by, only because their ligaments were meshed
     *     coarsely
     */
    private static BiFunction<String, SizeField, SizeField> sizes(
            Optional<Solution> last, List<BearingPad> pads, double factor, boolean remote) {
        return (body, automatic) -> {
            SizeField coarse = automatic.scaled(COARSENING);
            List<SizeField.Refinement> places = new ArrayList<>(coarse.refinements());
            pads.stream()
                    .filter(pad -> pad.body().equals(body))
                    .forEach(pad -> places.add(
                            new SizeField.Refinement(pad.centre(), pad.reach(factor), pad.reach(factor), GROWTH)));
            if (remote) {
                places.addAll(ligaments(last.orElseThrow().structure().part(body)));
            }
            return new SizeField(coarse.largest(), places);
        };
    }

    private static List<SizeField.Refinement> ligaments(Part part) {
        return part.cracks().stream()
                .flatMap(crack -> crack.tips().stream())
                .map(tip -> {
                    // Beside the crack's line, which may be a plane of symmetry.
                    Vector start = tip.modelled(
                            tip.position().plus(tip.direction().left().times(1e-3 * tip.depth(part.boundary()))));
                    Segment ray = new Segment(
                            start,
                            start.plus(
                                    tip.direction().times(part.boundary().box().diagonal())));
                    double length = ray.length()
                            * part.boundary().crossings(ray).stream()
                                    .findFirst()
                                    .orElse(1.0);
                    return new SizeField.Refinement(tip.position(), length / ACROSS_LIGAMENT, length, GROWTH);
                })
                .toList();
    }
}
