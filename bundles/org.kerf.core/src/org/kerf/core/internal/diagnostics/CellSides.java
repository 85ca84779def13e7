package org.kerf.core.internal.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Incidence;

/** What lies across each side of a piece: another piece, or a curve of the boundary. It suits any basis. */
final class CellSides {
    private final Basis basis;
    private final Incidence incidence;

    /** The stretches of the boundary on each piece, with the names of their curves. */
    private final Map<Integer, List<Map.Entry<String, Trace>>> rims = new HashMap<>();

    /** One side of a piece, numbered as its shape numbers them. */
    record Side(int piece, int index) {}

    CellSides(BodyPart part) {
        basis = part.basis();
        incidence = part.incidence();
        basis.edges().forEach((name, traces) -> {
            for (Trace trace : traces) {
                rims.computeIfAbsent(trace.piece(), unused -> new ArrayList<>()).add(Map.entry(name, trace));
            }
        });
    }

    Optional<String> curve(Side side) {
        String curve = null;
        for (Map.Entry<String, Trace> rim : rims.getOrDefault(side.piece, List.of())) {
            if (basis.piece(side.piece)
                            .shape()
                            .side(side.index)
                            .at(0.5)
                            .distance(rim.getValue().span().at(0.5))
                    < 1e-6) {
                curve = rim.getKey();
            }
        }
        return Optional.ofNullable(curve);
    }

    /** The side of another piece that is the same line, which it runs along the other way. */
    Optional<Side> opposite(Side side) {
        Piece own = basis.piece(side.piece);
        Segment span = own.shape().side(side.index);
        Sample middle = own.sample(span.at(0.5));
        int strongest = 0;
        for (int k = 1; k < middle.count(); k++) {
            strongest = middle.value(k) > middle.value(strongest) ? k : strongest;
        }
        int function = own.functions()[strongest];
        double slack = 1e-4 * middle.toSpace(span.to().minus(span.from())).length();
        for (int k = incidence.firstPiece(function); k < incidence.firstPiece(function + 1); k++) {
            Piece other = basis.piece(incidence.piece(k));
            for (int index = 0;
                    other.cell() != own.cell()
                            && index < other.shape().corners().size();
                    index++) {
                Vector parent = other.shape().side(index).at(0.5);
                if (other.holds(parent) && other.sample(parent).position().distance(middle.position()) < slack) {
                    return Optional.of(new Side(incidence.piece(k), index));
                }
            }
        }
        return Optional.empty();
    }
}
