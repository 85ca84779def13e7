package org.kerf.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Job;
import org.kerf.core.run.FieldFrame;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Structure;
import org.kerf.plots.Picture;
import org.kerf.plots.Raster;
import org.kerf.plots.Viewport;

/** The mesh, with the nodes that cracks enrich. */
final class MeshDrawing {
    private MeshDrawing() {}

    static String figure(Job job, Structure structure, FieldFrame frame, Viewport view, String title, String caption) {
        Svg svg = new Svg(view.width(), view.height());
        svg.picture(Picture.mesh(new Raster(frame, view.magnified(2), 0)), view);
        ModelDrawing.cracks(job, view, svg);
        // In a view of the whole model, dots of full size would bury the crack.
        double dot = ModelDrawing.bounds(job).width() * view.scale() < view.width() ? 0.4 : 1;
        for (Basis.Role role : List.of(Basis.Role.SPLIT, Basis.Role.ENRICHED)) {
            Set<Vector> drawn = new HashSet<>();
            for (Part part : structure.parts()) {
                IntStream.range(0, part.basis().functionCount())
                        .filter(function -> part.basis().role(function) == role)
                        .mapToObj(function -> view.toPicture(part.basis().anchor(function)))
                        .filter(point ->
                                point.x() > 0 && point.x() < view.width() && point.y() > 0 && point.y() < view.height())
                        .filter(point -> drawn.add(new Vector(Math.rint(point.x()), Math.rint(point.y()))))
                        .forEach(point -> svg.circle(
                                role == Basis.Role.SPLIT ? "jump" : "tip",
                                point,
                                (role == Basis.Role.SPLIT ? 1.6 : 2.4) * dot));
            }
        }
        return Markup.figure(
                title,
                svg.toString(),
                caption
                        + (job.cracks().isEmpty()
                                ? ""
                                : " Blue dots: nodes with a jump. Orange rings: nodes with tip functions."));
    }
}
