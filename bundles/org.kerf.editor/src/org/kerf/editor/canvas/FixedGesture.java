package org.kerf.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Vector;
import org.kerf.editor.document.ModelDocument;
import org.kerf.editor.document.Yaml;
import org.kerf.model.problem.InputException;

/** The shapes that take a set number of clicks. */
enum FixedGesture implements Gesture {
    RECTANGLE("Click one corner, or drag.", "Click the opposite corner."),
    SECTOR(
            "Click the centre.",
            "Click where the outer arc starts.",
            "Click where it ends, going anticlockwise; or its start again for a full circle.",
            "Click on the inner arc; or the centre for none."),
    HOLE("Click the centre of the hole, in a rectangle or an outline.", "Click on its rim.");

    private final List<String> hints;

    FixedGesture(String... hints) {
        this.hints = List.of(hints);
    }

    @Override
    public String hint(int clicks) {
        return hints.get(clicks);
    }

    @Override
    public boolean isComplete(List<Click> clicks) {
        return clicks.size() == hints.size();
    }

    @Override
    public List<List<Vector>> preview(List<Click> clicks, Snapper snapper) {
        if (clicks.size() < 2) {
            return List.of();
        }
        Vector first = clicks.get(0).point();
        Vector second = clicks.get(1).point();
        if (this == RECTANGLE) {
            return List.of(List.of(
                    first, new Vector(second.x(), first.y()), second, new Vector(first.x(), second.y()), first));
        }
        double sweep = clicks.size() > 2 ? sweep(clicks) : 2 * Math.PI;
        List<Vector> ring = new ArrayList<>(Curve.arc("", first, first.distance(second), start(clicks), sweep)
                .points());
        ring.addAll(Curve.arc(
                        "",
                        first,
                        clicks.size() > 3 ? first.distance(clicks.get(3).point()) : 0,
                        start(clicks) + sweep,
                        -sweep)
                .points());
        ring.add(second);
        return List.of(ring);
    }

    @Override
    public void apply(List<Click> clicks, Snapper snapper, ModelDocument document) {
        if (!isComplete(clicks)) {
            throw new InputException(hint(clicks.size()));
        }
        Vector first = clicks.get(0).point();
        Vector second = clicks.get(1).point();
        switch (this) {
            case RECTANGLE ->
                document.edits()
                        .addBody(Yaml.typed("rectangle")
                                .with(
                                        "from",
                                        Yaml.point(new Vector(
                                                Math.min(first.x(), second.x()), Math.min(first.y(), second.y()))))
                                .with(
                                        "to",
                                        Yaml.point(new Vector(
                                                Math.max(first.x(), second.x()), Math.max(first.y(), second.y())))));
            case SECTOR ->
                document.edits()
                        .addBody(Yaml.typed("sector")
                                .with("center", Yaml.point(first))
                                .with(
                                        "inner",
                                        Yaml.number(first.distance(clicks.get(3).point())))
                                .with("outer", Yaml.number(first.distance(second)))
                                .with(
                                        "angles",
                                        Yaml.point(new Vector(start(clicks), start(clicks) + sweep(clicks))
                                                .times(180 / Math.PI))));
            default ->
                OutlineGesture.addHole(
                        document,
                        snapper,
                        List.of(first, second),
                        Yaml.mapping()
                                .with("center", Yaml.point(first))
                                .with("radius", Yaml.number(first.distance(second))));
        }
    }

    private static double start(List<Click> clicks) {
        return new Vector(1, 0)
                .angleTo(clicks.get(1).point().minus(clicks.get(0).point()));
    }

    private static double sweep(List<Click> clicks) {
        Vector centre = clicks.get(0).point();
        double turn = clicks.get(1)
                .point()
                .minus(centre)
                .angleTo(clicks.get(2).point().minus(centre));
        return turn < 1e-9 ? turn + 2 * Math.PI : turn;
    }
}
