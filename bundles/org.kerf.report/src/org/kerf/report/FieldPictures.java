package org.kerf.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Tip;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Job;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Outcome;
import org.kerf.core.results.Quantity;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Part;
import org.kerf.core.units.ResultDimensions;
import org.kerf.formats.Film;
import org.kerf.model.problem.Wording;
import org.kerf.plots.Contour;
import org.kerf.plots.SurfaceBand;
import org.kerf.plots.Viewport;

/** The pictures of the mesh and the fields, with close-ups of tips and contacts. */
final class FieldPictures {
    private static final int MOST_FRAMES = 25;
    private static final int MOST_TIPS = 6;
    private static final int MOST_CONTACTS = 4;
    private final Outcome outcome;
    private final Job job;
    private final Phrases words;
    private final RoundOff noise;
    private final List<Tip> tips = new ArrayList<>();
    private final Set<String> uniform = new LinkedHashSet<>();

    FieldPictures(Outcome outcome, Phrases words, RoundOff noise) {
        this.outcome = outcome;
        this.words = words;
        this.noise = noise;
        job = outcome.job();
        for (Crack crack : job.cracks()) {
            tips.addAll(crack.tips());
        }
        tips.subList(Math.min(tips.size(), MOST_TIPS), tips.size()).clear();
    }

    List<String> mesh(FieldFrame frame, Viewport view) {
        Set<String> elements = new LinkedHashSet<>();

        for (Job.Body body : job.bodies()) {
            elements.add(body.element().arguments().type());
        }

        List<String> figures = new ArrayList<>(List.of(MeshDrawing.figure(
                job,
                frame,
                view,
                "Mesh",
                frame.cellCount() + " cells of " + String.join(", ", elements) + " and " + outcome.unknowns()
                        + " unknowns; shaded where too fine to draw.")));
        for (Tip tip : tips) {
            Box near = surroundings(tip, tip.position());
            figures.add(MeshDrawing.figure(
                    job, frame, Viewport.fitting(near, 380, 380, 0), "Mesh near the " + tip, across(near)));
        }
        return figures;
    }

