package org.kerf.core.internal.assembly;

import java.util.Arrays;
import java.util.Map;
import org.kerf.core.basis.CellMatrix;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.MaterialPoint;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.solve.LoadTime;
import org.kerf.core.solve.State;
import org.kerf.numerics.Vectors;

/** What the material of a piece answers to a displacement: its force, its stiffness, and the state that it reaches. */
final class CellResponse {
    private static final double[] NONE = {};

    private final BodyPart part;
    private final int index;
    private final IntegrationPoints rule;
    private final Environment.Local[] given;
    private final double[] displacement;
    private final Kinematics kinematics;
    private final Stress[] stresses;
    private final Tangent[] tangents;
    private double[][] history;
    private double[] parameters = NONE;

    /** Takes all unknowns. The material has yet to answer. */
    CellResponse(BodyPart atRest, int index, double[] unknowns, Environment environment) {
        this.index = index;
        part = atRest.in(environment);
        rule = part.rule(index);
        displacement = part.gather(rule.functions(), unknowns);
        given = environment.atPoints(part, index, rule);
        kinematics = new Kinematics(part, rule, displacement, given);
        stresses = new Stress[rule.size()];
        tangents = new Tangent[rule.size()];
    }

    /** Asks the material. An empty history stands for all zeros. */
    CellResponse from(State converged, LoadTime time) {
        double[][][] kept = converged.history().get(part.number());
        double[][] before = kept.length == 0 ? null : kept[index];
        double step = Math.max(0, time.time() - converged.time().time());
        MaterialPoint[] points = new MaterialPoint[rule.size()];
        for (int k = 0; k < points.length; k++) {
            points[k] = new MaterialPoint(
                    rule.positions()[k],
                    kinematics.gradient(k),
                    part.isLarge(),
                    time.time(),
                    step,
                    given.length == 0 ? Map.of() : given[k].fields());
        }
        history = new double[points.length][];
        if (rule.parameterCount() > 0) {
            double[][] earlier = converged.parameters().get(part.number());
            new Condensation(rule, stresses, tangents)
                    .balance(
                            earlier.length == 0 ? new double[rule.parameterCount()] : earlier[index],
                            trial -> respond(points, before, trial));
        } else {
            respond(points, before, NONE);
        }
        // States share a history that has not changed.
        history = before != null && isSame(before) ? before : history;
        return this;
    }

    /** Takes the answer that the material gave to this displacement before. That serves the stiffness alone. */
    CellResponse from(KeptResponses kept) {
        kept.recall(index, stresses, tangents);
        return this;
    }

    void keepIn(KeptResponses kept) {
        kept.keep(index, stresses, tangents);
    }

    private boolean isSame(double[][] before) {
        for (int k = 0; k < before.length; k++) {
            if (!Arrays.equals(before[k], history[k])) {
                return false;
            }
        }
        return true;
    }

    private void respond(MaterialPoint[] points, double[][] before, double[] trial) {
        parameters = trial;
        for (int k = 0; k < points.length; k++) {
            MaterialLaw law = rule.laws()[k];
            history[k] = PointResponse.blank(part.space(), law);
            MaterialLaw.Response response = PointResponse.of(
                            part.space(),
                            law,
                            points[k],
                            kinematics.strain(k, trial),
                            before == null ? PointResponse.blank(part.space(), law) : before[k],
                            history[k])
                    .response();
            stresses[k] = response.stress();
            tangents[k] = response.tangent();
        }
    }

    double[][] history() {
        return history;
    }

    double[] parameters() {
        return parameters;
    }

    /** Adds its force to that on all unknowns. */
    void addForce(double[] all) {
        part.add(rule.functions(), force(), all);
    }

    private double[] force() {
        if (rule.form() instanceof CellMatrix own) {
            return Vectors.sum(
                    Arrays.stream(own.stiffness())
                            .mapToDouble(row -> Vectors.dot(row, displacement))
                            .toArray(),
                    -1,
                    EigenstrainForce.of(part, index, rule, given));
        }
        return kinematics.force(stresses);
    }

    /** Fills the lower triangle of the symmetric part of the stiffness for a sign of 1, and of the skew part for -1. */
    void fillStiffness(int sign, double[][] local) {
        if (rule.form() instanceof CellMatrix own) {
            double[][] matrix = own.stiffness();
            for (int row = 0; sign > 0 && row < local.length; row++) {
                System.arraycopy(matrix[row], 0, local[row], 0, row + 1);
            }
            return;
        }
        if (rule.parameterCount() > 0) {
            new Condensation(rule, stresses, tangents).fillStiffness(kinematics, part.isSymmetric(), sign, local);
        } else if (!part.isSymmetric()) {
            kinematics.addStiffness(Condensation.parts(tangents, sign), local);
        } else if (sign > 0) {
            kinematics.addStiffness(tangents, local);
        }
        if (sign > 0 && part.isLarge()) {
            kinematics.addStressStiffness(stresses, local);
        }
    }
}
