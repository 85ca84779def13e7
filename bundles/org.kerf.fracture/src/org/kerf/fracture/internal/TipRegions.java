package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Space;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.IntList;

/** Chooses how far round a tip the integrals reach, and says when the mesh leaves them too little room. */
final class TipRegions {
    private static final double CELLS_WANTED = 12;
    private static final double CELLS_NEEDED = 3;
    private static final double CELLS_NEEDED_AT_LOW_ORDER = 12;

    private TipRegions() {}

    static FracturePostProcessor.TipRegion around(
            Tip tip, Part part, Structure structure, Arguments output, boolean tellOfShrinking) {
        return around(tip, part, structure, output, tellOfShrinking, false);
    }

    /** Where K has an error bar, that judges the cells, unless they are too large even for it. */
    static FracturePostProcessor.TipRegion around(
            Tip tip, Part part, Structure structure, Arguments output, boolean tellOfShrinking, boolean bounded) {
        return around(tip, part, structure, output::warn, tellOfShrinking ? output::notice : notice -> {}, bounded);
    }

    static FracturePostProcessor.TipRegion around(
            Tip tip,
            Part part,
            Structure structure,
            Consumer<String> warnings,
            Consumer<String> notices,
            boolean bounded) {
        List<Part.Site> sites = part.locate(tip.position());
        Basis basis = part.basis();
        double size = sites.stream()
                .mapToDouble(site -> basis.piece(site.piece()).size())
                .max()
                .orElseThrow();
        double clearance = tip.clearance(part.boundary(), part.cracks(), structure.concentratedPoints(part));
        if (clearance <= part.boundary().tolerance()) {
            throw new InputException(
                    "a force or support acts at the " + tip + ", where K then has no meaning; move it off the tip");
        }
        TipSides sides = TipSides.of(part, tip);
        if (sides.isStepped()) {
            throw new InputException("the thickness jumps along the line of the " + tip
                    + ", where K then has no meaning; give both regions one thickness");
        }
        double drawn = part.shape()
                .regions()
                .map(regions -> tip.distanceToInterface(regions, part.boundary()))
                .orElse(clearance);
        // An interface bounds the domain as a surface does, wherever a cell fits between it and the tip.
        clearance = drawn >= size ? Math.min(clearance, drawn) : clearance;
        // The integrals account for a kink, but are more accurate without its singularity.
        double room = 0.9
                * (tip.straightLength() >= CELLS_NEEDED * size || sides.isOnInterface()
                        ? Math.min(clearance, tip.straightLength())
                        : clearance);

        double smooth = sides.distanceToJump(Math.min(clearance, drawn));
        if (smooth >= Math.min(clearance, CELLS_NEEDED * size)) {
            room = Math.min(room, 0.9 * smooth);
        } else {
            warnings.accept("the material jumps within " + Wording.number(CELLS_NEEDED * size, 2) + " of the " + tip
                    + ", so J is wrong and K is in doubt; use smaller cells there, "
                    + "or if the tip is on the interface do not use K at all");
        }
        // In plastic flow J depends on the domain, and the farthest is the one that tests measure.
        double radius = part.isLinear() ? Math.min(room, (basis.degree() == 1 ? 3 : 1) * CELLS_WANTED * size) : room;
        double needed = clearance / (isLowOrder(part, sites.get(0)) ? CELLS_NEEDED_AT_LOW_ORDER : CELLS_NEEDED);
        IntList near = new IntList();
        double coarsest = Math.max(size, survey(basis, tip, clearance, radius, near));
        if ((bounded ? size > clearance : coarsest > needed) || bendsWithin(tip, size)) {
            warnings.accept("cells of size " + Wording.number(coarsest, 2) + " are too coarse for the " + tip
                    + ", so K may be off by 1% or more; make them "
                    + Wording.number(Math.min(needed, tip.straightLength()) / 2, 2) + " within "
                    + Wording.number(clearance, 2) + " of " + tip.position() + ", or leave the mesh to Kerf");
        }
        if (room < CELLS_WANTED * size / 2 || clearance < tip.branch().length() / 5) {
            notices.accept("the integration domain at the " + tip + " shrinks to a radius of "
                    + Wording.number(radius, 2) + ", to stay clear of a surface, crack, kink, interface or point load");
        }
        return new FracturePostProcessor.TipRegion(
                part, tip, radius, size, Arrays.stream(near.toArray()).boxed().toList(), sites.get(0));
    }

    /** Whether the crack turns by more than a degree so near its tip. The points of a smooth curve do no harm. */
    private static boolean bendsWithin(Tip tip, double distance) {
        List<Vector> wake = tip.wake();
        return IntStream.range(1, wake.size() - 1)
                .takeWhile(k -> wake.get(k).distance(tip.position()) < distance)
                .anyMatch(
                        k -> Math.abs(tip.direction().angleTo(wake.get(k).minus(wake.get(k + 1)))) > Math.toRadians(1));
    }

    /**
     * Lists the pieces that come within the radius, and gives the mean size within the clearance, weighted by area.
     * Stiff cells anywhere in the tip's field lower K on every domain alike, unseen by the spread.
     */
    private static double survey(Basis basis, Tip tip, double clearance, double radius, IntList near) {
        double areas = 0;
        double squares = 0;
        for (int index = 0; index < basis.pieceCount(); index++) {
            Piece piece = basis.piece(index);
            Box bounds = piece.bounds();
            if (bounds.centre().distance(tip.position()) < clearance) {
                double size = piece.size();
                areas += size * size;
                squares += size * size * (size * size);
            }
            if (bounds.distance(tip.position()) < radius) {
                near.add(index);
            }
        }
        return areas == 0 ? 0 : Math.sqrt(squares / areas);
    }

    /** Whether stress, or the pressure that a cure for locking leaves, is constant in a cell. */
    private static boolean isLowOrder(Part part, Part.Site site) {
        Piece piece = part.basis().piece(site.piece());
        boolean cured = part.space() != Space.PLANE_STRESS
                && part.law(piece, piece.sample(site.parent())).elasticity().isNearlyIncompressible();
        return part.basis().degree(site.piece()) == 1 || cured && piece.dilatationDegree() == 0;
    }
}
