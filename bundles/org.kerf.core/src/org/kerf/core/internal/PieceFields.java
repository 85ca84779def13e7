package org.kerf.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;

/** A solution on one piece, read through the same kinematics and materials that it was solved with. */
final class PieceFields implements Solution.Fields {
    private final BodyPart part;
    private final Piece piece;
    private final Kinematics kinematics;
    private final double[] displacement;
    private final double[] velocity;
    private final double[] acceleration;
    private final double[][] history;

    PieceFields(Step step, BodyPart part, int index) {
        this.part = part;
        piece = part.basis().piece(index);
        kinematics = new Kinematics(part, piece);
        displacement = kinematics.gather(step.state().displacement());
        velocity = step.kinetics()
                .map(rates -> kinematics.gather(rates.velocity()))
                .orElse(null);
        acceleration = step.kinetics()
                .map(rates -> kinematics.gather(rates.acceleration()))
                .orElse(null);
        double[][][] ofPart =
                step.state().history().get(step.structure().bodyParts().indexOf(part));
        history = ofPart.length == 0 ? null : ofPart[index];
    }

    @Override
    public PointState at(double xi, double eta) {
        kinematics.moveTo(xi, eta);
        MaterialLaw law = kinematics.law();
        double[] scratch = new double[law.historyLength()];
        PointResponse answer = PointResponse.of(
                part.space(),
                law,
                kinematics.strain(displacement),
                history == null ? new double[scratch.length] : nearestHistory(new Vector(xi, eta)),
                scratch);
        return state(displacement, law, answer);
    }

    @Override
    public List<PointState> units(Vector parent) {
        kinematics.moveTo(parent.x(), parent.y());
        MaterialLaw law = kinematics.law();
        Tangent tangent = law.elasticity().tangent();
        double thinning = law.elasticity().poisson() / (law.elasticity().poisson() - 1);
        Sample sample = kinematics.sample();
        double[][] rows = kinematics.rows();
        List<PointState> units = new ArrayList<>();
        for (int j = 0; j < displacement.length; j++) {
            Vector axis = new Vector(1 - j % 2, j % 2);
            Strain strain = new Strain(
                    rows[0][j],
                    rows[1][j],
                    part.space() == Space.PLANE_STRESS ? thinning * (rows[0][j] + rows[1][j]) : rows[2][j],
                    rows[3][j] / 2);
            units.add(new PointState(
                    sample.position(),
                    sample.jacobian(),
                    axis.times(sample.value(j / 2)),
                    Vector.ZERO,
                    Vector.ZERO,
                    new Gradient(
                            axis.times(sample.xSlope(j / 2)), axis.times(sample.ySlope(j / 2)), kinematics.hoop(j)),
                    strain,
                    law,
                    new MaterialLaw.Response(law.elasticity().stress(strain), tangent, 0, 0)));
        }
        return units;
    }

    private PointState state(double[] local, MaterialLaw law, PointResponse answer) {
        return new PointState(
                kinematics.sample().position(),
                kinematics.sample().jacobian(),
                kinematics.displacement(local),
                velocity == null ? Vector.ZERO : kinematics.displacement(velocity),
                acceleration == null ? Vector.ZERO : kinematics.displacement(acceleration),
                kinematics.gradient(local),
                answer.strain(),
                law,
                answer.response());
    }

    private double[] nearestHistory(Vector parent) {
        List<Quadrature.Point> rule = part.quadrature(piece);
        return history[
                IntStream.range(0, rule.size())
                        .boxed()
                        .min(Comparator.comparingDouble(k -> parent.distance(
                                new Vector(rule.get(k).xi(), rule.get(k).eta()))))
                        .orElseThrow()];
    }
}
