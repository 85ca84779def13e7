package org.kerf.core.internal.loads;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyMaterial;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.numerics.Quadrature;

/**
 * The resultants of the loads on one body, about its centre, found without the assembler, the shape functions or the
 * cutting of cells: along straight edges and cracks as they were drawn, and elsewhere on the uncut cells. A curved edge
 * is taken as the mesh has it, so that a coarse mesh is not mistaken for a loss of load.
 */
public final class LoadIntegrals {
    private static final int PANELS = 4;
    private static final int RUN = 512;
    private static final int DEEPEST = 6;
    /** An edge or crack of more segments than this needs no help from the mesh in placing its panels. */
    private static final int FEW_SEGMENTS = 32;

    private final BodyPart part;
    private final Vector centre;
    private final Map<String, List<Curve>> curves;
    private final List<Quadrature.Point> rule = Quadrature.line(7);
    private BodyMaterial uncutMaterial;

    /** A point of a path, with the derivative by the path's parameter. */
    private record Spot(Vector position, Vector tangent) {}

    public LoadIntegrals(BodyPart part) {
        this.part = part;
        centre = part.boundary().box().centre();
        curves = part.boundary().curves().stream().collect(Collectors.groupingBy(Curve::name));
    }

    /** At full strength; none for a force on a set of nodes, which only the mesh defines. */
    public Optional<Wrench> of(AppliedLoad loading, double time) {
        Load load = loading.load().value();
        if (load instanceof Load.OnSurface surface && surface.where().body().equals(part.name())) {
            return Optional.of(
                    surface.where().kind() == Place.Kind.CRACK
                            ? onCrack(loading, surface.where(), time)
                            : onEdge(loading, surface.where(), time));
        }
        if (load instanceof Load.Resultant resultant && resultant.where().body().equals(part.name())) {
            return resultant.where().kind() == Place.Kind.GROUP
                    ? Optional.empty()
                    : Optional.of(Wrench.of(
                            resultant.where().point().minus(centre),
                            loading.load().call(unused -> resultant.total(time))));
        }
        return Optional.of(loading.covers(part.place()) ? inVolume(loading, time) : Wrench.ZERO);
    }

    private Wrench onEdge(AppliedLoad loading, Place edge, double time) {
        Wrench sum = Wrench.ZERO;
        for (String name : part.boundary().curveNames(edge.name())) {
            List<Trace> sides = part.uncracked().edges().get(name);
            List<Curve> drawn = curves.get(name);
            if (drawn.size() <= FEW_SEGMENTS && drawn.stream().allMatch(Curve::isStraight)) {
                List<Vector> nodes = ends(part.uncracked(), sides);
                for (Curve curve : drawn) {
                    sum = sum.plus(along(loading, new Segment(curve.at(0), curve.at(1)), nodes, time));
                }
            } else {
                for (Trace side : sides) {
                    sum = sum.plus(along(loading, path(part.uncracked(), side), time));
                }
            }
        }
        return sum;
    }

    private Wrench onCrack(AppliedLoad loading, Place place, double time) {
        Crack crack = part.cracks().stream()
                .filter(each -> each.name().equals(place.name()))
                .findFirst()
                .orElseThrow();
        List<Trace> faces = part.traces(place);
        Wrench sum = Wrench.ZERO;
        if (crack.form().isHalf() || opensOnACurve(crack)) {
            for (Trace face : faces) {
                sum = sum.plus(along(loading, path(part.basis(), face), time));
            }
            return sum;
        }
        List<Vector> nodes = crack.segments().size() <= FEW_SEGMENTS ? ends(part.basis(), faces) : List.of();
        for (Segment segment : crack.segments()) {
            sum = sum.plus(along(loading, segment, nodes, time))
                    .plus(along(loading, new Segment(segment.to(), segment.from()), nodes, time));
        }
        return sum;
    }

    /** Such a crack is longer or shorter in the mesh than as it was drawn. */
    private boolean opensOnACurve(Crack crack) {
        return crack.tips().size() < 2 * crack.branches().size()
                && part.boundary().chords().stream()
                        .filter(chord -> !chord.curve().isStraight())
                        .anyMatch(chord -> crack.distance(chord.segment().at(0.5))
                                <= chord.segment().length());
    }

    private static List<Vector> ends(Basis basis, List<Trace> traces) {
        return traces.stream()
                .map(trace ->
                        basis.piece(trace.piece()).sample(trace.span().from()).position())
                .toList();
    }

