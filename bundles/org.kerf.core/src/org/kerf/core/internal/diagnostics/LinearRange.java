package org.kerf.core.internal.diagnostics;

import java.util.List;
import org.kerf.core.job.Job;
import org.kerf.core.job.Values;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/** Warns where a linear body is strained or turned beyond small-strain theory, as it is after a slip in the units. */
final class LinearRange implements Watch {
    private static final double SMALL = 0.1;

    /** Strain has no limit at a sharp corner, so a small part of the volume is allowed any. */
    private static final double VOLUME = 0.02;

    /** A model with no units and a modulus under this is dimensionless, and its strain has no size. */
    private static final double ORDER_ONE = 5;

    private static final int MOST_PIECES = 400;
    private static final int MOST_POINTS = 9;

    private final Job job;

    /** The norm of the displacement that is worth another look: markedly more than at the last. */
    private double due;

    LinearRange(Job job) {
        this.job = job;
    }

    @Override
    public void look(Solution solution) {
        Procedure analysis = job.analysis().value();
        // The last ligament of a growing crack is a hinge.
        if (analysis.has(Capability.LARGE_DISPLACEMENT)
                || analysis.has(Capability.LIMIT_LOAD)
                || analysis.has(Capability.CRACK_GROWTH) && solution.step() > 0) {
            return;
        }
        double size = Vectors.norm(solution.state().displacement());
        if (size > due) {
            double largest = 0;
            for (Part part : solution.structure().parts()) {
                largest = Math.max(largest, part.isLinear() ? check(solution, part) : 0);
            }
            // Strains that are hundreds of times too small to matter can wait for more growth.
            due = size * Math.max(1.2, Math.min(4, SMALL / (50 * largest)));
        }
    }

    /** Returns the largest strain or turn that it saw. */
    private double check(Solution solution, Part part) {
        double largest = 0;
        double volume = 0;
        double strained = 0;
        double turned = 0;
        double modulus = 0;
        int count = part.basis().pieceCount();
        // The golden ratio keeps the sample from following the rows of a grid.
        for (int k = 0; k < Math.min(count, MOST_PIECES); k++) {
            int index = count <= MOST_PIECES ? k : (int) (k * 0.6180339887498949 % 1 * count);
            List<Quadrature.Point> rule = part.quadrature(part.basis().piece(index));
            Solution.Fields fields = solution.on(part, index);
            int stride = 1 + (rule.size() - 1) / MOST_POINTS;
            for (int i = 0; i < rule.size(); i += stride) {
                PointState state = fields.at(rule.get(i).xi(), rule.get(i).eta());
                double share = stride * rule.get(i).weight() * state.jacobian() * part.depth(state.position());
                Strain strain = state.strain().plus(1, state.eigenstrain());
                double principal = Math.abs(strain.xx() + strain.yy()) / 2
                        + Math.hypot((strain.xx() - strain.yy()) / 2, strain.xy());
                volume += share;
                double stretch = Math.max(principal, Math.abs(strain.zz()));
                double turn = Math.abs(state.gradient().byX().y()
                                - state.gradient().byY().x())
                        / 2;
                strained += stretch > SMALL ? share : 0;
                turned += turn > SMALL ? share : 0;
                largest = Math.max(largest, Math.max(stretch, turn));
                modulus = Math.max(modulus, state.law().elasticity().modulus());
            }
        }
        if (job.units().isEmpty() && modulus < ORDER_ONE) {
            return largest;
        }
        Values body = job.body(part.name()).values();
        if (strained > VOLUME * volume) {
            body.warn(Wording.number(100 * strained / volume, 3) + "% of '" + part.name()
                    + "' is strained by more than 10%, which is beyond linear elasticity; check "
                    + "that the stiffness and the loads are in the same units, or for rubber use 'large: true'");
        } else if (turned > VOLUME * volume) {
            body.warn(Wording.number(100 * turned / volume, 3) + "% of '" + part.name()
                    + "' turns by more than 0.1 radians, which a linear analysis gets wrong; check "
                    + "that E and the loads are in the same units, or use 'large: true'");
        }
        return largest;
    }

    @Override
    public void keep(Checkpoint checkpoint) {
        due = checkpoint.keep(due);
    }
}
