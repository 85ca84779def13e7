package org.kerf.core.run;

import java.util.List;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Incidence;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;

/** The largest displacement of a step, over the corners of the tiles, which for a Lagrange element are its nodes. */
public record LargestDisplacement(double size, Vector at) {
    private static final int RUN = 1024;

    /** Functions that sum to one have magnitudes that sum to far less than this: Lebesgue's constant. */
    private static final double OVERSHOOT = 32;

    static LargestDisplacement of(Solution step) {
        LargestDisplacement largest = new LargestDisplacement(-1, Vector.ZERO);
        double[] unknowns = step.state().displacement();
        for (Part each : step.structure().parts()) {
            BodyPart part = (BodyPart) each;
            int count = part.basis().pieceCount();
            int likely = likeliest(part, unknowns);
            double known = of(part, likely, likely + 1, unknowns, 0).size;
            LargestDisplacement[] runs = new LargestDisplacement[(count + RUN - 1) / RUN];
            // The steps of a cancelled run are still reported.
            step.structure()
                    .workers()
                    .forEachBrief(
                            runs.length,
                            run -> runs[run] = of(part, run * RUN, Math.min(count, (run + 1) * RUN), unknowns, known));
            for (LargestDisplacement run : runs) {
                largest = run.size > largest.size || Double.isNaN(run.size) ? run : largest;
            }
        }
        return largest;
    }

    /** Of a sample of the pieces, that whose first function moves most. */
    private static int likeliest(BodyPart part, double[] unknowns) {
        int likeliest = 0;
        double most = 0;
        for (int piece = 0;
                piece < part.basis().pieceCount();
                piece += 1 + part.basis().pieceCount() / RUN) {
            int x = part.unknown(part.incidence().function(part.incidence().firstFunction(piece)), 0);
            double square = unknowns[x] * unknowns[x] + unknowns[x + 1] * unknowns[x + 1];
            likeliest = square > most ? piece : likeliest;
            most = Math.max(most, square);
        }
        return likeliest;
    }

    /** Whether the coefficients of a piece show that it moves less than this everywhere. */
    private static boolean staysBelow(BodyPart part, int piece, double[] unknowns, double size) {
        Incidence incidence = part.incidence();
        int offset = part.unknown(0, 0);
        int end = incidence.firstFunction(piece + 1);
        int first = offset + 2 * incidence.function(incidence.firstFunction(piece));
        double x = unknowns[first];
        double y = unknowns[first + 1];
        double room = (0.999999 * size - Math.sqrt(x * x + y * y)) / OVERSHOOT;
        for (int k = incidence.firstFunction(piece); k < end; k++) {
            int function = incidence.function(k);
            if (!(Math.abs(unknowns[offset + 2 * function] - x) + Math.abs(unknowns[offset + 2 * function + 1] - y)
                            < room)
                    || incidence.isEnriched(function)) {
                return false;
            }
        }
        return true;
    }

    /** Over some pieces, but for those that stay below a size that is known. It is negative if none is left. */
    private static LargestDisplacement of(BodyPart part, int from, int to, double[] unknowns, double known) {
        Sample sample = new Sample();
        double largest = -1;
        Vector at = Vector.ZERO;
        for (int index = from; index < to; index++) {
            if (staysBelow(part, index, unknowns, known)) {
                continue;
            }
            Piece piece = part.basis().piece(index);
            for (List<Vector> tile : piece.tiles()) {
                for (Vector corner : tile) {
                    piece.evaluate(corner.x(), corner.y(), sample);
                    Vector moved = part.interpolate(piece, sample, unknowns);
                    if (moved.dot(moved) > largest || Double.isNaN(moved.dot(moved))) {
                        largest = moved.dot(moved);
                        at = sample.position();
                    }
                }
            }
        }
        return new LargestDisplacement(largest < 0 ? -1 : Math.sqrt(largest), at);
    }
}
