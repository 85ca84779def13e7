package org.kerf.plots;

import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;

/** Maps the model, to scale, onto a picture whose y points down. */
public record Viewport(Vector centre, double scale, int width, int height) {
    /** Shows a box whole, in a picture no larger than asked, with a margin in pixels. */
    public static Viewport fitting(Box box, int width, int height, int margin) {
        double scale = Math.min((width - 2.0 * margin) / box.width(), (height - 2.0 * margin) / box.height());
        return new Viewport(box.centre(), scale, width, (int) Math.ceil(box.height() * scale) + 2 * margin);
    }

    public Vector toPicture(Vector point) {
        return new Vector(
                width / 2.0 + (point.x() - centre.x()) * scale, height / 2.0 - (point.y() - centre.y()) * scale);
    }

    public Viewport magnified(int factor) {
        return new Viewport(centre, scale * factor, width * factor, height * factor);
    }
}
