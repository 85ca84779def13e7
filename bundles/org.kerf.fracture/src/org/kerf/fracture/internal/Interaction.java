package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kerf.core.basis.TipFunctions;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.output.AuxiliaryFields;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.PointState;

/**
 * The interaction integral M of the solution with auxiliary fields, as docs/theory.md derives it: for each field, on
 * each of the first few discs. It is taken in the plane: axisymmetry enters as a body force, and grading as the
 * difference from the tip's compliance.
 */
final class Interaction implements Integrand {

    private final FracturePostProcessor.TipRegion region;
    private final List<AuxiliaryFields.PolarField> fields;
    private final int discs;
    private final Space space;
    private final Vector forward;

    /** At the tip, on each side of its line. */
    private final PlaneCompliance left;

    private final PlaneCompliance right;
    /** What a unit of hoop stretch does to a fibre along the crack. */
    private final Vector lateralStretch;

    Interaction(FracturePostProcessor.TipRegion region, List<AuxiliaryFields.PolarField> fields, int discs) {
        this.region = region;
        this.fields = fields;
        this.discs = discs;
        space = region.part().space();
        forward = region.tip().direction();
        TipFunctions.Setting setting = TipSides.of(region).setting();
        left = PlaneCompliance.of(setting.left(), space);
        right = PlaneCompliance.of(setting.right(), space);
        lateralStretch = Stress.of(left.lateral().components()).traction(forward);
    }

    @Override
    public int count() {
        return fields.size() * discs;
    }

    @Override
    public boolean isQuadratic() {
        return false;
    }

    @Override
    public Function<PointState, List<Weights>> at(DomainPoint station, MaterialLaw law) {
        List<Weights> weights = weights(station, law);
        return state -> weights;
    }

    List<Weights> weights(DomainPoint station, MaterialLaw law) {
        List<Weights> weights = new ArrayList<>();
        PlaneCompliance atTip = station.theta() > 0 ? left : right;
        PlaneCompliance local = PlaneCompliance.of(law, space);
        Domains.Bump[] bumps = new Domains.Bump[discs];
        for (int disc = 0; disc < discs; disc++) {
            bumps[disc] = Domains.bump(region, disc, station.position());
        }
        for (AuxiliaryFields.PolarField field : fields) {
            AuxiliaryFields.Value auxiliary = auxiliary(field, station);
            Strain grading = atTip.strain(auxiliary.stressSlope()).plus(-1, local.strain(auxiliary.stressSlope()));
            for (Domains.Bump q : bumps) {
                if (q.value() == 0) {
                    weights.add(Weights.ZERO);
                    continue;
                }
                weights.add(
                        station.isOnFace()
                                ? onFace(auxiliary, q.value(), station.normal(), atTip)
                                : inside(
                                        auxiliary,
                                        q,
                                        grading,
                                        atTip,
                                        local,
                                        station.position().x()));
            }
        }
        return weights;
    }

    /** The term −q σᵃ,₁ : ε⁰ needs no slope of the eigenstrain, which may therefore jump. */
    @Override
    public Function<EigenstrainPoint, double[]> sources(DomainPoint station) {
        List<AuxiliaryFields.Value> values =
                fields.stream().map(field -> auxiliary(field, station)).toList();
        List<Domains.Bump> bumps = IntStream.range(0, discs)
                .mapToObj(disc -> Domains.bump(region, disc, station.position()))
                .toList();
        return point -> {
            Strain atTip = point.besideTip();
            Strain excess = point.inPlane().plus(-1, atTip);
            Vector stretch = point.stretch(forward);
            double[] sources = new double[count()];
            for (int k = 0; k < sources.length; k++) {
                AuxiliaryFields.Value auxiliary = values.get(k / discs);
                Domains.Bump q = bumps.get(k % discs);
                sources[k] = station.isOnFace()
                        ? byParts(auxiliary.stress(), station.normal().times(-q.value()), atTip, stretch)
                        : byParts(auxiliary.stress(), q.gradient(), atTip, stretch)
                                - q.value() * auxiliary.stressSlope().contract(excess);
            }
            return sources;
        };
    }

