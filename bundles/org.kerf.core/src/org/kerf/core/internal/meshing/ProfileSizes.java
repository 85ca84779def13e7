package org.kerf.core.internal.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.RegionMap;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Inside;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.Place;

/** Finds where loads, support values and materials change too fast for cells of the largest size. */
final class ProfileSizes {
    private static final int LINE_SAMPLES = 8192;
    private static final int SQUARE_SAMPLES = 16;
    private final Job job;
    private final Job.Body body;
    private final double largest;
    private final List<SizeField.Refinement> refinements = new ArrayList<>();

    private ProfileSizes(Job job, Job.Body body, double largest) {
        this.job = job;
        this.body = body;
        this.largest = largest;
    }

    static List<SizeField.Refinement> of(Job job, Job.Body body, double largest) {
        ProfileSizes sizes = new ProfileSizes(job, body, largest);
        double time = job.analysis().value().endTime();
        for (Job.Loading loading : job.loads()) {
            if (loading.load().value() instanceof Load.OnSurface load && sizes.mayVary(load)) {
                sizes.along(load.where(), (point, normal) -> loading.load()
                        .call(unused -> load.traction(point, normal, time)));
            }
        }
        job.supports().stream()
                .filter(support -> !support.value().isUniform())
                .forEach(support -> sizes.along(
                        support.where(),
                        (point, normal) -> new Vector(support.value().at(point, time), 0)));
        // The mesh follows an interface, so that jump needs no small cells.
        body.shape()
                .regions()
                .map(regions ->
                        regions.faces().stream().map(RegionMap.Face::boundary).toList())
                .orElse(List.of(body.boundary()))
                .forEach(sizes::material);
        return sizes.refinements;
    }

    /** For one field along an edge or a crack. */
    static List<SizeField.Refinement> along(Job job, Job.Body body, Place place, BinaryOperator<Vector> field) {
        ProfileSizes sizes = new ProfileSizes(job, body, Double.POSITIVE_INFINITY);
        sizes.along(place, field);
        return sizes.refinements;
    }

    static List<Curve> curves(Job job, Job.Body body, Place place) {
        return switch (place.kind()) {
            case EDGE -> body.boundary().curves(place.name());
            case CRACK ->
                job.cracks().stream()
                        .filter(crack -> crack.name().equals(place.name()))
                        .flatMap(crack -> crack.segments().stream())
                        .map(segment -> Curve.line("", segment.from(), segment.to()))
                        .toList();
            default -> List.of();
        };
    }

    private boolean mayVary(Load.OnSurface load) {
        return load.where().body().equals(body.name())
                && !(load.isUniform()
                        && curves(job, body, load.where()).stream().allMatch(Curve::isStraight));
    }

    private void along(Place place, BinaryOperator<Vector> field) {
        if (!place.body().equals(body.name())) {
            return;
        }
        List<Curve> curves = curves(job, body, place);
        int count = Math.max(256, LINE_SAMPLES / Math.max(1, curves.size() / 4));
        for (Curve curve : curves) {
            Vector[] points = new Vector[count];
            Vector[] values = new Vector[count];
            for (int i = 0; i < count; i++) {
                Vector normal = curve.direction((i + 0.5) / count).right();
                points[i] = curve.at((i + 0.5) / count);
                values[i] = Inside.evaluate(body.boundary(), points[i], point -> field.apply(point, normal));
            }
            double peak =
                    Arrays.stream(values).mapToDouble(Vector::length).max().orElseThrow();
            if (!Inside.isRoundOff(peak, body.boundary().box(), point -> field.apply(
                            point, curve.direction(0.5).right())
                    .length())) {
                halve(points, values, 0, count - 1, 0.02 * peak);
            }
        }
    }

    /** Halves a stretch until the values on it lie near a straight line. */
    private void halve(Vector[] points, Vector[] values, int from, int to, double allowed) {
        int middle = (from + to) / 2;
        if (to - from > 2
                && IntStream.range(from, to)
                        .anyMatch(i -> values[from]
                                        .toward(values[to], (double) (i - from) / (to - from))
                                        .distance(values[i])
                                > allowed)) {
            halve(points, values, from, middle, allowed);
            halve(points, values, middle, to, allowed);
        } else if (to - from < points.length - 1) {
            refinements.add(new SizeField.Refinement(points[middle], points[from].distance(points[to]), 0, 0.3));
        }
    }

    private void material(Boundary face) {
        Curve rim = face.curves().get(0);
        Material material = body.materialAt(rim.at(0.5)
                .plus(rim.direction(0.5).left().times(10 * body.boundary().tolerance())));
        if (material.isUniform()) {
            return;
        }
        Box box = face.box();
        for (double x = box.left(); x < box.right(); x += largest) {
            for (double y = box.bottom(); y < box.top(); y += largest) {
                Vector corner = new Vector(x, y);
                double depth = face.foot(corner.plus(new Vector(largest / 2, largest / 2)))
                        .depth();
                if (depth > -0.71 * largest) {
                    double[][] logarithms = new double[SQUARE_SAMPLES][SQUARE_SAMPLES];
                    Vector sounded = corner.plus(new Vector(largest / 2, largest / 2));
                    for (int k = 0; k < SQUARE_SAMPLES * SQUARE_SAMPLES; k++) {
                        Vector point = at(corner, k % SQUARE_SAMPLES + 0.5, k / SQUARE_SAMPLES + 0.5);
                        // The side of the boundary cannot change within the last depth that was sounded.
                        if (point.distance(sounded) >= 0.99 * Math.abs(depth)) {
                            sounded = point;
                            depth = face.foot(point).depth();
                        }
                        boolean inside = depth > 0;
                        logarithms[k % SQUARE_SAMPLES][k / SQUARE_SAMPLES] = inside
                                ? Math.log(Inside.evaluate(face, point, material::at)
                                        .elasticity()
                                        .modulus())
                                : Double.NaN;
                    }
                    quarter(corner, logarithms, 0, 0, SQUARE_SAMPLES);
                }
            }
        }
    }

    /** A steady slope of the modulus halves the cells twice at most; a jump or a thin layer, four times. */
    private void quarter(Vector corner, double[][] logarithms, int left, int bottom, int side) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = Math.max(0, left - 1); i < Math.min(SQUARE_SAMPLES, left + side); i++) {
            for (int j = Math.max(0, bottom - 1); j < bottom + side; j++) {
                if (Double.isFinite(logarithms[i][j])) {
                    least = Math.min(least, logarithms[i][j]);
                    most = Math.max(most, logarithms[i][j]);
                }
            }
        }
        if (side > 1 && most - least > (side > SQUARE_SAMPLES / 4 ? 0.3 : 0.6)) {
            for (int k = 0; k < 4; k++) {
                quarter(corner, logarithms, left + k % 2 * side / 2, bottom + k / 2 * side / 2, side / 2);
            }
        } else if (side < SQUARE_SAMPLES && least <= most) {
            double size = largest * side / SQUARE_SAMPLES;
            refinements.add(
                    new SizeField.Refinement(at(corner, left + side / 2.0, bottom + side / 2.0), size, size / 2, 0.3));
        }
    }

    private Vector at(Vector corner, double across, double up) {
        return corner.plus(new Vector(across, up).times(largest / SQUARE_SAMPLES));
    }
}
