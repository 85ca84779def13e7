package org.kerf.fracture.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Vector;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;

/**
 * A quadrature point on a crack face.
 *
 * @param normal out of the material
 * @param length the stretch of face that it stands for
 */
record FacePoint(PointState state, Vector normal, double length) {
    static List<FacePoint> of(Solution solution, Part part, String crack, IntPredicate pieces) {
        List<FacePoint> points = new ArrayList<>();
        for (Trace trace : part.basis().faces(crack)) {
            if (pieces.test(trace.piece())) {
                Solution.Fields fields = solution.on(part, trace.piece());
                for (Trace.Point point : trace.points()) {
                    Vector step = part.basis()
                            .piece(trace.piece())
                            .sample(point.parent())
                            .toSpace(point.step());
                    points.add(
                            new FacePoint(fields.at(point.parent()), step.unit().right(), step.length()));
                }
            }
        }
        return points;
    }
}
