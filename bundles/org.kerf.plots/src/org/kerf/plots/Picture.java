package org.kerf.plots;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/** A picture in few colours. It draws no text, and so needs neither fonts nor a display. */
public final class Picture {
    public static final int CLEAR = ColourScale.BANDS;
    private static final int LINE = CLEAR + 1;
    public static final int SOLID = CLEAR + 2;
    private static final int TOO_FINE = CLEAR + 3;
    private static final int LEAST_CELL_PIXELS = 24;
    private final Viewport viewport;
    private final byte[] pixels;

    private Picture(Viewport viewport) {
        this.viewport = viewport;
        pixels = new byte[viewport.width() * viewport.height()];
    }

    public static Picture contour(Viewport viewport, float[] values, ColourScale scale) {
        Picture picture = new Picture(viewport);
        for (int start = 0; start < values.length; start += viewport.width()) {
            picture.paintRow(start, values, scale);
        }
        return picture;
    }

    private void paintRow(int start, float[] values, ColourScale scale) {
        for (int pixel = start, end = start + viewport.width(); pixel < end; pixel++) {
            pixels[pixel] = (byte) (Float.isNaN(values[pixel]) ? CLEAR : scale.band(values[pixel]));
        }
    }

    /** The mesh alone, with bold lines for a picture that will be shown at half size. */
    public static Picture mesh(Raster raster) {
        return blank(raster.viewport()).withMesh(raster, true, SOLID);
    }

    public static Picture blank(Viewport viewport) {
        Picture picture = new Picture(viewport);
        Arrays.fill(picture.pixels, (byte) CLEAR);
        return picture;
    }

    /** Adds a line wherever the cell changes. Cells too small to draw are shaded, unless they have a field's colour. */
    public Picture withMesh(Raster raster, boolean bold) {
        return withMesh(raster, bold, CLEAR);
    }

    /** Takes the colour for what is clear inside the cells. */
    private Picture withMesh(Raster raster, boolean bold, int inside) {
        int[] cells = new int[pixels.length];
        int[] areas = new int[raster.frame().cellCount()];
        for (int start = 0; start < cells.length; start += viewport.width()) {
            findCells(raster, start, cells, areas);
        }
        for (int start = 0; start < cells.length; start += viewport.width()) {
            outlineRow(start, cells, areas, bold, (byte) inside);
        }
        return this;
    }

    private void findCells(Raster raster, int start, int[] cells, int[] areas) {
        for (int pixel = start, end = start + viewport.width(); pixel < end; pixel++) {
            int cell = raster.cell(pixel);
            cells[pixel] = cell;
            if (cell >= 0) {
                areas[cell]++;
            }
        }
    }

    private void outlineRow(int start, int[] cells, int[] areas, boolean bold, byte inside) {
        int width = viewport.width();
        int last = start + width - 1;
        int below = last + 1 < cells.length ? width : 0;
        int above = start > 0 ? width : 0;
        for (int pixel = start; pixel <= last; pixel++) {
            int cell = cells[pixel];
            if (cell >= 0 && areas[cell] < LEAST_CELL_PIXELS) {
                pixels[pixel] = pixels[pixel] < CLEAR ? pixels[pixel] : TOO_FINE;
            } else if (pixel < last && cells[pixel + 1] != cell
                    || cells[pixel + below] != cell
                    || bold && (cells[pixel - above] != cell || pixel > start && cells[pixel - 1] != cell)) {
                pixels[pixel] = LINE;
            } else if (cell >= 0 && pixels[pixel] == CLEAR) {
                pixels[pixel] = inside;
            }
        }
    }

    /** Fills what is clear with the bodies, plain and outlined. */
    public Picture onBodies(Raster raster) {
        int width = viewport.width();
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            int body = raster.body(pixel);
            boolean edge = (pixel + 1) % width > 0 && raster.body(pixel + 1) != body
                    || pixel + width < pixels.length && raster.body(pixel + width) != body;
            if (pixels[pixel] == CLEAR) {
                pixels[pixel] = (byte) (edge ? LINE : body < 0 ? CLEAR : SOLID);
            }
        }
        return this;
    }

    /** Draws a line over the plain parts of the bodies. */
    void addLine(Segment inModel) {
        Segment line = new Segment(viewport.toPicture(inModel.from()), viewport.toPicture(inModel.to()));
        int count = (int) Math.min(4 * (viewport.width() + viewport.height()), 2 * line.length()) + 1;
        for (int k = 0; k <= count; k++) {
            Vector point = line.at((double) k / count);
            int pixel = (int) point.y() * viewport.width() + (int) point.x();
            if (point.x() >= 0
                    && point.x() < viewport.width()
                    && point.y() >= 0
                    && point.y() < viewport.height()
                    && pixels[pixel] == SOLID) {
                pixels[pixel] = LINE;
            }
        }
    }

    public Viewport viewport() {
        return viewport;
    }

    /** Row by row, each an index into {@link #colours}. */
    public byte[] pixels() {
        return pixels;
    }

    public static int[] colours() {
        return IntStream.concat(
                        IntStream.range(0, ColourScale.BANDS).map(ColourScale::colour),
                        IntStream.of(0xFFFFFF, 0x8593A6, 0xEEF2F7, 0xA3AEBD))
                .toArray();
    }

    public byte[] png() {
        return Png.of(viewport.width(), viewport.height(), pixels, colours(), CLEAR);
    }
}
