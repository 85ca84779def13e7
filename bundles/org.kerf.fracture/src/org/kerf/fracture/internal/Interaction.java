package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;

/**
 * The interaction integral M of the solution with auxiliary fields, as docs/theory.md derives it. It is taken in the
 * plane: axisymmetry enters as a body force, and grading as the difference from the tip's compliance.
 */
final class Interaction {
    private final Part part;
    private final Tip tip;
    private final Solution solution;
    private final Domains domains;
    private final Elasticity elasticity;

    /** The in-plane shrinkage that the hoop stretch at the tip causes; without it the near field is plane strain. */
    private final double shrinkage;

    Interaction(FracturePostProcessor.TipRegion region, Solution solution) {
        this.solution = solution;
        part = region.part();
        tip = region.tip();
        domains = new Domains(region, solution);
        elasticity = domains.atTip().law().elasticity();
        shrinkage = elasticity.poisson() * domains.atTip().gradient().hoop();
    }

    Domains domains() {
        return domains;
    }

    /** For each field, M on each disc. */
    double[][] with(List<AuxiliaryField> fields) {
        return domains.integrate(
                fields.size(),
                (state, piece, parent) -> overArea(fields, state),
                (point, traction, theta) -> overFace(fields, point, traction, theta));
    }

    private List<Domains.Term> overArea(List<AuxiliaryField> fields, PointState state) {
        Vector position = state.position();
        Vector force = solution.bodyForce(part, position, state.law());
        if (part.space() == Space.AXISYMMETRIC) {
            force = force.plus(new Vector(
                            state.stress().xx() - state.stress().zz(),
                            state.stress().xy())
                    .times(1 / position.x()));
        }
        Stress stress = state.stress().inFrame(tip.direction());
        Strain strain = strain(state);
        // From the stress, not the gradient, whose volume change is noisy where locking is cured.
        Strain ofTip = planeStrain(elasticity, stress);
        Strain local = planeStrain(state.law().elasticity(), stress);
        double hoop = state.law().elasticity().poisson() * state.gradient().hoop() - shrinkage;
        Strain mismatch =
                new Strain(ofTip.xx() - local.xx() + hoop, ofTip.yy() - local.yy() + hoop, 0, ofTip.xy() - local.xy());
        Vector slope = slope(state, tip.direction());
        double theta = tip.angle(position);
        List<Domains.Term> terms = new ArrayList<>();
        for (AuxiliaryField field : fields) {
            AuxiliaryField.Values auxiliary =
                    field.at(position.distance(tip.position()), theta, elasticity, part.space());
            Vector flux = stress.traction(auxiliary.displacementSlope())
                    .plus(auxiliary.stress().traction(slope))
                    .minus(new Vector(auxiliary.stress().contract(strain), 0));
            double source = auxiliary.stressSlope().contract(mismatch)
                    - force.inFrame(tip.direction()).dot(auxiliary.displacementSlope());
            terms.add(new Domains.Term(flux, source));
        }
        return terms;
    }

    private double[] overFace(List<AuxiliaryField> fields, FacePoint point, Vector traction, double theta) {
        PointState state = point.state();
        Vector normal = point.normal().inFrame(tip.direction());
        return fields.stream()
                .map(field -> field.at(state.position().distance(tip.position()), theta, elasticity, part.space()))
                .mapToDouble(auxiliary -> auxiliary.stress().contract(strain(state)) * normal.x()
                        - auxiliary.stress().traction(normal).dot(slope(state, tip.direction()))
                        - traction.inFrame(tip.direction()).dot(auxiliary.displacementSlope()))
                .toArray();
    }

    /** The strain that the in-plane stress would give a material with no hoop stretch. */
    private Strain planeStrain(Elasticity material, Stress stress) {
        double across = part.space() == Space.PLANE_STRESS ? 0 : material.poisson() * (stress.xx() + stress.yy());
        return material.strain(new Stress(stress.xx(), stress.yy(), across, stress.xy()));
    }

    private Vector slope(PointState state, Vector direction) {
        return state.gradient()
                .along(direction)
                .plus(direction.times(shrinkage))
                .inFrame(tip.direction());
    }

    private Strain strain(PointState state) {
        Vector forward = slope(state, tip.direction());
        Vector sideways = slope(state, tip.direction().left());
        return new Strain(forward.x(), sideways.y(), 0, (forward.y() + sideways.x()) / 2);
    }
}
