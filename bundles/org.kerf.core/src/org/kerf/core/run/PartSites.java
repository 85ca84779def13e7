package org.kerf.core.run;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;

/** What the frames of one part share. */
final class PartSites {
    private final BodyPart part;
    /** Empty if they are not kept. Threads that race make equal ones. */
    private final Sites[] kept;

    private final List<Vector> jumpNodes = new ArrayList<>();
    private final List<Vector> tipNodes = new ArrayList<>();

    /** The sites of the pieces are kept if further frames are likely, and there is room. */
    PartSites(BodyPart part, boolean again) {
        this.part = part;
        Basis basis = part.basis();
        Piece first = basis.piece(0);
        double bytes = (double) basis.pieceCount()
                * Tiling.of(first.tiles()).parents().length
                * (60 + (ElasticSites.suit(part) ? 44 * first.functions().length : 0));
        kept = new Sites[again && bytes < Runtime.getRuntime().maxMemory() / 32 ? runCount() : 0];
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

    /** How many runs of pieces it has. */
    int runCount() {
        return (part.basis().pieceCount() + Sites.PIECES - 1) / Sites.PIECES;
    }

    Sites of(int run) {
        Sites sites = run < kept.length && kept[run] != null ? kept[run] : new Sites(part, run * Sites.PIECES);
        if (run < kept.length) {
            kept[run] = sites;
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
