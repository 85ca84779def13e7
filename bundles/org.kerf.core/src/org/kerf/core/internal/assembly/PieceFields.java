package org.kerf.core.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.MaterialPoint;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.solve.Kinetics;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/**
 * A solution on one piece, read through the same kinematics and materials that it was solved with. Where the material
 * has a history, its strain and history between the quadrature points are fitted to those at the points.
 */
public final class PieceFields implements Solution.Fields {
    private final BodyPart part;
    private final Environment environment;
    private final int index;
    private final Piece piece;
    private final Sample sample = new Sample();
    private final double[] displacement;
    private final double[] velocity;
    private final double[] acceleration;
    private final double[][] history;
    private final IntegrationPoints rule;
    private final Kinematics kinematics;
    private final double[] parameters;
    private final double time;
    private LinearStrain[] unitStrains;
    private PolynomialProjection fit;

    public PieceFields(Solution step, Environment environment, BodyPart part, int index) {
        this.environment = environment;
        this.part = part;
        this.index = index;
        piece = part.basis().piece(index);
        int[] functions = piece.functions();
        displacement = part.gather(functions, step.state().displacement());
        Kinetics rates = step.kinetics().orElse(null);
        velocity = rates == null ? null : part.gather(functions, rates.velocity());
        acceleration = rates == null ? null : part.gather(functions, rates.acceleration());
        double[][][] ofPart = step.state().history().get(part.number());
        history = ofPart.length == 0 || isBlank(ofPart[index]) ? null : ofPart[index];
        rule = !part.isCompatible() || history != null ? part.rule(index) : null;
        Environment.Local[] given = rule == null ? Kinematics.UNSTRAINED : environment.atPoints(part, index, rule);
        kinematics = rule == null ? null : new Kinematics(part, rule, displacement, given);
        double[][] kept = step.state().parameters().get(part.number());
        parameters = rule == null || rule.parameterCount() == 0
                ? new double[0]
                : kept.length > 0 ? kept[index] : new LinearStrain(part, rule, displacement, given).parameters();
        time = step.state().time().time();
    }

