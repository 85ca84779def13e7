package org.kerf.core.internal.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.FiniteStrain;
import org.kerf.core.internal.assembly.IntegrationPoints;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.solve.Solution;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;

/**
 * Warns where the cells of a finite-strain body are too distorted to trust. A uniform stretch of any size is exact, so
 * the measure is how far the deformation at a quadrature point is from the mean of its cell.
 */
final class CellDistortion {
    /** The most that a point may be stretched or squeezed beyond the mean of its cell. */
    private static final double STRETCH = 1.5;

    /** Cells at a sharp corner distort on any mesh, so they may do this part of the body's work. */
    private static final double WORK = 0.02;

    private CellDistortion() {}

    /** It tells whether it has warned. */
    static boolean check(Solution solution, BodyPart part) {
        double[] displacement = solution.state().displacement();
        double[] stretches = solution.structure()
                .workers()
                .map(part.basis().pieceCount(), index -> stretch(part, part.rule(index), displacement));
        if (Vectors.largest(stretches) <= STRETCH) {
            return false;
        }
        double[] work = solution.integrals(
                part, state -> state.strainEnergy() + state.response().plasticWork());
        int[] distorted = IntStream.range(0, work.length)
                .filter(index -> stretches[index] > STRETCH)
                .toArray();
        double share =
                Arrays.stream(distorted).mapToDouble(index -> work[index]).sum()
                        / Arrays.stream(work).sum();
        if (!(share > WORK)) {
            return false;
        }
        int worst = Arrays.stream(distorted)
                .boxed()
                .max(Comparator.comparingDouble(index -> work[index]))
                .orElseThrow();
        part.body()
                .values()
                .warn("from time " + Wording.number(solution.time(), 4) + " cells of '" + part.name()
                        + "' are too distorted to trust, as near "
                        + Vector.mean(List.of(part.rule(worst).positions()))
                        + " at rest, and they hold " + Wording.number(100 * share, 2)
                        + "% of its work; use smaller cells there, or round a sharp corner");
        return true;
    }

    /** The largest principal stretch, or its inverse, of F over the cell's mean F, in the plane. */
    private static double stretch(BodyPart part, IntegrationPoints rule, double[] displacement) {
        // The strain at a crack's tip has no limit.
        if (part.basis().isSingular(rule.functions()[rule.functions().length - 1])) {
            return 1;
        }
        double[] local = part.gather(rule.functions(), displacement);
        List<Gradient> gradients = IntStream.range(0, rule.size())
                .mapToObj(k -> rule.slopes(k).gradient(local))
                .toList();
        Gradient mean = new Gradient(
                Vector.mean(gradients.stream().map(Gradient::byX).toList()),
                Vector.mean(gradients.stream().map(Gradient::byY).toList()),
                0);
        Gradient back = FiniteStrain.inverse(mean);
        double most = 1;
        for (Gradient gradient : gradients) {
            Vector first = gradient.carry(back.carry(new Vector(1, 0)));
            Vector second = gradient.carry(back.carry(new Vector(0, 1)));
            double turning = first.plus(second.right()).length() / 2;
            double shearing = first.minus(second.right()).length() / 2;
            most = Math.max(most, Math.max(turning + shearing, 1 / Math.max(0, turning - shearing)));
        }
        return most;
    }
}
