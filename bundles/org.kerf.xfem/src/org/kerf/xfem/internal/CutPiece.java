package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Tiles;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.Quadrature;

/** The fragments of a cell that lie on one side of every crack, with their copies and tip functions. */
final class CutPiece implements Piece {
    private static final int USUAL_EXCESS = 2;
    private final Piece cell;
    private final int degree;
    private final List<Fragment> fragments;
    private final List<Polygon> outlines;
    private final boolean whole;
    private final IncompatibleModes modes;
    private final List<TipTerm> terms;
    private final List<Vector> tips;
    private final boolean singular;
    private final int[] functions;

    /** Made when it is first needed, and so in parallel. Threads that race make equal ones. */
    private volatile List<Quadrature.Point> usualRule;

    /** Takes the degree of the plain basis, and whether the fragments make up the whole cell. */
    CutPiece(
            Piece cell,
            int degree,
            List<Fragment> fragments,
            boolean whole,
            int[] plainFunctions,
            List<TipTerm> terms,
            IncompatibleModes modes) {
        this.modes = modes;
        this.cell = cell;
        this.degree = degree;
        this.fragments = fragments;
        this.whole = whole;
        this.terms = terms;
        outlines = fragments.stream().map(Fragment::inParent).toList();
        tips = terms.stream().map(term -> term.functions().tip().position()).toList();
        singular = !tips.isEmpty()
                && fragments.stream().anyMatch(fragment -> FanRule.singularity(fragment.polygon(), tips)
                        .isPresent());
        functions = IntStream.concat(
                        Arrays.stream(plainFunctions), terms.stream().flatMapToInt(term -> Arrays.stream(term.added())))
                .toArray();
    }

    List<Fragment> fragments() {
        return fragments;
    }

    /** The stretches of a boundary trace of the cell that border this piece. */
    List<Trace> share(Trace trace, int index) {
        int order = degree + (terms.isEmpty() ? 0 : 4);
        if (whole) {
            return List.of(Trace.along(index, trace.span(), order));
        }
        Segment span = trace.span();
        // The corners were found in space, so far from the origin they are off the side by more than a fixed part.
        Sample middle = cell.sample(shape().centre());
        double slack = 1e-9
                + middle.position().roundOff()
                        * (middle.toParent(new Vector(1, 0)).length()
                                + middle.toParent(new Vector(0, 1)).length());
        return outlines.stream()
                .flatMap(outline -> outline.sides().stream())
                .filter(side -> span.distance(side.from()) < slack
                        && span.distance(side.to()) < slack
                        && span.fraction(side.to()) > span.fraction(side.from()))
                .map(side -> Trace.along(index, new Segment(span.nearest(side.from()), span.nearest(side.to())), order))
                .toList();
    }

    Trace face(Segment face, int index) {
        return new Trace(
                index,
                new Segment(cell.parentOf(face.from()), cell.parentOf(face.to())),
                FanRule.along(face, cell, tips, degree));
    }

    @Override
    public int cell() {
        return cell.cell();
    }

    @Override
    public CellShape shape() {
        return cell.shape();
    }

    @Override
    public int[] functions() {
        return functions;
    }

    @Override
    public List<Quadrature.Point> quadrature(int excess) {
        if (whole && terms.isEmpty()) {
            return cell.quadrature(excess + 2 * modes.addedDegree());
        }
        if (excess > USUAL_EXCESS) {
            return rule(excess);
        }
        if (usualRule == null) {
            usualRule = rule(USUAL_EXCESS);
        }
        return usualRule;
    }

    private List<Quadrature.Point> rule(int excess) {
        int extra = (terms.isEmpty() ? excess : Math.max(excess, 6)) + 2 * modes.addedDegree();
        if (whole && (!singular || hasQuarterPoints())) {
            return cell.quadrature(singular ? extra + 6 : extra);
        }
        boolean blunt = singular && excess <= USUAL_EXCESS && terms.stream().allMatch(TipTerm::blunt);
        int order = 2 * degree + extra - (blunt ? 5 : 0) + (shape() == CellShape.TRIANGLE ? 0 : 2);
        List<Quadrature.Point> points = new ArrayList<>();
        for (Fragment fragment : fragments) {
            points.addAll(FanRule.on(fragment, tips, order));
        }
        return List.copyOf(points);
    }

    /**
     * Whether the cell's map is singular at a tip (Barsoum, 1976). That smooths the integrands already; and where a
     * file's rounding has folded the map, points that crowd toward the tip would find a negative volume.
     */
    private boolean hasQuarterPoints() {
        double usual = cell.sample(shape().centre()).jacobian();
        return shape().corners().stream()
                .map(cell::sample)
                .anyMatch(corner -> corner.jacobian() < 0.01 * usual
                        && tips.stream().anyMatch(tip -> tip.distance(corner.position()) < 1e-3 * cell.size()));
    }

    @Override
    public void evaluate(double xi, double eta, Sample sample) {
        cell.evaluate(xi, eta, sample);
        modes.confine(xi, eta, sample);
        for (TipTerm term : terms) {
            term.append(xi, eta, sample);
        }
    }

    @Override
    public Vector parentOf(Vector position) {
        return cell.parentOf(position);
    }

    @Override
    public Box bounds() {
        return cell.bounds();
    }

    @Override
    public int dilatationDegree() {
        return cell.dilatationDegree();
    }

    /** Without the singular pressure, the tip functions could change volume freely (Legrain, Moës and Huerta, 2008). */
    @Override
    public double[] dilatationModes(Vector position) {
        return DoubleStream.concat(
                        Arrays.stream(cell.dilatationModes(position)),
                        terms.stream()
                                .flatMapToDouble(
                                        term -> Arrays.stream(term.functions().pressures(position, term.reference()))))
                .toArray();
    }

    @Override
    public int flowDegree() {
        return cell.flowDegree();
    }

    @Override
    public List<List<Vector>> tiles() {
        if (whole && !singular) {
            return cell.tiles();
        }
        int parts = fragments.size() > 4 ? 1 : singular ? 4 : degree;
        return outlines.stream()
                .flatMap(outline -> outline.corners().size() <= 4
                        ? Stream.of(outline.corners())
                        : outline.sides().stream().map(side -> List.of(outline.centre(), side.from(), side.to())))
                .flatMap(tile -> Tiles.subdivide(tile, parts).stream())
                .toList();
    }

    @Override
    public boolean holds(Vector parent) {
        if (whole) {
            return true;
        }
        Vector position = cell.sample(parent).position();
        boolean straight = fragments.get(0).chart().parents().equals(shape().corners());
        return IntStream.range(0, fragments.size())
                .anyMatch(i -> straight
                        ? fragments.get(i).polygon().distance(position)
                                <= 1e-9 * fragments.get(i).chart().outline().diameter() + position.roundOff()
                        : outlines.get(i).distance(parent) <= 1e-5);
    }
}
