package org.kerf.plots;

import java.util.Arrays;
import java.util.Optional;
import org.kerf.core.geometry.Vector;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;

/** Which tile of a frame each pixel shows, and where in it. Any field is then painted without drawing again. */
public final class Raster {
    private final FieldFrame frame;
    private final Viewport viewport;
    private final double magnification;
    private final double[] coordinates;
    private final int[] corners;
    private final double[] ux;
    private final double[] uy;

    /** For each pixel twice its tile, plus 1 in the second half of a quadrilateral; -1 outside. */
    private final int[] halves;

    private final float[] secondWeights;
    private final float[] thirdWeights;
    /** Whether each point is in view. */
    private final boolean[] seen;
    /** That of the undeformed frame, once it has been asked for. Threads that race find the same. */
    private volatile double diagonal = Double.NaN;

    /** Takes the factor by which displacement is magnified. */
    public Raster(FieldFrame frame, Viewport viewport, double magnification) {
        this.frame = frame;
        this.viewport = viewport;
        this.magnification = magnification;
        coordinates = frame.coordinates();
        corners = frame.corners();
        ux = frame.values().get(Quantity.UX);
        uy = frame.values().get(Quantity.UY);
        halves = new int[viewport.width() * viewport.height()];
        secondWeights = new float[halves.length];
        thirdWeights = new float[halves.length];
        Arrays.fill(halves, -1);
        // How many centres of pixels lie to the left of each point, and in the upper half of the number how many above
        // it.
        int[] places = new int[frame.pointCount()];
        seen = new boolean[places.length];
        for (int point = 0; point < places.length; point++) {
            places[point] = place(point);
        }
        for (int tile = 0, count = frame.tileCount(); tile < count; tile++) {
            fillTile(tile, places);
        }
    }

    private int place(int point) {
        double x = x(point);
        double y = y(point);
        seen[point] = Math.abs(2 * x - viewport.width()) <= viewport.width() + 2
                && Math.abs(2 * y - viewport.height()) <= viewport.height() + 2;
        return centresBefore(x, viewport.width()) | centresBefore(y, viewport.height()) << Short.SIZE;
    }

    private void fillTile(int tile, int[] places) {
        int first = places[corners[4 * tile]];
        int last = corners[4 * tile + 3];
        int differs = first ^ places[corners[4 * tile + 1]]
                | first ^ places[corners[4 * tile + 2]]
                | (last < 0 ? 0 : first ^ places[last]);
        // Most tiles of a fine mesh lie between the centres of pixels, or out of view.
        if ((short) differs != 0 && differs >>> Short.SIZE != 0) {
            fill(2 * tile, places);
            if (last >= 0) {
                fill(2 * tile + 1, places);
            }
        }
    }

    private static int centresBefore(double position, int count) {
        return Math.max(0, Math.min(count, (int) (position + 0.5)));
    }

    private double x(int point) {
        return viewport.width() / 2.0
                + (coordinates[2 * point]
                                + magnification * ux[point]
                                - viewport.centre().x())
                        * viewport.scale();
    }

    private double y(int point) {
        return viewport.height() / 2.0
                - (coordinates[2 * point + 1]
                                + magnification * uy[point]
                                - viewport.centre().y())
                        * viewport.scale();
    }

    public Viewport viewport() {
        return viewport;
    }

    /** The cell of the mesh at a pixel, or -1. */
    public int cell(int pixel) {
        return halves[pixel] < 0 ? -1 : frame.cells()[halves[pixel] / 2];
    }

    FieldFrame frame() {
        return frame;
    }

    /** Whether a point of the frame is in view. */
    boolean sees(int point) {
        return seen[point];
    }

    /** That of the view, or of the frame if it is smaller. */
    double diagonal() {
        if (Double.isNaN(diagonal)) {
            diagonal = Math.min(viewport.box().diagonal(), frame.bounds(0).diagonal());
        }
        return diagonal;
    }

    /** The body at a pixel, or -1. */
    int body(int pixel) {
        return halves[pixel] < 0 ? -1 : frame.bodies()[halves[pixel] / 2];
    }

