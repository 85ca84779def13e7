package org.kerf.core.run;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;

/** What the frames of one part share. */
final class PartSites {
    private final BodyPart part;
    /** Empty if they are not kept. Threads that race make equal ones. */
    private final PieceSites[] kept;

    private final List<Vector> jumpNodes = new ArrayList<>();
    private final List<Vector> tipNodes = new ArrayList<>();

    /** The sites of the pieces are kept if further frames are likely, and there is room. */
    PartSites(BodyPart part, boolean again) {
        this.part = part;
        Basis basis = part.basis();
        Piece first = basis.piece(0);
        double bytes = (double) basis.pieceCount()
                * Tiling.of(first.tiles()).parents().length
                * (150 + (ElasticSites.suit(part) ? 40 * first.functions().length : 0));
        kept = new PieceSites[again && bytes < Runtime.getRuntime().maxMemory() / 32 ? basis.pieceCount() : 0];
        for (int function = 0; function < basis.functionCount(); function++) {
            if (basis.role(function) == Basis.Role.SPLIT) {
                jumpNodes.add(basis.anchor(function));
            }
            if (basis.isSingular(function)) {
                tipNodes.add(basis.anchor(function));
            }
        }
    }

    BodyPart part() {
        return part;
    }

    /** Takes the tiling of some other piece, or null, and a sample to work in. */
    PieceSites of(int index, Tiling likely, Sample sample) {
        if (kept.length == 0) {
            return new PieceSites(part, index, likely, sample);
        }
        PieceSites sites = kept[index];
        if (sites == null) {
            sites = new PieceSites(part, index, likely, sample);
            kept[index] = sites;
        }
        return sites;
    }

    List<Vector> jumpNodes() {
        return jumpNodes;
    }

    List<Vector> tipNodes() {
        return tipNodes;
    }
}
