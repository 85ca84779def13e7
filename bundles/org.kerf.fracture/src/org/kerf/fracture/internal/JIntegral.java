package org.kerf.fracture.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Vectors;

/**
 * The energy release rate as a domain integral (Shih, Moran and Nakamura, 1986), with its hoop, gradient, inertia,
 * body-force and face terms. It shares no formula with the interaction integral, so each checks the other.
 */
public final class JIntegral extends DomainMethod {
    @Override
    public List<String> columns() {
        return List.of("J");
    }

    @Override
    public Set<Requirement> requirements() {
        return EnumSet.of(Requirement.SMALL_DISPLACEMENT);
    }

    @Override
    public double[] evaluate(TipRegion region, Solution solution) {
        return region.part().isLinear()
                ? super.evaluate(region, solution)
                : new double[] {
                    new PlasticIntegral(region, solution.structure())
                            .at(solution)
                            .releases()[0]
                };
    }

    /** KJ = √(E′ J), the K that would release as much in mode I in an elastic body. */
    static double factor(TipRegion region, double release) {
        return Math.sqrt(Domains.planeModulus(region) * Math.max(0, release));
    }

    @Override
    Integrand integrand(TipRegion region) {
        return new Release(region);
    }

    @Override
    BiFunction<double[], Solution, double[]> columnsOf(TipRegion region) {
        double halves = region.tip().branch().form().isHalf() ? 2 : 1;
        return (integrals, solution) -> Vectors.times(halves, integrals);
    }

    private record Release(TipRegion region) implements Integrand {
        @Override
        public int count() {
            return 1;
        }

        @Override
        public boolean isQuadratic() {
            return true;
        }

        @Override
        public Function<PointState, List<Weights>> at(DomainPoint station, MaterialLaw law) {
            Part part = region.part();
            Vector forward = region.tip().direction();
            Domains.Bump bump = Domains.bump(region, 0, station.position());
            double depth =
                    part.depth(station.position()) / part.depth(region.tip().position());
            double q = depth * bump.value();
            Vector rise = station.isOnFace() ? Vector.ZERO : bump.gradient().times(depth);
            double hoop = part.space() == Space.AXISYMMETRIC && !station.isOnFace()
                    ? q * forward.x() / station.position().x()
                    : 0;
            Vector back = forward.times(-q);
            double divergence = rise.dot(forward) + hoop - q * station.normal().dot(forward);
            // How the energy changes along the crack's direction because the material does.
            double grading = q / (2 * distance(station));
            MaterialLaw ahead = station.isOnFace() || part.isUniform()
                    ? law
                    : part.law(station.piece(), station.piece().sample(parentAhead(station)));
            return state -> {
                Stress stress = state.stress();
                Vector traction = stress.traction(rise);
                Strain strain = law.elasticStrain(stress);
                Strain next = ahead == law ? strain : ahead.elasticStrain(stress);
                return List.of(new Weights(
                        new Gradient(traction.times(forward.x()), traction.times(forward.y()), hoop * stress.zz()),
                        new Strain(
                                grading * (next.xx() - strain.xx()) - divergence / 2 * strain.xx(),
                                grading * (next.yy() - strain.yy()) - divergence / 2 * strain.yy(),
                                grading * (next.zz() - strain.zz()) - divergence / 2 * strain.zz(),
                                grading * (next.xy() - strain.xy()) - divergence / 2 * strain.xy()),
                        state.gradient().along(back),
                        0));
            };
        }

        /**
         * The term q σ : ε⁰,₁. The rest integrates to zero, and cancels the error that a large smooth state would
         * bring: the virtual work of q times its slope, and the divergence of q times its energy.
         */
        @Override
        public Function<EigenstrainPoint, double[]> sources(DomainPoint station) {
            Vector ahead = station.isOnFace() ? station.parent() : parentAhead(station);
            Part part = region.part();
            double modulusAhead = part.law(station.piece(), station.piece().sample(ahead))
                    .elasticity()
                    .modulus();
            return point -> sources(station, ahead, modulusAhead, point);
        }

        private double[] sources(DomainPoint station, Vector ahead, double modulusAhead, EigenstrainPoint point) {
            Part part = region.part();
            Domains.Bump bump = Domains.bump(region, 0, station.position());
            Vector forward = region.tip().direction();
            SmoothState.Value along = point.smooth().along(station.position());
            SmoothState.Value across = point.smooth().across(station.position());
            SmoothState.Value smooth = point.smooth().energy(station.position());
            Vector shift = forward.times(along.value()).plus(forward.left().times(across.value()));
            double energy = point.restraint() + smooth.value();
            double sum = bump.value()
                    * (shift.dot(point.load()) - energy * station.normal().dot(forward));
            if (!station.isOnFace()) {
                Stress stress = point.state().stress();
                Strain change =
                        point.fields().eigenstrain(ahead).plus(-1, point.state().eigenstrain());
                double curvature = part.space() == Space.AXISYMMETRIC
                        ? bump.value() / station.position().x()
                        : 0;
                sum += bump.value()
                        * (stress.contract(change) + point.restraintGain(change, modulusAhead))
                        / distance(station);
                sum -= stress.traction(bump.gradient()).dot(shift) + curvature * shift.x() * stress.zz();
                sum += bump.value()
                        * (smooth.gradient().dot(forward)
                                - stress.traction(along.gradient()).dot(forward)
                                - stress.traction(across.gradient()).dot(forward.left()));
                sum += energy * (bump.gradient().dot(forward) + curvature * forward.x());
            }
            return new double[] {
                sum * part.depth(station.position()) / part.depth(region.tip().position())
            };
        }

        /** The step of a difference along the crack's direction. */
        private double distance(DomainPoint station) {
            return Math.max(1e-5 * region.cellSize(), 10 * station.position().roundOff());
        }

        private Vector parentAhead(DomainPoint station) {
            return station.parent()
                    .plus(region.part()
                            .uncracked()
                            .piece(station.piece().cell())
                            .sample(station.parent())
                            .toParent(region.tip().direction().times(distance(station))));
        }
    }
}