    /** The field at each pixel; not a number outside, or off the band of a surface's result. */
    public float[] sample(Layer layer) {
        if (SurfaceBand.shows(layer)) {
            return SurfaceBand.sample(frame, layer, viewport, magnification);
        }
        float[] values = new float[halves.length];
        Arrays.fill(values, Float.NaN);
        for (int start = 0; start < values.length; start += viewport.width()) {
            sampleRow(start, layer.values(), layer.perTile(), values);
        }
        return values;
    }

    /** Neighbouring pixels mostly show one triangle, whose corners are then read once. */
    private void sampleRow(int start, double[] field, boolean perTile, float[] values) {
        int shown = -1;
        double first = 0;
        double toSecond = 0;
        double toThird = 0;
        for (int pixel = start, end = start + viewport.width(); pixel < end; pixel++) {
            int half = halves[pixel];
            if (half < 0) {
                continue;
            }
            if (half != shown) {
                shown = half;
                first = field[perTile ? half / 2 : corner(half, 0)];
                toSecond = perTile ? 0 : field[corner(half, 1)] - first;
                toThird = perTile ? 0 : field[corner(half, 2)] - first;
            }
            values[pixel] = (float) (first + secondWeights[pixel] * toSecond + thirdWeights[pixel] * toThird);
        }
    }

    /** A quantity at one pixel; not a number outside. */
    public double at(int pixel, Quantity quantity) {
        return halves[pixel] < 0
                ? Double.NaN
                : interpolate(pixel, frame.values().get(quantity), 1, 0);
    }

    /** Where the material that a pixel shows lay before it was deformed. */
    public Optional<Vector> origin(int pixel) {
        return halves[pixel] < 0
                ? Optional.empty()
                : Optional.of(new Vector(interpolate(pixel, coordinates, 2, 0), interpolate(pixel, coordinates, 2, 1)));
    }

    private double interpolate(int pixel, double[] field, int stride, int offset) {
        int half = halves[pixel];
        double first = field[stride * corner(half, 0) + offset];
        return first
                + secondWeights[pixel] * (field[stride * corner(half, 1) + offset] - first)
                + thirdWeights[pixel] * (field[stride * corner(half, 2) + offset] - first);
    }

    private int corner(int half, int index) {
        return corners[half / 2 * 4 + (index == 0 ? 0 : index + half % 2)];
    }

    private void fill(int half, int[] places) {
        int first = corner(half, 0);
        int second = corner(half, 1);
        int third = corner(half, 2);
        int left = Math.min((char) places[first], Math.min((char) places[second], (char) places[third]));
        int right = Math.max((char) places[first], Math.max((char) places[second], (char) places[third])) - 1;
        int top = Math.min(places[first], Math.min(places[second], places[third])) >> Short.SIZE;
        int bottom = (Math.max(places[first], Math.max(places[second], places[third])) >> Short.SIZE) - 1;
        if (left > right || top > bottom) {
            return;
        }
        double firstX = x(first);
        double firstY = y(first);
        double secondX = x(second) - firstX;
        double secondY = y(second) - firstY;
        double thirdX = x(third) - firstX;
        double thirdY = y(third) - firstY;
        double inverse = 1 / (secondX * thirdY - secondY * thirdX);
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                double across = column + 0.5 - firstX;
                double down = row + 0.5 - firstY;
                double towardSecond = (across * thirdY - down * thirdX) * inverse;
                double towardThird = (down * secondX - across * secondY) * inverse;
                // The overlap closes hairline gaps where a finely tiled cell meets a plain one.
                if (towardSecond >= -0.02 && towardThird >= -0.02 && towardSecond + towardThird <= 1.02) {
                    int pixel = row * viewport.width() + column;
                    if (halves[pixel] < 0 || towardSecond >= 0 && towardThird >= 0 && towardSecond + towardThird <= 1) {
                        halves[pixel] = half;
                        secondWeights[pixel] = (float) towardSecond;
                        thirdWeights[pixel] = (float) towardThird;
                    }
                }
            }
        }
    }

    double magnification() {
        return magnification;
    }
}