    private static DoubleFunction<Spot> path(Basis basis, Trace trace) {
        Piece piece = basis.piece(trace.piece());
        return fraction -> {
            Sample sample = piece.sample(trace.span().at(fraction));
            return new Spot(
                    sample.position(),
                    sample.toSpace(trace.span().to().minus(trace.span().from())));
        };
    }

    /** The nodes only say where to look closely, since a narrow load has a fine mesh under it. */
    private Wrench along(AppliedLoad loading, Segment segment, List<Vector> nodes, double time) {
        double[] breaks = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        nodes.stream()
                                .mapToDouble(segment::fraction)
                                .filter(fraction -> fraction > 1e-9 && fraction < 1 - 1e-9))
                .sorted()
                .toArray();
        Wrench sum = Wrench.ZERO;
        for (int k = 1; k < breaks.length; k++) {
            Segment stretch = new Segment(segment.at(breaks[k - 1]), segment.at(breaks[k]));
            Vector tangent = segment.to().minus(segment.from()).times(breaks[k] - breaks[k - 1]);
            sum = sum.plus(along(loading, fraction -> new Spot(stretch.at(fraction), tangent), time));
        }
        return sum;
    }

    private Wrench along(AppliedLoad loading, DoubleFunction<Spot> path, double time) {
        DoubleFunction<Wrench> density = fraction -> {
            Spot spot = path.apply(fraction);
            return spot.tangent.length() == 0
                    ? Wrench.ZERO
                    : Wrench.of(
                            spot.position.minus(centre),
                            loading.traction(spot.position, spot.tangent.unit().right(), time)
                                    .times(spot.tangent.length() * part.depth(spot.position)));
        };
        Wrench sum = Wrench.ZERO;
        for (double k = 0; k < PANELS; k++) {
            Wrench rough = gauss(density, k / PANELS, (k + 1) / PANELS);
            sum = sum.plus(refined(density, k / PANELS, (k + 1) / PANELS, rough, DEEPEST));
        }
        return sum;
    }

    /** Bisection closes in on a jump of the load.  */
    private Wrench refined(DoubleFunction<Wrench> density, double from, double to, Wrench rough, int depth) {
        double middle = (from + to) / 2;
        Wrench first = gauss(density, from, middle);
        Wrench second = gauss(density, middle, to);
        Wrench both = first.plus(second);
        if (depth <= 0 || both.force().distance(rough.force()) <= 1e-5 * both.magnitude()) {
            return both;
        }
        return refined(density, from, middle, first, depth - 1).plus(refined(density, middle, to, second, depth - 1));
    }

    private Wrench gauss(DoubleFunction<Wrench> density, double from, double to) {
        Wrench sum = Wrench.ZERO;
        for (Quadrature.Point point : rule) {
            sum = sum.plus(point.weight() * (to - from) / 2, density.apply(from + (to - from) * (1 + point.xi()) / 2));
        }
        return sum;
    }

    private Wrench inVolume(AppliedLoad loading, double time) {
        Basis cells = part.uncracked();
        if (uncutMaterial == null) {
            uncutMaterial = new BodyMaterial(part.body(), cells, part.isLarge());
        }
        Wrench[] runs = new Wrench[(cells.pieceCount() + RUN - 1) / RUN];
        // The steps of a cancelled run are still reported, with their balance.
        loading.parts().workers().forEachBrief(runs.length, run -> runs[run] = inCells(loading, time, run * RUN));
        return Arrays.stream(runs).reduce(Wrench.ZERO, Wrench::plus);
    }

    private Wrench inCells(AppliedLoad loading, double time, int first) {
        Basis cells = part.uncracked();
        Wrench sum = Wrench.ZERO;
        Sample sample = new Sample();
        for (int index = first; index < Math.min(cells.pieceCount(), first + RUN); index++) {
            Piece cell = cells.piece(index);
            for (Quadrature.Point point : cell.quadrature(2)) {
                cell.evaluate(point.xi(), point.eta(), sample);
                Vector at = sample.position();
                sum = sum.plus(
                        point.weight() * sample.jacobian() * part.depth(at),
                        Wrench.of(
                                at.minus(centre), loading.bodyForce(part, at, uncutMaterial.law(cell, sample), time)));
            }
        }
        return sum;
    }
}
