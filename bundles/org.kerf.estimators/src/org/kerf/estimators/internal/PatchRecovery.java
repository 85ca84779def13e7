package org.kerf.estimators.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.PieceField;
import org.kerf.core.output.Recovery;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Structure;
import org.kerf.numerics.NormalEquations;

/**
 * Superconvergent patch recovery (Zienkiewicz and Zhu, 1992): a least-squares fit at the best points round each corner.
 */
public final class PatchRecovery implements Recovery {
    private static final int MOST_RINGS = 3;
    private static final int CELLS_INSIDE = 4;

    private record Reading(Vector position, double area, double[] values) {}

    @Override
    public PieceField smooth(Structure structure, Part part, PieceField raw) {
        Reading[][] readings = new Reading[part.basis().pieceCount()][];
        structure.workers().forEachSmall(readings.length, piece -> readings[piece] = read(part, piece, raw.on(piece)));
        Patches patches = new Patches(part);
        Local[] locals = new Local[patches.all().size()];
        structure
                .workers()
                .forEachSmall(
                        locals.length,
                        k -> locals[k] = fit(part, patches, patches.all().get(k), readings));
        return Local.blend(patches, locals);
    }

    /** The reduced rule's points in a plain cell; in one that a crack has changed, all of its own. */
    private static Reading[] read(Part part, int index, Function<Vector, double[]> raw) {
        Piece piece = part.basis().piece(index);
        boolean plain = Arrays.stream(piece.functions())
                .noneMatch(function ->
                        part.basis().isSingular(function) || part.basis().role(function) == Basis.Role.SPLIT);
        return (plain ? piece.shape().rule(2 * part.basis().degree(index) - 2) : piece.quadrature(0))
                .stream()
                        .map(point -> {
                            Vector parent = new Vector(point.xi(), point.eta());
                            Sample sample = piece.sample(parent);
                            return new Reading(
                                    sample.position(), point.weight() * sample.jacobian(), raw.apply(parent));
                        })
                        .toArray(Reading[]::new);
    }

    /** A patch on the boundary, or one with too few points, borrows from its neighbours. */
    private static Local fit(Part part, Patches patches, Patches.Patch patch, Reading[][] readings) {
        int[] pieces = patch.pieces().length < CELLS_INSIDE ? patches.widened(patch.pieces()) : patch.pieces();
        for (int ring = 1; ; ring++) {
            Expansion expansion = Expansion.over(part, patch.corner(), pieces);
            List<Reading> points = Arrays.stream(pieces)
                    .mapToObj(piece -> readings[piece])
                    .flatMap(Arrays::stream)
                    .toList();
            NormalEquations equations = new NormalEquations(expansion.count(), points.get(0).values.length);
            points.forEach(point -> equations.add(expansion.at(point.position), point.values, point.area));
            NormalEquations.Fit fit = equations.solve();
            if (ring == MOST_RINGS
                    || fit.sound() >= expansion.polynomials() && 4 * points.size() > 5 * expansion.count()) {
                return new Local(expansion, fit.coefficients());
            }
            pieces = patches.widened(pieces);
        }
    }
}
