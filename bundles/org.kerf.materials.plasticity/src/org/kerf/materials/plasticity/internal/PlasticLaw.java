package org.kerf.materials.plasticity.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.MaterialPoint;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.numerics.Roots;

/**
 * Plasticity on any surface. The history is the plastic strain, the equivalent plastic strain and the plastic work;
 * then for explicit integration the strain that was reached, or for viscous flow its rate.
 *
 * @param viscosity by which the strength rises with the rate of the equivalent plastic strain (Perzyna, 1966)
 */
record PlasticLaw(
        Elasticity elasticity,
        OptionalDouble density,
        YieldSurface surface,
        Function<Bound, YieldSurface> bounds,
        Hardening hardening,
        boolean explicit,
        double viscosity,
        Tangent elasticTangent)
        implements MaterialLaw {
    private static final int EQUIVALENT = 4;
    private static final int WORK = 5;
    private static final int REACHED = 6;
    private static final int RATE = 6;
    /** A stress that was returned to the surface is elastic when it is met again. */
    static final double ON_SURFACE = 1e-10;
    /** An explicit substep raises the trial stress by this part of the strength. */
    private static final double SUBSTEP = 0.1;

    private static final int MOST_SUBSTEPS = 100;

    PlasticLaw(
            Elasticity elasticity,
            OptionalDouble density,
            YieldSurface surface,
            Function<Bound, YieldSurface> bounds,
            Hardening hardening,
            boolean explicit,
            double viscosity) {
        this(elasticity, density, surface, bounds, hardening, explicit, viscosity, elasticity.tangent());
    }

    @Override
    public int historyLength() {
        return explicit ? REACHED + 4 : dependsOnTime() ? RATE + FlowRate.LENGTH : REACHED;
    }

    @Override
    public List<String> stateVariables() {
        return List.of("plastic exx", "plastic eyy", "plastic ezz", "plastic exy");
    }

    @Override
    public MaterialLaw atFiniteStrain() {
        return new FiniteStrainLaw(this);
    }

    @Override
    public boolean isIsotropic() {
        return true;
    }

    @Override
    public Strain elasticStrain(Stress stress) {
        return elasticity.strain(stress);
    }

    @Override
    public double storedEnergy(MaterialPoint point, Strain strain, double[] history) {
        Strain elastic = strain.plus(-1, Strain.of(history));
        return elasticity.stress(elastic).contract(elastic) / 2;
    }

    @Override
    public boolean isSymmetric() {
        return surface.isAssociated();
    }

    @Override
    public double strengthReserve(double plasticStrain) {
        return hardening.reserve(plasticStrain);
    }

    @Override
    public MaterialLaw associated(Bound bound) {
        return isSymmetric()
                ? this
                : new PlasticLaw(elasticity, density, bounds.apply(bound), bounds, hardening, explicit, viscosity);
    }

    @Override
    public boolean dependsOnTime() {
        return viscosity > 0;
    }

    @Override
    public Response respond(Strain strain, double[] before, double[] after) {
        return respond(0, strain, before, after);
    }

    @Override
    public Response respond(MaterialPoint point, Strain strain, double[] before, double[] after) {
        return respond(point.timeStep(), strain, before, after);
    }

    private Response respond(double timeStep, Strain strain, double[] before, double[] after) {
        Flowed start = new Flowed(Strain.of(before), Math.max(0, before[EQUIVALENT]), before[WORK], null);
        Flowed end = start;
        if (dependsOnTime()) {
            end = viscous(timeStep, strain, start, FlowRate.read(before, RATE), after);
        } else if (excess(strain, start) > 0) {
            end = explicit
                    ? inSubsteps(Strain.of(Arrays.copyOfRange(before, REACHED, REACHED + 4)), strain, start)
                    : returned(strain, start);
        }
        System.arraycopy(end.plastic.components(), 0, after, 0, 4);
        after[EQUIVALENT] = end.equivalent;
        after[WORK] = end.work;
        if (explicit) {
            System.arraycopy(strain.components(), 0, after, REACHED, 4);
        }
        return new Response(
                stress(strain, end), end.tangent == null ? elasticTangent : end.tangent, end.equivalent, end.work);
    }

    /** The history within a step, with the tangent if it has flowed. */
    private record Flowed(Strain plastic, double equivalent, double work, Tangent tangent) {}

    private Stress stress(Strain strain, Flowed state) {
        return elasticity.stress(strain.plus(-1, state.plastic));
    }

    /** The stress as the surface sees it, whose centre moves with the plastic strain (Prager). */
    private Stress relative(Strain strain, Flowed state) {
        Stress stress = stress(strain, state);
        return surface.kinematic() == 0
                ? stress
                : stress.plus(-2 * surface.kinematic() / 3, Stress.of(state.plastic.components()));
    }

    private double excess(Strain strain, Flowed state) {
        Stress relative = relative(strain, state);
        double strength = surface.scale() * hardening.at(state.equivalent);
        return surface.measure(relative) - strength - ON_SURFACE * (strength + Math.abs(relative.mean()));
    }

    private Flowed returned(Strain strain, Flowed state) {
        Stress trial = relative(strain, state);
        YieldSurface.Return found = surface.project(trial, elasticity, hardening, state.equivalent);
        return flowed(
                strain, state, elasticity.strain(trial.minus(found.stress())), found.multiplier(), found.tangent());
    }

    /** Over a step, viscosity acts as a slope of hardening, so the usual return serves. Writes the new rate. */
    private Flowed viscous(double timeStep, Strain strain, Flowed start, FlowRate last, double[] after) {
        double early = last.span(timeStep);
        double late = timeStep - early;
        Flowed state = new Flowed(
                start.plastic.plus(early, last.strain()),
                start.equivalent + early * last.equivalent(),
                start.work + early * last.power(),
                null);
        FlowRate.NONE.write(after, RATE);
        if (late <= 0 || excess(strain, state) <= 0) {
            return state;
        }
        Stress trial = relative(strain, state);
        YieldSurface.Return found = surface.project(
                trial, elasticity, hardening.steepened(viscosity / late, state.equivalent), state.equivalent);
        Stress relief = trial.minus(found.stress());
        Strain flow = elasticity.strain(relief);
        double multiplier = found.multiplier();
        Flowed end = flowed(strain, state, flow, multiplier, found.tangent());
        double drop = surface.measure(trial) - surface.measure(found.stress());
        if (multiplier > 0) {
            double stiffness = (drop / multiplier + surface.kinematic()) / surface.scale()
                    + Math.max(0, hardening.slope(end.equivalent));
            FlowRate.of(flow, multiplier, stress(strain, end), late, stiffness / viscosity)
                    .write(after, RATE);
        }
        return end;
    }

    /** The work is that of the final stress, less what hardening adds on the way. */
    private Flowed flowed(Strain strain, Flowed state, Strain flow, double multiplier, Tangent tangent) {
        Strain plastic = state.plastic.plus(1, flow);
        double equivalent = state.equivalent + multiplier;
        double gained =
                surface.scale() * (hardening.at(equivalent) * multiplier - hardening.work(state.equivalent, equivalent))
                        + surface.kinematic() * multiplier * multiplier / 2;
        return new Flowed(
                plastic,
                equivalent,
                state.work + elasticity.stress(strain.plus(-1, plastic)).contract(flow) - gained,
                tangent);
    }

    /**
     * Forward Euler steps from where the path leaves the surface. A return takes out the drift, and finds the edges.
     */
    private Flowed inSubsteps(Strain from, Strain to, Flowed start) {
        Strain change = to.plus(-1, from);
        double share = Math.max(
                1.0 / MOST_SUBSTEPS,
                SUBSTEP
                        * surface.scale()
                        * hardening.at(start.equivalent)
                        / (elasticity.stress(change).mises() + Double.MIN_NORMAL));
        DoubleUnaryOperator beyond = along -> excess(from.plus(along, change), start);
        double elastic = beyond.applyAsDouble(0) >= 0 ? 0 : Roots.between(beyond, 0, 1);
        Flowed state = start;
        for (double along = Math.min(elastic, 1 - 1e-12); along < 1; along += share) {
            Strain reached = from.plus(Math.min(1, along + share), change);
            YieldSurface.Normals normals = surface.normals(relative(from.plus(along, change), state));
            Stress relief = elasticity.stress(normals.flow());
            Stress sensitivity = elasticity.stress(normals.surface());
            double resistance = relief.contract(normals.surface())
                    + surface.kinematic()
                    + surface.scale() * hardening.slope(state.equivalent);
            double multiplier = resistance > 0
                    ? Math.max(0, Math.min(1 - along, share) * sensitivity.contract(change) / resistance)
                    : 0;
            state = flowed(reached, state, Strain.ZERO.plus(multiplier, normals.flow()), multiplier, null);
            state = excess(reached, state) > 0 ? returned(reached, state) : state;
        }
        // The implicit tangent of the whole step is closer to the substeps' own than the continuum tangent is.
        return new Flowed(state.plastic, state.equivalent, state.work, returned(to, start).tangent);
    }
}