    /** Takes the fields of the last step too, since only that has those of the outputs. */
    String contours(GoverningStep.Found found, FieldFrame last) {
        Snapshot step = found.snapshot();
        FieldFrame frame = step.frame();
        double magnification = magnification(frame, frame.magnitude(Quantity.UX));
        Box whole = frame.bounds(magnification);
        List<Supplier<String>> main = new ArrayList<>();
        add(
                main,
                new ContourDrawing(frame, words, whole, magnification, ContourDrawing.FINE),
                frame.layer(Quantity.MISES),
                "",
                "");
        for (Tip tip : tips) {
            Box near = surroundings(tip, moved(frame, tip.position(), magnification));
            add(
                    main,
                    new ContourDrawing(frame, words, near, magnification, ContourDrawing.FINE),
                    frame.layer(Quantity.MISES),
                    " near the " + tip,
                    across(near));
        }
        contacts(main, step, magnification);
        faces(main, frame, magnification);
        found.stress()
                .map(StressSearch.Found::snapshot)
                .filter(other -> other.step() != step.step())
                .ifPresent(other -> stressed(main, other, magnification));
        ContourDrawing small = new ContourDrawing(frame, words, whole, magnification, ContourDrawing.COARSE);
        List<Supplier<String>> components = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            if (quantity != Quantity.MISES) {
                add(components, small, frame.layer(quantity), "", "");
            }
        }
        for (Layer layer : frame.extras()) {
            if (!SurfaceBand.shows(layer) && !layer.name().equals(FieldFrame.NODE_ID)) {
                add(components, small, layer, "", "");
            }
        }
        List<Supplier<String>> further = new ArrayList<>();
        ContourDrawing plain = null;
        for (Layer layer : last.extras()) {
            if (!frame.names().contains(layer.name())) {
                plain = plain == null
                        ? new ContourDrawing(last, words, last.bounds(0), 0, ContourDrawing.COARSE)
                        : plain;
                add(further, plain, layer, "", "");
            }
        }
        return Markup.paragraph(
                        "note",
                        Phrases.join(
                                reason(found.criterion()),
                                "The shape is " + deformed(magnification) + ".",
                                uniform.isEmpty()
                                        ? ""
                                        : "The same throughout, and not drawn: " + String.join(", ", uniform) + "."))
                + Markup.figures("large", Parts.of(outcome, main))
                + Markup.figures("small", Parts.of(outcome, components))
                + (further.isEmpty()
                        ? ""
                        : "<h3>Further fields of the last step, undeformed</h3>"
                                + Markup.figures("small", Parts.of(outcome, further)));
    }

    /** It is left out of print. */
    String animation(Film film, Stills stills) {
        int last = film.steps().size() - 1;
        if (last < 2) {
            return "";
        }
        int count = Math.min(last, MOST_FRAMES);
        int[] shown = new int[count + 1];
        Arrays.setAll(shown, k -> k * last / count);
        FieldFrame peak = stills.peak(film);
        double magnification = magnification(peak, film.displacement());
        ContourDrawing drawing = new ContourDrawing(
                peak,
                words,
                job.layout().bounds().orElseThrow().grown(magnification * film.displacement()),
                magnification,
                1);
        return "<div class=\"screen\">" + Markup.text("h3", "Step by step, " + deformed(magnification))
                + Markup.figures("large", List.of(drawing.animation(film, stills, shown))) + "</div>\n";
    }

    private String reason(GoverningStep.Criterion criterion) {
        return !words.stepped()
                ? ""
                : switch (criterion) {
                    case LAST -> "This is the last step.";
                    case CRACK -> "This step governs, since it loads a crack's tip most.";
                    case CONTACT -> "This step governs, since it has the greatest contact pressure.";
                    case STRESS -> "This step governs, since it has the greatest stress.";
                    case DISPLACEMENT -> "This step governs, since it has the largest displacement.";
                };
    }

    /** The greatest stress, where another step governs. */
    private void stressed(List<Supplier<String>> figures, Snapshot step, double magnification) {
        FieldFrame frame = step.frame();
        if (frame.magnitude(Quantity.MISES) > noise.of("stress")) {
            figures.add(() -> new ContourDrawing(
                            frame, words, frame.bounds(magnification), magnification, ContourDrawing.FINE)
                    .figure(
                            frame.layer(Quantity.MISES),
                            words.at(step.step(), step.time()),
                            "This other step has the greatest stress."));
        }
    }

    /** One view holds all that touches, unless the pairs are several; then each is shown round its peak. */
    private void contacts(List<Supplier<String>> figures, Snapshot step, double magnification) {
        FieldFrame frame = step.frame();
        Optional<Box> all = SurfaceBand.closeUp(frame, magnification);
        if (all.isEmpty()) {
            return;
        }
        Box whole = frame.bounds(magnification);
        Box shown = all.get().width() > Math.max(whole.width(), whole.height()) ? whole : all.get();
        ContourDrawing drawing = new ContourDrawing(frame, words, shown, magnification, ContourDrawing.FINE);
        if (shown != whole) {
            add(figures, drawing, frame.layer(Quantity.MISES), " near the contact", across(shown));
        } else {
            for (Map.Entry<String, Peak> pair :
                    step.pressures().entrySet().stream().limit(MOST_CONTACTS).toList()) {
                Box near = Box.around(List.of(moved(frame, pair.getValue().at(), magnification)))
                        .grown(whole.diagonal() / 12);
                add(
                        figures,
                        new ContourDrawing(frame, words, near, magnification, ContourDrawing.FINE),
                        frame.layer(Quantity.MISES),
                        " near the peak of contact '" + pair.getKey() + "'",
                        across(near));
            }
        }
        figures.add(() -> drawing.figure(
                frame.layer(FieldFrame.CONTACT_PRESSURE), "", "The height along the edge is the pressure."));
        figures.add(() -> drawing.figure(
                frame.layer(FieldFrame.CONTACT_STATUS), "", "Where there is no band, the surfaces are apart."));
    }

    private void faces(List<Supplier<String>> figures, FieldFrame frame, double magnification) {
        if (!frame.names().contains(FieldFrame.FACE_STATUS)) {
            return;
        }
        Layer status = frame.layer(FieldFrame.FACE_STATUS);
        Box whole = frame.bounds(magnification);
        SurfaceBand.closeUp(frame, status, magnification).ifPresent(near -> {
            ContourDrawing drawing = new ContourDrawing(
                    frame,
                    words,
                    near.width() > Math.max(whole.width(), whole.height()) ? whole : near,
                    magnification,
                    ContourDrawing.FINE);
            figures.add(() -> drawing.figure(
                    frame.layer(FieldFrame.FACE_PRESSURE), "", "The width along the crack is the pressure."));
            figures.add(() -> drawing.figure(status, "", "Where there is no band, the crack is open."));
        });
    }

    /** A field that is one value but for round-off is named, and not drawn. */
    private void add(
            List<Supplier<String>> figures, ContourDrawing drawing, Layer layer, String place, String caption) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : layer.values()) {
            if (Double.isFinite(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        String dimension = ResultDimensions.ofField(layer.name());
        double least = Math.max(1e-6 * layer.magnitude(), noise.of(dimension));
        if (high - low > least) {
            figures.add(() -> drawing.figure(layer, place, caption));
        } else if (low <= high) {
            uniform.add(layer.name() + " = " + (Math.abs(high) <= least ? "0" : words.amount(high, dimension)));
        }
    }

    private double magnification(FieldFrame frame, double largest) {
        return Contour.magnification(
                frame,
                job.layout().bounds().orElseThrow(),
                largest,
                job.analysis().value().has(Capability.LARGE_DISPLACEMENT));
    }

    /** Where the nearest point of the frame is shown. */
    private static Vector moved(FieldFrame frame, Vector place, double magnification) {
        double[] coordinates = frame.coordinates();
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int point = 0; point < frame.pointCount(); point++) {
            double across = coordinates[2 * point] - place.x();
            double up = coordinates[2 * point + 1] - place.y();
            if (across * across + up * up < least) {
                least = across * across + up * up;
                nearest = point;
            }
        }
        return frame.position(nearest, magnification);
    }

    private Box surroundings(Tip tip, Vector centre) {
        for (Part part : outcome.last().orElseThrow().structure().parts()) {
            for (Crack crack : part.cracks()) {
                if (crack.name().equals(tip.crack())) {
                    double cell = part.basis()
                            .piece(part.locate(tip.position()).get(0).piece())
                            .size();
                    return Box.around(List.of(centre))
                            .grown(Math.min(10 * cell, part.boundary().box().diagonal() / 4));
                }
            }
        }
        throw new IllegalStateException("no body has the " + tip);
    }

    private String across(Box view) {
        return "The view is "
                + Phrases.join(Wording.number(view.width(), 2), words.units().label("length"), "across.");
    }

    private static String deformed(double magnification) {
        return magnification == 1 ? "deformed to scale" : "deformed " + Wording.number(magnification) + " times";
    }
}
