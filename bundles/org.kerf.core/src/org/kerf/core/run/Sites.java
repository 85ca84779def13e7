package org.kerf.core.run;

import java.util.List;
import java.util.Optional;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;

/** The points at which the fields of a run of pieces are sampled, with all that is the same there at every step. */
final class Sites {
    /** The pieces of a run; the last run of a part has fewer. */
    static final int PIECES = 256;

    private final int firstPiece;
    private final Tiling[] tilings;
    /** The first site of each piece, and the count of all. */
    private final int[] starts;
    /** Four sites for each tile; a triangle's last is -1. */
    private final int[] corners;
    /** That of each tile. */
    private final int[] cells;

    private final int[] zones;
    /** For each site the function whose node it is, or -1. */
    private final int[] nodes;
    /** x and y of each site. */
    private final double[] positions;
    /** Where the stress of a site is read, if not at the site itself. */
    private final Vector[] inner;

    private final Optional<ElasticSites> elastic;

    Sites(BodyPart part, int firstPiece) {
        this.firstPiece = firstPiece;
        Piece[] pieces = new Piece[Math.min(PIECES, part.basis().pieceCount() - firstPiece)];
        tilings = new Tiling[pieces.length];
        starts = new int[pieces.length + 1];
        int tiles = 0;
        int terms = 0;
        for (int k = 0; k < pieces.length; k++) {
            pieces[k] = part.basis().piece(firstPiece + k);
            List<List<Vector>> own = pieces[k].tiles();
            tilings[k] = k > 0 && tilings[k - 1].tiles() == own ? tilings[k - 1] : Tiling.of(own);
            starts[k + 1] = starts[k] + tilings[k].parents().length;
            tiles += own.size();
            terms += tilings[k].parents().length * pieces[k].functions().length;
        }
        corners = new int[4 * tiles];
        cells = new int[tiles];
        nodes = new int[starts[pieces.length]];
        zones = new int[nodes.length];
        positions = new double[2 * nodes.length];
        inner = new Vector[nodes.length];
        ElasticSites map = ElasticSites.suit(part) ? new ElasticSites(part, nodes.length, terms) : null;
        Sample sample = new Sample();
        int tile = 0;
        for (int k = 0; k < pieces.length; k++) {
            tile = addTiles(k, pieces[k].cell(), tile);
            addSites(k, part, pieces[k], sample, map);
        }
        elastic = Optional.ofNullable(map).filter(ElasticSites::isHookes);
    }

    /** Returns the next piece's first tile. */
    private int addTiles(int k, int cell, int firstTile) {
        int[] own = tilings[k].corners();
        for (int corner = 0; corner < own.length; corner++) {
            corners[4 * firstTile + corner] = own[corner] < 0 ? -1 : starts[k] + own[corner];
            cells[firstTile + corner / 4] = cell;
        }
        return firstTile + own.length / 4;
    }

    private void addSites(int k, BodyPart part, Piece piece, Sample sample, ElasticSites map) {
        int zone = part.zone(piece);
        int[] functions = piece.functions();
        boolean enriched = false;
        for (int function : functions) {
            enriched |= part.basis().isSingular(function);
        }
        for (int site = starts[k]; site < starts[k + 1]; site++) {
            Vector parent = parent(k, site);
            piece.evaluate(parent.x(), parent.y(), sample);
            zones[site] = zone;
            nodes[site] = nodeAt(part.basis(), functions, sample);
            positions[2 * site] = sample.position().x();
            positions[2 * site + 1] = sample.position().y();
            if (map != null) {
                map.setCorner(site, functions, sample);
            }
            // Stress is infinite at a tip, and in a cell that is drawn to a point; so read it a little way in.
            if (enriched || !(sample.jacobian() > 0)) {
                inner[site] = parent.toward(tilings[k].middles()[site - starts[k]], 0.05);
                piece.evaluate(inner[site].x(), inner[site].y(), sample);
            }
            if (map != null) {
                map.setInner(site, sample, part.law(piece, sample));
            }
        }
    }

    private static int nodeAt(Basis basis, int[] functions, Sample sample) {
        for (int i = 0; i < sample.count(); i++) {
            if (Math.abs(sample.value(i) - 1) < 1e-12 && basis.role(functions[i]) != Basis.Role.ENRICHED) {
                return functions[i];
            }
        }
        return -1;
    }

    int pieceCount() {
        return tilings.length;
    }

    /** The index in its part of a piece of this run. */
    int piece(int k) {
        return firstPiece + k;
    }

    Tiling tiling(int k) {
        return tilings[k];
    }

    /** The sites of a piece go from its start to that of the next. */
    int start(int k) {
        return starts[k];
    }

    /** Where a site lies in its piece. */
    Vector parent(int k, int site) {
        return tilings[k].parents()[site - starts[k]];
    }

    /** Where its stress is read. */
    Vector inner(int k, int site) {
        return inner[site] == null ? parent(k, site) : inner[site];
    }

    int[] corners() {
        return corners;
    }

    int[] cells() {
        return cells;
    }

    int[] zones() {
        return zones;
    }

    int[] nodes() {
        return nodes;
    }

    double[] positions() {
        return positions;
    }

    /** Present if all the pieces are plainly elastic. */
    Optional<ElasticSites> elastic() {
        return elastic;
    }
}
