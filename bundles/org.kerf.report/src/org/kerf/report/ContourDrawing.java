package org.kerf.report;

import java.util.List;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Space;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;
import org.kerf.core.units.UnitSystem;
import org.kerf.formats.Film;
import org.kerf.formats.StoredRun;
import org.kerf.model.problem.Wording;
import org.kerf.plots.ColourRange;
import org.kerf.plots.ColourScale;
import org.kerf.plots.Contour;
import org.kerf.plots.Legend;
import org.kerf.plots.Picture;
import org.kerf.plots.Raster;
import org.kerf.plots.SurfaceBand;
import org.kerf.plots.Viewport;

/** Fields on the deformed shape, each with its legend. */
final class ContourDrawing {
    /** The pixels of a picture to each of the drawing, for one that is shown large and one that is shown small. */
    static final double FINE = 2;

    static final double COARSE = 1.25;
    private static final int WIDTH = 310;
    private static final int HEIGHT = 330;
    private static final int LEGEND = 96;
    private static final int BAND = 13;
    private final FieldFrame frame;
    private final Phrases words;
    private final Viewport view;
    private final Raster raster;
    private final double magnification;

    ContourDrawing(FieldFrame frame, Phrases words, Box shown, double magnification, double resolution) {
        this.frame = frame;
        this.words = words;
        this.magnification = magnification;
        Viewport fitted = Viewport.fitting(shown, WIDTH, HEIGHT, 6);
        view = new Viewport(
                fitted.centre(), fitted.scale(), WIDTH, Math.max(fitted.height(), (ColourScale.BANDS + 4) * BAND));
        raster = new Raster(
                frame,
                new Viewport(view.centre(), resolution * view.scale(), (int) (resolution * WIDTH), (int)
                        (resolution * view.height())),
                magnification);
    }

    String figure(Layer layer, String place, String caption) {
        Contour contour = Contour.of(raster, layer);
        Svg svg = new Svg(WIDTH + LEGEND, view.height());
        svg.picture(
                layer.perTile() && !SurfaceBand.shows(layer)
                        ? contour.picture().withMesh(raster, false)
                        : contour.picture(),
                view);
        legend(svg, contour.scale(), layer.name());
        Legend numbers = Legend.of(contour.scale());
        String clipped = contour.isClipped()
                ? Phrases.join(
                                "With singular peaks:",
                                numbers.number(contour.least()),
                                "to",
                                numbers.number(contour.greatest()),
                                numbers.factor(),
                                words.units().fieldLabel(layer.name()))
                        + "."
                : "";
        return Markup.figure(name(layer.name()) + place, svg.toString(), Phrases.join(caption, clipped));
    }

    /** The von Mises stress of some steps in turn, in the colours of this drawing's frame. */
    String animation(Film film, Stills stills, int[] steps) {
        Quantity quantity = Quantity.MISES;
        ColourScale scale = ColourRange.of(frame, frame.layer(quantity)).fromRest();
        Svg svg = new Svg(WIDTH + LEGEND, view.height() + 16);
        for (int k = 0; k < steps.length; k++) {
            StoredRun.Step step = film.steps().get(steps[k]);
            FieldFrame shown = stills.of(film, steps[k]);
            Layer stress = Layer.of(quantity.word(), shown.values().get(quantity), false);
            svg.inTurn(k, steps.length, () -> {
                svg.picture(Picture.contour(view, new Raster(shown, view, magnification).sample(stress), scale), view);
                svg.text(
                        "middle",
                        new Vector(WIDTH / 2.0, view.height() + 12),
                        Phrases.join(
                                words.timeWord(),
                                Wording.number(step.time(), 4),
                                words.units().label(UnitSystem.PSEUDO_TIME)));
            });
        }
        legend(svg, scale, quantity.word());
        return Markup.figure(name(quantity.word()), svg.toString(), "");
    }

    private void legend(Svg svg, ColourScale scale, String field) {
        Legend numbers = Legend.of(scale);
        List<Double> levels = scale.levels();
        double top =
                (view.height() - (levels.isEmpty() ? ColourScale.BANDS * BAND : levels.size() * (BAND + 4))) / 2.0 + 10;
        svg.text(
                "start",
                new Vector(WIDTH + 4, top - 14),
                Phrases.join(numbers.factor(), words.units().fieldLabel(field)));
        for (int k = 0; k < levels.size(); k++) {
            double y = top + k * (BAND + 4);
            svg.rectangle(new Vector(WIDTH + 4, y), BAND, BAND, ColourScale.colour(scale.band(levels.get(k))));
            svg.text("start", new Vector(WIDTH + BAND + 8, y + BAND - 2), numbers.level(field, levels.get(k)));
        }
        for (int band = 0; levels.isEmpty() && band <= ColourScale.BANDS; band++) {
            double y = top + (ColourScale.BANDS - band) * BAND;
            if (band < ColourScale.BANDS) {
                svg.rectangle(new Vector(WIDTH + 4, y - BAND), BAND, BAND + 0.5, ColourScale.colour(band));
            }
            if (band % 2 == 0) {
                svg.text("start", new Vector(WIDTH + BAND + 8, y + 4), numbers.edge(band));
            }
        }
    }

    private String name(String field) {
        return switch (field) {
            case "u" -> "displacement";
            case "mises" -> "von Mises stress";
            case "szz", "ezz" ->
                field + (words.job().space() == Space.AXISYMMETRIC ? " (hoop)" : " (through the thickness)");
            case "exy" -> "exy (half the engineering shear)";
            default -> field;
        };
    }
}