    /**
     * The share of the tip's own eigenstrain in that term is integrated by parts, on each side of an interface, which
     * leaves a weaker singularity. The work on a stretch that both sides share is zero, and cancels the error that a
     * large expansion would bring.
     */
    private double byParts(Stress stress, Vector direction, Strain eigenstrain, Vector stretch) {
        return stress.contract(eigenstrain) * forward.dot(direction)
                - stress.traction(direction).dot(stretch);
    }

    /** For each field, how the largest disc answers to an eigenstrain: through the stress, and through the sources. */
    List<Stress> onEigenstrain(DomainPoint station, MaterialLaw law) {
        double q = Domains.bump(region, 0, station.position()).value();
        Tangent stiffness = space == Space.PLANE_STRESS ? law.elasticTangent().inPlaneStress() : law.elasticTangent();
        Strain lateral = PlaneCompliance.of(law, space).lateral();
        List<Weights> weights = weights(station, law);
        List<Stress> all = new ArrayList<>();
        for (int k = 0; k < fields.size(); k++) {
            Stress slope = auxiliary(fields.get(k), station).stressSlope();
            all.add(Stress.ZERO
                    .plus(-1, stiffness.times(weights.get(k * discs).stress()))
                    .plus(-q, new Stress(slope.xx(), slope.yy(), -slope.contract(lateral), slope.xy())));
        }
        return all;
    }

    /** In the model's frame. */
    private AuxiliaryFields.Value auxiliary(AuxiliaryFields.PolarField field, DomainPoint station) {
        AuxiliaryFields.Value own =
                field.at(station.position().distance(region.tip().position()), station.theta());
        Vector back = new Vector(forward.x(), -forward.y());
        return new AuxiliaryFields.Value(
                own.stress().inFrame(back),
                own.stressSlope().inFrame(back),
                own.displacementSlope().inFrame(back));
    }

    private Weights inside(
            AuxiliaryFields.Value auxiliary,
            Domains.Bump q,
            Strain grading,
            PlaneCompliance atTip,
            PlaneCompliance local,
            double radius) {
        Vector slope = auxiliary.displacementSlope();
        Vector rise = q.gradient();
        double hoop = space == Space.AXISYMMETRIC ? q.value() / radius : 0;
        // The grading acts on the stress, not the gradient, whose volume change is noisy where locking is cured.
        Strain onStress = new Strain(
                slope.x() * (rise.x() - hoop) + q.value() * grading.xx(),
                slope.y() * rise.y() + q.value() * grading.yy(),
                slope.x() * hoop,
                (slope.x() * rise.y() + slope.y() * (rise.x() - hoop)) / 2 + q.value() * grading.xy());
        return new Weights(
                flux(
                        auxiliary.stress(),
                        rise,
                        -q.value() * auxiliary.stressSlope().contract(local.lateral())),
                onStress,
                slope.times(-q.value()),
                shrinkage(auxiliary.stress(), rise, atTip)
                        + q.value() * auxiliary.stressSlope().contract(atTip.lateral()));
    }

    private Weights onFace(AuxiliaryFields.Value auxiliary, double q, Vector normal, PlaneCompliance atTip) {
        return new Weights(
                flux(auxiliary.stress(), normal.times(-q), 0),
                Strain.ZERO,
                auxiliary.displacementSlope().times(-q),
                shrinkage(auxiliary.stress(), normal.times(-q), atTip));
    }

    /** The weights of ∇u in (σᵃ u,₁ - (σᵃ : ε) e₁) · direction. */
    private Gradient flux(Stress stress, Vector direction, double onHoop) {
        Vector traction = stress.traction(direction);
        double along = forward.dot(direction);
        return new Gradient(
                new Vector(
                        traction.x() * forward.x() - stress.xx() * along,
                        traction.y() * forward.x() - stress.xy() * along),
                new Vector(
                        traction.x() * forward.y() - stress.xy() * along,
                        traction.y() * forward.y() - stress.yy() * along),
                onHoop);
    }

    /** The hoop stretch at the tip shrinks the plane as an eigenstrain would; the rest is a field of plane strain. */
    private double shrinkage(Stress stress, Vector direction, PlaneCompliance atTip) {
        return space == Space.AXISYMMETRIC ? byParts(stress, direction, atTip.lateral(), lateralStretch) : 0;
    }
}
