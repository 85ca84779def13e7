package org.kerf.elements.nurbs.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.ControlPoint;
import org.kerf.core.geometry.NurbsPatch;
import org.kerf.core.geometry.Surface;
import org.kerf.core.geometry.Vector;

/** A bilinear hat for each crossing of knot lines, on the splines' geometry. */
final class SpanHats implements Basis {
    private final NurbsBasis splines;
    private final Vector[] anchors;

    SpanHats(NurbsBasis splines) {
        this.splines = splines;
        anchors = new Vector[splines.corners().count()];
        for (int index = 0; index < splines.patchCount(); index++) {
            SplinePatch patch = splines.patches().get(index);
            int[] controls = splines.controls().numbers()[index];
            Surface surface = new NurbsPatch(
                    patch.first(),
                    patch.second(),
                    IntStream.range(0, controls.length)
                            .mapToObj(k -> new ControlPoint(splines.anchor(controls[k]), patch.weights()[k]))
                            .toList(),
                    List.of());
            int[] corners = splines.corners().numbers()[index];
            for (int k = 0; k < corners.length; k++) {
                anchors[corners[k]] = surface.at(
                                patch.across()[k % patch.across().length], patch.up()[k / patch.across().length])
                        .position();
            }
        }
    }

    @Override
    public int degree() {
        return 1;
    }

    @Override
    public int functionCount() {
        return anchors.length;
    }

    @Override
    public int pieceCount() {
        return splines.pieceCount();
    }

    @Override
    public Piece piece(int index) {
        return splines.span(index, true);
    }

    @Override
    public Vector anchor(int function) {
        return anchors[function];
    }

    @Override
    public Map<String, List<Trace>> edges() {
        return splines.edges();
    }
}
