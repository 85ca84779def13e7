package org.kerf.fracture.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Tip;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Structure;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/** Chooses how far round a tip the integrals reach, and says when the mesh leaves them too little room. */
final class TipRegions {
    private static final double CELLS_WANTED = 12;
    private static final double CELLS_NEEDED = 3;

    private TipRegions() {}

    static FracturePostProcessor.TipRegion around(Tip tip, Part part, Structure structure, Arguments output) {
        List<Part.Site> sites = part.locate(tip.position());
        Basis basis = part.basis();
        double size = sites.stream().mapToDouble(site -> basis.piece(site.piece()).size()).max().orElseThrow();
        double clearance = tip.clearance(part.boundary(), part.cracks(), structure.concentratedPoints(part));
        if (clearance <= part.boundary().tolerance()) {
            throw new InputException("a force or support acts at the " + tip + ", where K then has no meaning; move it off the tip");
        }
        // The integrals account for a kink, but are more accurate without its singularity.
        double room = 0.9 * (tip.straightLength() >= CELLS_NEEDED * size ? Math.min(clearance, tip.straightLength()) : clearance);
        double radius = Math.min(room, CELLS_WANTED * size);
        double needed = clearance / (basis.degree() == 1 ? 12 : CELLS_NEEDED);
        if (size > needed || tip.straightLength() < size) {
            output.warn("cells of size " + Wording.number(size, 2) + " are too coarse for the " + tip + ", so K may be off by 1% or more; make them " + Wording.number(Math.min(needed, tip.straightLength()) / 2, 2) + " near " + tip.position() + ", or leave the mesh to Kerf");
        }
        if (room < CELLS_WANTED * size / 2 || clearance < tip.branch().length() / 5) {
            output.notice("the integration domain at the " + tip + " shrinks to a radius of " + Wording.number(radius, 2) + ", to stay clear of a surface, crack, kink or point load");
        }
        List<Integer> pieces = IntStream.range(0, basis.pieceCount()).filter(piece -> basis.piece(piece).bounds().distance(tip.position()) < radius).boxed().toList();
        return new FracturePostProcessor.TipRegion(part, tip, radius, size, pieces, sites.get(0));
    }
}
