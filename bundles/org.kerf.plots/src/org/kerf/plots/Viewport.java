package org.kerf.plots;

import java.util.List;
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

    public Vector toModel(Vector pixel) {
        return new Vector(
                centre.x() + (pixel.x() - width / 2.0) / scale, centre.y() - (pixel.y() - height / 2.0) / scale);
    }

    /** The part of the model that is in view. */
    public Box box() {
        return Box.around(List.of(toModel(Vector.ZERO), toModel(new Vector(width, height))));
    }

    /** The pixels of those points that are in view, each once. */
    public List<Vector> visible(List<Vector> points) {
        Box box = box();
        return points.stream()
                .filter(point -> box.distance(point) == 0)
                .map(this::toPicture)
                .map(pixel -> new Vector(Math.rint(2 * pixel.x()) / 2, Math.rint(2 * pixel.y()) / 2))
                .distinct()
                .toList();
    }

    /** Zoomed so that what is at a pixel stays there. */
    public Viewport zoomed(Vector pixel, double factor) {
        return new Viewport(toModel(pixel).toward(centre, 1 / factor), scale * factor, width, height);
    }

    /** With the picture dragged by so many pixels. */
    public Viewport panned(Vector pixels) {
        return new Viewport(centre.minus(new Vector(pixels.x(), -pixels.y()).times(1 / scale)), scale, width, height);
    }

    public Viewport resized(int across, int down) {
        return new Viewport(centre, scale, Math.max(1, across), Math.max(1, down));
    }

    public Viewport magnified(int factor) {
        return new Viewport(centre, scale * factor, width * factor, height * factor);
    }
}
