package org.kerf.core.internal.assembly;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.solve.Part;

/** Finds the pieces at a point. Runs of pieces share a box, so that most are never looked at. */
final class PieceLocator {
    private static final int RUN = 128;

    private final Basis basis;
    private final Box[] runs;

    PieceLocator(Basis basis) {
        this.basis = basis;
        runs = new Box[(basis.pieceCount() + RUN - 1) / RUN];
        Arrays.setAll(runs, run -> {
            Extent extent = new Extent();
            for (int index = run * RUN; index < end(run); index++) {
                extent.add(basis.piece(index).bounds());
            }
            return extent.box();
        });
    }

    List<Part.Site> locate(Vector point) {
        // The mesh's own boundary may stand off the exact one, so the nearest pieces count, however far.
        Map<Part.Site, Double> misses = new LinkedHashMap<>();
        for (double reach = 0;
                misses.isEmpty() && reach < Double.POSITIVE_INFINITY;
                reach = reach == 0 ? 0.5 : 4 * reach) {
            for (int run = 0; run < runs.length; run++) {
                if (reaches(runs[run], point, reach)) {
                    search(run, point, reach, misses);
                }
            }
        }
        Part.Site nearest = Collections.min(misses.keySet(), Comparator.comparing(misses::get));
        double limit = misses.get(nearest) + 1e-8 * basis.piece(nearest.piece()).size() + point.roundOff();
        return misses.keySet().stream()
                .filter(site -> misses.get(site) <= limit)
                .toList();
    }

    private void search(int run, Vector point, double reach, Map<Part.Site, Double> misses) {
        for (int index = run * RUN; index < end(run); index++) {
            Piece piece = basis.piece(index);
            if (reaches(piece.bounds(), point, reach)) {
                Vector parent = piece.parentOf(point);
                if (piece.holds(parent)) {
                    misses.put(
                            new Part.Site(index, parent),
                            piece.sample(parent).position().distance(point));
                }
            }
        }
    }

    private static boolean reaches(Box bounds, Vector point, double reach) {
        return bounds.distance(point) <= (reach + 1e-6) * bounds.diagonal();
    }

    private int end(int run) {
        return Math.min(basis.pieceCount(), (run + 1) * RUN);
    }
}
