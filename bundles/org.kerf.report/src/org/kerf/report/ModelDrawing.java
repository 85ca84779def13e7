package org.kerf.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerf.core.basis.Crack;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Inside;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.model.problem.Wording;
import org.kerf.plots.Viewport;

/** The model to scale, with its cracks, supports and loads. */
final class ModelDrawing {
    private static final double SPACING = 26;
    private static final double ARROW = 26;
    private static final int SHADE = 8;
    private final Job job;
    private final Viewport view;
    private final Svg svg;

    private ModelDrawing(Job job, Viewport view) {
        this.job = job;
        this.view = view;
        svg = new Svg(view.width(), view.height());
    }

    static Box bounds(Job job) {
        return job.bodies().stream()
                .map(body -> body.boundary().box())
                .reduce(Box::union)
                .orElseThrow();
    }

    static String figure(Job job, Viewport view) {
        ModelDrawing drawing = new ModelDrawing(job, view);
        job.bodies().forEach(drawing::body);
        drawing.frame();
        job.supports().forEach(drawing::support);
        job.loads().forEach(drawing::load);
        cracks(job, view, drawing.svg);
        boolean graded = job.bodies().stream().anyMatch(body -> !body.material().isUniform());
        return Markup.figure(
                "Model",
                drawing.svg.toString(),
                "Supports in green, loads in blue" + (job.cracks().isEmpty() ? "" : ", cracks in red") + "."
                        + (graded ? " Darker material is stiffer." : ""));
    }

    static void cracks(Job job, Viewport view, Svg svg) {
        for (Crack crack : job.cracks()) {
            crack.branches()
                    .forEach(branch -> svg.path(
                            "crack",
                            Svg.path(branch.path().stream().map(view::toPicture).toList())));
        }
    }

    private void body(Job.Body body) {
        String outline = body.boundary().loops().stream()
                .map(loop ->
                        Svg.path(loop.stream()
                                        .flatMap(curve -> curve.points().stream())
                                        .map(view::toPicture)
                                        .toList()) + "Z")
                .collect(Collectors.joining());
        svg.path("solid", outline);
        if (!body.material().isUniform()) {
            svg.clipped("body" + job.bodies().indexOf(body), outline, () -> shade(body));
        }
        svg.path("outline", outline);
    }

    private void shade(Job.Body body) {
        Map<Vector, Double> moduli = new LinkedHashMap<>();
        for (Vector point : grid(body, SHADE)) {
            if (body.boundary().foot(point).depth() > -SHADE / view.scale()) {
                moduli.put(
                        point,
                        Math.log(Inside.evaluate(body.boundary(), point, body.material()::at)
                                .elasticity()
                                .modulus()));
            }
        }
        DoubleSummaryStatistics range =
                moduli.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        moduli.forEach((point, modulus) -> svg.rectangle(
                view.toPicture(point).minus(new Vector(SHADE / 2.0 + 0.5, SHADE / 2.0 + 0.5)),
                SHADE + 1,
                SHADE + 1,
                0xEEF2F7
                        - 0x010101
                                * (int) (95 * (modulus - range.getMin()) / (range.getMax() - range.getMin() + 1e-9))));
    }

    /** Points about so many pixels apart, over the body's box. */
    private List<Vector> grid(Job.Body body, double pixels) {
        Box box = body.boundary().box();
        int across = (int) Math.ceil(box.width() * view.scale() / pixels);
        int up = (int) Math.ceil(box.height() * view.scale() / pixels);
        return IntStream.range(0, across * up)
                .mapToObj(i -> new Vector(
                        box.left() + (i % across + 0.5) * box.width() / across,
                        box.bottom() + (i / across + 0.5) * box.height() / up))
                .toList();
    }

    /** The extent of the model, and the axis where it is in view. */
    private void frame() {
        Box box = bounds(job);
        Vector low = view.toPicture(new Vector(box.left(), box.bottom()));
        Vector high = view.toPicture(new Vector(box.right(), box.top()));
        double base = view.height() - 18;
        svg.line(
                "rule",
                new Vector(low.x(), base - 4),
                new Vector(low.x(), base),
                new Vector(high.x(), base),
                new Vector(high.x(), base - 4));
        svg.text(
                "middle",
                new Vector((low.x() + high.x()) / 2, base + 14),
                "x from " + Wording.number(box.left(), 4) + " to " + Wording.number(box.right(), 4) + ", y from "
                        + Wording.number(box.bottom(), 4) + " to " + Wording.number(box.top(), 4));
        double axis = view.toPicture(Vector.ZERO).x();
        if (job.space() == Space.AXISYMMETRIC && axis > 4) {
            svg.line("axis", new Vector(axis, 4), new Vector(axis, base - 8));
            svg.text("start", new Vector(axis + 4, 12), "axis");
        }
    }