    private static boolean isBlank(double[][] history) {
        for (double[] values : history) {
            if (Vectors.dot(values, values) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public PointState at(double xi, double eta) {
        piece.evaluate(xi, eta, sample);
        MaterialLaw law = part.law(piece, sample);
        Gradient gradient = ShapeGradients.of(sample, part.space()).gradient(displacement);
        Strain strain = gradient.strain(part.isLarge());
        Environment.Local given = environment.at(part, piece, sample, law);
        boolean finite = part.isLarge() && law.isFiniteStrain();
        Gradient mechanical = finite
                ? FiniteStrain.mechanical(gradient, FiniteStrain.relief(part.space(), given.eigenstrain()))
                : gradient;
        double[] before = PointResponse.blank(part.space(), law);
        if (history != null) {
            double[] weights = weights(xi, eta);
            strain = fittedStrain(weights, finite);
            for (int k = 0; k < weights.length; k++) {
                if (weights[k] != 0) {
                    Vectors.add(before, weights[k], history[k]);
                }
            }
        } else if (finite) {
            strain = kinematics == null
                    ? mechanical.strain(true)
                    : kinematics.finiteStrain(new Vector(xi, eta), sample.position(), mechanical, parameters);
        } else if (kinematics != null) {
            strain = kinematics.strain(new Vector(xi, eta), sample.position(), strain, given.eigenstrain(), parameters);
        } else {
            strain = Kinematics.mechanical(part, strain, given.eigenstrain());
        }
        MaterialPoint point = new MaterialPoint(
                sample.position(),
                gradient,
                part.isLarge(),
                time,
                0,
                environment.fluxes().isEmpty()
                        ? given.fields()
                        : new FieldReadings(given.fields(), environment, part.atRest(), piece, new Vector(xi, eta)));
        double[] after = before.length == 0 ? before : before.clone();
        PointResponse answer = PointResponse.of(part.space(), law, point, strain, before, after);
        Stress stress = answer.response().stress();
        if (finite) {
            stress = FiniteStrain.cauchy(mechanical, answer.strain(), given.eigenstrain(), stress);
        } else if (part.isLarge()) {
            stress = gradient.cauchy(
                    stress, answer.strain().zz() + given.eigenstrain().zz());
        }
        return new PointState(
                sample.position(),
                sample.jacobian(),
                value(displacement),
                value(velocity),
                value(acceleration),
                gradient,
                answer.strain(),
                law,
                answer.response(),
                stress,
                point,
                after,
                given.eigenstrain());
    }

    @Override
    public Strain eigenstrain(Vector parent) {
        piece.evaluate(parent.x(), parent.y(), sample);
        return environment.at(part, piece, sample, part.law(piece, sample)).eigenstrain();
    }

    @Override
    public List<PointState> units(Vector parent) {
        piece.evaluate(parent.x(), parent.y(), sample);
        MaterialLaw law = part.law(piece, sample);
        Tangent tangent = law.elasticTangent();
        ShapeGradients slopes = ShapeGradients.of(sample, part.space());
        if (unitStrains == null && !part.isCompatible()) {
            unitStrains = new LinearStrain[displacement.length];
            Arrays.setAll(unitStrains, j -> {
                double[] unit = new double[displacement.length];
                unit[j] = 1;
                return new LinearStrain(part, rule, unit);
            });
        }
        List<PointState> units = new ArrayList<>();
        for (int j = 0; j < displacement.length; j++) {
            Gradient gradient = unit(slopes, j);
            Strain strain = gradient.strain(false);
            strain = unitStrains == null ? strain : unitStrains[j].at(parent, sample.position(), strain, Strain.ZERO);
            strain = part.space() == Space.PLANE_STRESS
                    ? strain.withZz(-tangent.times(strain).zz() / tangent.get(2, 2))
                    : strain;
            Stress stress = tangent.times(strain);
            units.add(new PointState(
                    sample.position(),
                    sample.jacobian(),
                    new Vector(1 - j % 2, j % 2).times(sample.value(j / 2)),
                    Vector.ZERO,
                    Vector.ZERO,
                    gradient,
                    strain,
                    law,
                    new MaterialLaw.Response(stress, tangent, 0, 0),
                    stress));
        }
        return units;
    }

    /** A finite strain is fitted by its logarithm, so that no stretch comes out negative and volume is kept. */
    private Strain fittedStrain(double[] weights, boolean finite) {
        Strain sum = Strain.ZERO;
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] != 0) {
                Strain strain = kinematics.strain(k, parameters);
                sum = sum.plus(weights[k], finite ? FiniteStrain.logarithmic(strain) : strain);
            }
        }
        return finite ? FiniteStrain.green(sum) : sum;
    }

    private static Gradient unit(ShapeGradients slopes, int unknown) {
        Vector axis = new Vector(1 - unknown % 2, unknown % 2);
        return new Gradient(
                axis.times(slopes.byX(unknown / 2)),
                axis.times(slopes.byY(unknown / 2)),
                axis.x() * slopes.hoop(unknown / 2));
    }

    private double[] weights(double xi, double eta) {
        List<Quadrature.Point> points = part.quadrature(piece);
        for (int k = 0; k < points.size(); k++) {
            if (points.get(k).xi() == xi && points.get(k).eta() == eta) {
                double[] own = new double[points.size()];
                own[k] = 1;
                return own;
            }
        }
        if (fit == null) {
            fit = new PolynomialProjection(
                    rule.positions(),
                    rule.volumes(),
                    Math.max(1, part.basis().degree(index) - 1),
                    position -> new double[0]);
        }
        return fit.weights(sample.position());
    }

    private Vector value(double[] local) {
        if (local == null) {
            return Vector.ZERO;
        }
        double x = 0;
        double y = 0;
        for (int i = 0; i < sample.count(); i++) {
            x += sample.value(i) * local[2 * i];
            y += sample.value(i) * local[2 * i + 1];
        }
        return new Vector(x, y);
    }
}
