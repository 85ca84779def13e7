package org.kerf.plots;

import java.util.EnumSet;
import org.kerf.core.geometry.Box;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;

/**
 * One field, painted.
 *
 * @param least the extremes in view, which lie beyond the scale where they are singular
 */
public record Contour(Picture picture, ColourScale scale, double least, double greatest) {
    /** The largest displacement as it is first shown, as a part of the model's diagonal. */
    private static final double SHOWN_DISPLACEMENT = 0.06;

    /** The mean strain that a magnified shape may seem to have, and still be known. */
    private static final double SHOWN_STRAIN = 0.1;

    private static final int SAMPLES = 5000;

    /** In the colours that suit what is in view. */
    public static Contour of(Raster raster, Layer layer) {
        return of(raster, layer, ColourRange.of(raster.frame(), layer, raster::sees, raster.diagonal()));
    }

    public static Contour of(Raster raster, Layer layer, ColourScale scale) {
        double[] values = layer.values();
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            if ((values[i] < least || values[i] > greatest)
                    && Double.isFinite(values[i])
                    && raster.sees(layer.perTile() ? raster.frame().corners()[4 * i] : i)) {
                least = Math.min(least, values[i]);
                greatest = Math.max(greatest, values[i]);
            }
        }
        Picture picture = Picture.contour(raster.viewport(), raster.sample(layer), scale);
        boolean any = least <= greatest;
        if (SurfaceBand.shows(layer)) {
            picture.onBodies(raster);
            Outline.onCracks(raster.frame(), tile -> SurfaceBand.isOnCracks(layer))
                    .forEach(side -> picture.addLine(side.segment(raster.frame(), raster.magnification())));
        }
        return new Contour(picture, scale, any ? least : scale.low(), any ? greatest : scale.high());
    }

    /** As below, where it is not known whether the analysis follows large displacements. */
    public static double magnification(FieldFrame frame, Box model, double largest) {
        return magnification(frame, model, largest, largest < 2 * model.diagonal());
    }

    /**
     * A round factor that makes the displacement plain to see, and leaves the shape known.
     *
     * @param large whether the analysis follows large displacements, which are then never shown smaller than they are
     */
    public static double magnification(FieldFrame frame, Box model, double largest, boolean large) {
        // Bodies that touch would seem to overlap.
        if (largest == 0 || frame.names().contains(FieldFrame.CONTACT_STATUS)) {
            return 1;
        }
        double wanted = Math.min(SHOWN_DISPLACEMENT * model.diagonal() / largest, SHOWN_STRAIN / meanStrain(frame));
        if (wanted < 3 && (large || wanted > 0.5)) {
            return 1;
        }
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        return decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
    }

    /** A mode has no size of its own, so each is shown as large as leaves it known. */
    public static double modeMagnification(FieldFrame frame) {
        double largest = frame.magnitude(Quantity.UX);
        return largest == 0
                ? 1
                : Math.min(SHOWN_DISPLACEMENT * frame.bounds(0).diagonal() / largest, SHOWN_STRAIN / meanStrain(frame));
    }

    /** The mean over the area of the largest component. */
    private static double meanStrain(FieldFrame frame) {
        double sum = 0;
        double whole = Double.MIN_NORMAL;
        double[][] strains = EnumSet.range(Quantity.EXX, Quantity.EXY).stream()
                .map(frame.values()::get)
                .toArray(double[][]::new);
        for (int tile = 0; tile < frame.tileCount(); tile += frame.tileCount() / SAMPLES | 1) {
            double largest = 0;
            for (double[] strain : strains) {
                double value = Math.abs(strain[frame.corners()[4 * tile]]);
                largest = value > largest && Double.isFinite(value) ? value : largest;
            }
            double area = Math.abs(Outline.area(frame, tile));
            sum += area * largest;
            whole += area;
        }
        return sum / whole;
    }

    /** Whether a singular peak lies beyond the scale. */
    public boolean isClipped() {
        return !scale.isFlat() && !scale.whole() && (least < scale.low() || greatest > scale.high());
    }
}
