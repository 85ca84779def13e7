package org.kerf.fracture.internal;

import java.util.List;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.Space;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;

/**
 * The energy release rate as a domain integral (Shih, Moran and Nakamura, 1986), with its hoop, gradient, body-force
 * and face terms. It shares no formula with the interaction integral, so each checks the other.
 */
public final class JIntegral implements FracturePostProcessor {
    @Override
    public List<String> columns() {
        return List.of("J");
    }

    @Override
    public double[] evaluate(TipRegion region, Solution solution) {
        Part part = region.part();
        Vector forward = region.tip().direction();
        double tipDepth = part.depth(region.tip().position());
        double[][] integrals = new Domains(region, solution)
                .integrate(
                        1,
                        (state, piece, parent) -> {
                            Vector slope = state.gradient().along(forward);
                            double energy = state.strainEnergy();
                            Vector flux = state.stress().traction(slope).minus(forward.times(energy));
                            double source = -solution.bodyForce(part, state.position(), state.law())
                                            .dot(slope)
                                    - explicitSlope(region, state, piece, parent);
                            if (part.space() == Space.AXISYMMETRIC) {
                                source +=
                                        (state.stress().zz() * state.gradient().hoop() - energy)
                                                * forward.x()
                                                / state.position().x();
                            }
                            double weight = part.depth(state.position()) / tipDepth;
                            return List.of(
                                    new Domains.Term(flux.inFrame(forward).times(weight), source * weight));
                        },
                        (point, traction, theta) -> {
                            PointState state = point.state();
                            double value = state.strainEnergy() * forward.dot(point.normal())
                                    - traction.dot(state.gradient().along(forward));
                            return new double[] {value * part.depth(state.position()) / tipDepth};
                        });
        return new double[] {integrals[0][0]};
    }

    /** How the energy changes along the crack's direction at fixed strain, because the material does. */
    private static double explicitSlope(TipRegion region, PointState state, Piece piece, Vector parent) {
        double distance = 1e-5 * region.cellSize();
        Vector step = piece.sample(parent).toParent(region.tip().direction().times(distance));
        Elasticity ahead =
                region.part().law(piece, piece.sample(parent.plus(step))).elasticity();
        return (ahead.stress(state.strain()).contract(state.strain())
                        - state.law().elasticity().stress(state.strain()).contract(state.strain()))
                / (2 * distance);
    }
}
