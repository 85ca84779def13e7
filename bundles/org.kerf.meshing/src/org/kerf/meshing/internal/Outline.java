package org.kerf.meshing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Shape;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Arguments;
import org.kerf.model.problem.Wording;

/** A loop of lines and arcs, with holes. */
public final class Outline implements Shape {
    private final Boundary boundary;

    public Outline(Arguments arguments) {
        List<List<Curve>> loops = new ArrayList<>(List.of(Boundary.oriented(loop(arguments, "outline"), true)));
        for (Arguments hole : arguments.list("holes", Arguments.class)) {
            loops.add(Boundary.oriented(hole(hole), false));
        }
        boundary = Outlines.checked(loops);
    }

    @Override
    public Boundary boundary() {
        return boundary;
    }

    private static List<Curve> hole(Arguments hole) {
        List<String> given = Stream.of("center", "radius", "start", "edges")
                .filter(hole::has)
                .toList();
        if (given.equals(List.of("center", "radius"))) {
            return List.of(Curve.arc(hole.text("name"), hole.point("center"), hole.number("radius"), 0, 2 * Math.PI));
        }
        if (!given.equals(List.of("start", "edges"))) {
            throw hole.error(
                    "", "a hole is a circle or an outline; give 'center' and 'radius', or 'start' and 'edges'");
        }
        return loop(hole, hole.text("name"));
    }

    /** A straight edge closes a loop that does not end where it started. */
    private static List<Curve> loop(Arguments outline, String unnamed) {
        Vector start = outline.point("start");
        List<Arguments> edges = outline.list("edges", Arguments.class);
        double size = edges.stream()
                .mapToDouble(edge -> edge.point("to").distance(start))
                .max()
                .orElse(0);
        List<Curve> curves = new ArrayList<>();
        Vector from = start;
        for (Arguments edge : edges) {
            Vector to = edge.point("to").distance(start) <= 1e-6 * size ? start : edge.point("to");
            if (to.distance(from) <= 1e-9 * size) {
                throw edge.error(
                        "to", "this edge ends where it starts; remove it, or give a full circle as three or more arcs");
            }
            String name = edge.optional("name", String.class).orElse(unnamed);
            curves.add(edge.has("center") ? arc(edge, name, from, to) : Curve.line(name, from, to));
            from = to;
        }
        if (!from.equals(start)) {
            outline.notice("the outline ends at " + from + ", so a straight edge named '" + unnamed + "' closes it");
            curves.add(Curve.line(unnamed, from, start));
        }
        return curves;
    }

    private static Curve arc(Arguments edge, String name, Vector from, Vector to) {
        Vector centre = edge.point("center");
        double first = from.distance(centre);
        double second = to.distance(centre);
        if (Math.abs(first - second) > 1e-3 * first) {
            throw edge.error(
                    "center",
                    "the arc's ends are " + Wording.number(first) + " and " + Wording.number(second)
                            + " from its centre; make the two equal");
        }
        double sweep = from.minus(centre).angleTo(to.minus(centre));
        if (Math.PI - Math.abs(sweep) < 1e-6) {
            throw edge.error("center", "a half circle has no shorter side; split it into two arcs");
        }
        Curve circle = Curve.arc(name, centre, first, new Vector(1, 0).angleTo(from.minus(centre)), sweep);
        // Typed ends miss the circle by their last digit; the miss is spread along the arc.
        Vector miss = to.minus(circle.at(1));
        return new Curve(
                name,
                along -> along == 0 ? from : along == 1 ? to : circle.at(along).plus(miss.times(along)),
                circle.chords());
    }
}
