package org.kerf.results;

import org.kerf.core.run.FieldFrame;
import org.kerf.plots.ColourScale;
import org.kerf.plots.Contour;
import org.kerf.plots.Picture;
import org.kerf.plots.Raster;
import org.kerf.plots.Viewport;

/** A frame as it was painted, with the value at each pixel. */
record Rendering(Picture picture, ColourScale scale, float[] values) {
    static Rendering of(FieldFrame frame, Viewport view, Look look) {
        Raster raster = new Raster(frame, view, look.magnification());
        float[] values = raster.sample(frame.layer(look.field()));
        Picture picture = Picture.contour(view, values, look.scale());
        return new Rendering(look.mesh() ? picture.withMesh(raster, false) : picture, look.scale(), values);
    }

    /** From the whole model, so that colours keep their meaning as the view moves. Peaks at tips are left out. */
    static ColourScale automaticScale(FieldFrame frame, String field) {
        Raster raster =
                new Raster(frame, Viewport.fitting(frame.bounds(0), 500, 500, 0).resized(500, 500), 0);
        return Contour.of(raster, frame.layer(field)).scale();
    }

    double at(int x, int y) {
        Viewport view = picture.viewport();
        return x < 0 || y < 0 || x >= view.width() || y >= view.height() ? Double.NaN : values[y * view.width() + x];
    }
}
