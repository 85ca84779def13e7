package org.kerf.core.run;

import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;

/** The points at which the fields of one piece are sampled, with all that is the same there at every step. */
final class PieceSites {
    private final int cell;
    private final int zone;
    private final Tiling tiling;
    /** Where the stress of each point is read. */
    private final Vector[] inner;

    private final Vector[] positions;
    /** For each point the function whose node it is, or -1. */
    private final int[] nodes;
    /** Null unless the piece is plainly elastic. */
    private final ElasticSites elastic;

    /** Takes the tiling of some other piece, which most share, or null. */
    PieceSites(BodyPart part, int index, Tiling likely, Sample sample) {
        Basis basis = part.basis();
        Piece piece = basis.piece(index);
        cell = piece.cell();
        zone = part.zone(piece);
        List<List<Vector>> tiles = piece.tiles();
        tiling = likely != null && likely.tiles() == tiles ? likely : Tiling.of(tiles);
        int[] functions = piece.functions();
        boolean enriched = false;
        for (int function : functions) {
            enriched |= basis.isSingular(function);
        }
        inner = tiling.parents().clone();
        positions = new Vector[inner.length];
        nodes = new int[inner.length];
        ElasticSites made = ElasticSites.suit(part) ? new ElasticSites(part, functions, inner.length) : null;
        for (int site = 0; site < inner.length; site++) {
            piece.evaluate(inner[site].x(), inner[site].y(), sample);
            positions[site] = sample.position();
            nodes[site] = nodeAt(basis, functions, sample);
            if (made != null) {
                made.setCorner(site, sample);
            }
            // Stress is infinite at a tip, and in a cell that is drawn to a point; so read it a little way in.
            if (enriched || !(sample.jacobian() > 0)) {
                inner[site] = inner[site].toward(tiling.middles()[site], 0.05);
                piece.evaluate(inner[site].x(), inner[site].y(), sample);
            }
            if (made != null && !made.setInner(site, sample, part.law(piece, sample))) {
                made = null;
            }
        }
        elastic = made;
    }

    private static int nodeAt(Basis basis, int[] functions, Sample sample) {
        for (int i = 0; i < sample.count(); i++) {
            if (Math.abs(sample.value(i) - 1) < 1e-12 && basis.role(functions[i]) != Basis.Role.ENRICHED) {
                return functions[i];
            }
        }
        return -1;
    }

    int cell() {
        return cell;
    }

    int zone() {
        return zone;
    }

    Tiling tiling() {
        return tiling;
    }

    int count() {
        return nodes.length;
    }

    Vector inner(int site) {
        return inner[site];
    }

    Vector position(int site) {
        return positions[site];
    }

    int node(int site) {
        return nodes[site];
    }

    /** Null unless the piece is plainly elastic. */
    ElasticSites elastic() {
        return elastic;
    }
}
