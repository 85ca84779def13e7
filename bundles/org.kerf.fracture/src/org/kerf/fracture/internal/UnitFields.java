package org.kerf.fracture.internal;

import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.PointState;

/** What a unit of each variable of a piece makes of the fields at one point. */
final class UnitFields {
    /** Of each unknown: five of the gradient, four of the stress, and two of the force of its acceleration. */
    private static final int FIELDS = 11;

    private final int unknowns;
    private final double[] fields;
    private final Vector[] loads;

    /** Takes the state of each unknown, and the force of each load. */
    UnitFields(List<PointState> units, double density, Vector[] loads) {
        this.loads = loads;
        unknowns = units.size();
        fields = new double[FIELDS * unknowns];
        for (int j = 0; j < unknowns; j++) {
            set(FIELDS * j, units.get(j), density);
        }
    }

    private void set(int at, PointState unit, double density) {
        Gradient gradient = unit.gradient();
        Stress stress = unit.stress();
        fields[at] = gradient.byX().x();
        fields[at + 1] = gradient.byX().y();
        fields[at + 2] = gradient.byY().x();
        fields[at + 3] = gradient.byY().y();
        fields[at + 4] = gradient.hoop();
        fields[at + 5] = stress.xx();
        fields[at + 6] = stress.yy();
        fields[at + 7] = stress.zz();
        fields[at + 8] = 2 * stress.xy();
        fields[at + 9] = -density * unit.displacement().x();
        fields[at + 10] = -density * unit.displacement().y();
    }

    /**
     * Adds a form to a row of coefficients: on the displacements, the accelerations, the loads and the tip's hoop
     * stretch.
     */
    void add(Weights weights, double measure, double[] row) {
        if (weights == Weights.ZERO) {
            return;
        }
        double xx = weights.gradient().byX().x();
        double yx = weights.gradient().byX().y();
        double xy = weights.gradient().byY().x();
        double yy = weights.gradient().byY().y();
        double hoop = weights.gradient().hoop();
        double onXx = weights.stress().xx();
        double onYy = weights.stress().yy();
        double onZz = weights.stress().zz();
        double onXy = weights.stress().xy();
        double across = weights.force().x();
        double up = weights.force().y();
        for (int j = 0; j < unknowns; j++) {
            int at = FIELDS * j;
            double ofGradient = xx * fields[at]
                    + yx * fields[at + 1]
                    + xy * fields[at + 2]
                    + yy * fields[at + 3]
                    + hoop * fields[at + 4];
            double ofStress =
                    onXx * fields[at + 5] + onYy * fields[at + 6] + onZz * fields[at + 7] + onXy * fields[at + 8];
            row[j] += measure * (ofGradient + ofStress);
            row[unknowns + j] += measure * (across * fields[at + 9] + up * fields[at + 10]);
        }
        for (int k = 0; k < loads.length; k++) {
            row[2 * unknowns + k] += measure * weights.force().dot(loads[k]);
        }
        row[row.length - 1] += measure * weights.tipHoop();
    }
}
