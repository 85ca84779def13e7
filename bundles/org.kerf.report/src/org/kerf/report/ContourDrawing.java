package org.kerf.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Space;
import org.kerf.core.run.FieldFrame;
import org.kerf.core.run.Quantity;
import org.kerf.model.problem.Wording;
import org.kerf.plots.ColourScale;
import org.kerf.plots.Contour;
import org.kerf.plots.Raster;
import org.kerf.plots.Viewport;

/** Fields on the deformed shape, each with its legend. */
final class ContourDrawing {
    static final int WIDTH = 310;
    static final int HEIGHT = 380;
    private static final int LEGEND = 76;
    private static final int BAND = 15;
    private final FieldFrame frame;
    private final Space space;
    private final Viewport view;
    private final Raster raster;

    ContourDrawing(FieldFrame frame, Space space, Box shown, double magnification) {
        this.frame = frame;
        this.space = space;
        Viewport fitted = Viewport.fitting(shown, WIDTH, HEIGHT, 8);
        view = new Viewport(
                fitted.centre(), fitted.scale(), WIDTH, Math.max(fitted.height(), (ColourScale.BANDS + 4) * BAND));
        raster = new Raster(frame, view.magnified(2), magnification);
    }

    String figure(Quantity quantity, String remark) {
        Contour contour = Contour.of(
                raster, frame.values().get(quantity), frame.magnitude(quantity), !quantity.isKinOf(Quantity.UX));
        Svg svg = new Svg(WIDTH + LEGEND, view.height());
        svg.picture(contour.picture(), view);
        legend(svg, contour.scale());
        String clipped = contour.isClipped()
                ? "The end colours include the peaks: values run from " + Wording.number(contour.least(), 3) + " to "
                        + Wording.number(contour.greatest(), 3) + "."
                : "";
        return Markup.figure(name(quantity) + remark, svg.toString(), clipped);
    }

    private void legend(Svg svg, ColourScale scale) {
        double bottom = (view.height() + ColourScale.BANDS * BAND) / 2.0;
        if (scale.isFlat()) {
            svg.rectangle(
                    new Vector(WIDTH + 6, (view.height() - BAND) / 2.0), BAND, BAND, ColourScale.colour(scale.band(0)));
            svg.text("start", new Vector(WIDTH + BAND + 10, view.height() / 2.0 + 4), Wording.number(scale.low(), 4));
            return;
        }
        double largest = Math.max(Math.abs(scale.low()), Math.abs(scale.high()));
        int exponent = largest >= 0.1 && largest < 1e4 ? 0 : 3 * (int) Math.floor(Math.log10(largest) / 3);
        double unit = Math.pow(10, exponent);
        int decimals = (int) Math.max(0, Math.ceil(1.7 - Math.log10((scale.high() - scale.low()) / unit)));
        if (exponent != 0) {
            svg.text("start", new Vector(WIDTH + 6, bottom - ColourScale.BANDS * BAND - 14), "× 1e" + exponent);
        }
        for (int band = 0; band <= ColourScale.BANDS; band++) {
            if (band < ColourScale.BANDS) {
                svg.rectangle(
                        new Vector(WIDTH + 6, bottom - (band + 1) * BAND), BAND, BAND + 0.5, ColourScale.colour(band));
            }
            if (band % 2 == 0) {
                double value = scale.low() + (scale.high() - scale.low()) * band / ColourScale.BANDS;
                svg.text(
                        "start",
                        new Vector(WIDTH + BAND + 10, bottom - band * BAND + 4),
                        BigDecimal.valueOf(value / unit)
                                .setScale(decimals, RoundingMode.HALF_EVEN)
                                .toPlainString());
            }
        }
    }

    private String name(Quantity quantity) {
        return switch (quantity) {
            case MISES -> "von Mises stress";
            case SZZ, EZZ -> quantity.word() + (space == Space.AXISYMMETRIC ? " (hoop)" : " (through the thickness)");
            case EXY -> "exy (half the engineering shear)";
            default -> quantity.word();
        };
    }
}