    /** Points of a place, each with the outward normal there. */
    private List<Boundary.Foot> stations(Place place) {
        Job.Body body = job.body(place.body());
        List<List<Vector>> lines =
                switch (place.kind()) {
                    case POINT, BODY -> List.of();
                    case EDGE ->
                        body.boundary().curves().stream()
                                .filter(curve -> curve.name().equals(place.name()))
                                .map(Curve::points)
                                .toList();
                    case CRACK ->
                        job.cracks().stream()
                                .filter(crack -> crack.name().equals(place.name()))
                                .flatMap(crack -> crack.branches().stream())
                                .map(Crack.Branch::path)
                                .toList();
                };
        List<Boundary.Foot> stations = new ArrayList<>();
        for (List<Vector> line : lines) {
            double length =
                    Segment.along(line).stream().mapToDouble(Segment::length).sum();
            double step = length / Math.max(1, Math.round(length * view.scale() / SPACING));
            double next = step / 2;
            for (Segment segment : Segment.along(line)) {
                for (; next < segment.length(); next += step) {
                    stations.add(new Boundary.Foot(
                            segment.at(next / segment.length()),
                            segment.direction().right(),
                            0));
                    if (place.kind() == Place.Kind.CRACK) {
                        stations.add(new Boundary.Foot(
                                segment.at(next / segment.length()),
                                segment.direction().left(),
                                0));
                    }
                }
                next -= segment.length();
            }
        }
        if (place.kind() == Place.Kind.POINT) {
            stations.add(new Boundary.Foot(
                    place.point(), body.boundary().foot(place.point()).normal(), 0));
        } else if (place.kind() == Place.Kind.BODY) {
            grid(body, 2.5 * SPACING).stream()
                    .filter(point -> body.boundary().foot(point).depth() > 0)
                    .forEach(point -> stations.add(new Boundary.Foot(point, Vector.ZERO, 0)));
        }
        return stations;
    }

    /** A triangle that points along the direction held. */
    private void support(Job.Support support) {
        for (Boundary.Foot station : stations(support.where())) {
            double side = station.normal().component(support.component()) > 1e-6 ? 1 : -1;
            Vector away = (support.component() == 0 ? new Vector(10, 0) : new Vector(0, -10)).times(side);
            Vector tip = view.toPicture(station.point());
            svg.line(
                    "support",
                    tip,
                    tip.plus(away).plus(away.left().times(0.55)),
                    tip.plus(away).plus(away.right().times(0.55)),
                    tip);
        }
    }

    private void load(Job.Loading loading) {
        double time = job.analysis().value().endTime();
        Load load = loading.load().value();
        Map<Boundary.Foot, Vector> forces = new LinkedHashMap<>();
        if (load instanceof Load.OnSurface surface) {
            stations(surface.where())
                    .forEach(station -> forces.put(
                            station,
                            Inside.evaluate(
                                    job.body(surface.where().body()).boundary(),
                                    station.point(),
                                    point -> surface.traction(point, station.normal(), time))));
        } else if (load instanceof Load.Resultant resultant) {
            stations(resultant.where()).forEach(station -> forces.put(station, resultant.total(time)));
        } else if (load instanceof Load.OnVolume volume) {
            for (Job.Body body :
                    volume.where().map(place -> List.of(job.body(place.body()))).orElse(job.bodies())) {
                stations(new Place(Place.Kind.BODY, body.name(), "", Vector.ZERO))
                        .forEach(station -> forces.put(
                                station,
                                volume.force(station.point(), body.material().at(station.point()), time)));
            }
        }
        double largest =
                forces.values().stream().mapToDouble(Vector::length).max().orElse(0)
                        * (loading.amplitude().at(time) < 0 ? -1 : 1);
        boolean onFaces =
                load instanceof Load.OnSurface surface && surface.where().kind() == Place.Kind.CRACK;
        forces.forEach((station, force) -> {
            Vector arrow = force.times(ARROW / largest);
            if (arrow.length() > 4) {
                // Arrows stay outside the material, except in a crack, which has no room for them.
                Vector tail = view.toPicture(station.point())
                        .plus(
                                arrow.dot(station.normal()) < -1e-6 && !onFaces
                                        ? new Vector(-arrow.x(), arrow.y())
                                        : Vector.ZERO);
                svg.arrow("load", tail, tail.plus(new Vector(arrow.x(), -arrow.y())));
            }
        });
    }
}
