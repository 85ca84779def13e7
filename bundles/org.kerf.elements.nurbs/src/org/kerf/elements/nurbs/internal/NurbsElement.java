package org.kerf.elements.nurbs.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.ElementType;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Curve;
import org.kerf.core.geometry.Quilt;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.geometry.Surface;
import org.kerf.core.plugin.Arguments;
import org.kerf.model.problem.InputException;
import org.kerf.numerics.Vectors;

/** Isogeometric analysis (Hughes, Cottrell and Bazilevs, 2005) on the patches of a shape. */
public final class NurbsElement implements ElementType {
    /** A knot cuts a whole row of cells, so it is spent only on those whose error is near the worst. */
    private static final double NEAR_WORST = 0.3;

    private final Arguments arguments;
    private final Optional<Integer> given;

    public NurbsElement(Arguments arguments) {
        this.arguments = arguments;
        given = arguments.optional("degree", Integer.class);
    }

    @Override
    public int degree() {
        return given.orElse(2);
    }

    @Override
    public Basis discretise(Domain domain) {
        if (domain.shape().surfaces().isEmpty()) {
            throw new InputException(
                    "this shape has no patches for the element nurbs; use a rectangle, sector, mapped or "
                            + "nurbs shape, or another element");
        }
        Quilt quilt = new Quilt(domain.shape().surfaces());
        int degree = given.orElse(IntStream.range(2, 4)
                .filter(each -> NurbsBasis.isExact(quilt, each)
                        || quilt.patches().get(0).net().isEmpty())
                .findFirst()
                .orElse(4));
        if (!NurbsBasis.isExact(quilt, degree) && !quilt.patches().get(0).net().isEmpty()) {
            arguments.notice("the shape is of a higher degree than the element, so it is followed only approximately");
        }
        List<Integer> divisions = domain.divisions();
        if (!divisions.isEmpty()) {
            return new NurbsBasis(quilt, quilt.divided((patch, direction) -> divisions.get(direction)), degree);
        }
        SizeField sizes = domain.sizes(CellShape.QUADRILATERAL);
        NurbsBasis basis = new NurbsBasis(
                quilt,
                quilt.divided((patch, direction) -> Math.ceil(length(patch, direction) / sizes.largest() - 1e-9)),
                degree);
        while (true) {
            Optional<NurbsBasis> finer =
                    basis.halved((cell, extent) -> extent.length() > 1.5 * sizes.at(extent.at(0.5)));
            if (finer.isEmpty()) {
                return basis;
            }
            basis = finer.get();
        }
    }

    /** By knot insertion. A cell that is long and thin is cut only across its length. */
    @Override
    public Optional<Basis> refine(Domain domain, Basis basis, double[] excess) {
        double least = Math.max(1, NEAR_WORST * Vectors.largest(excess));
        return ((NurbsBasis) basis)
                .halved((cell, extent) -> excess[cell] >= least
                        && extent.length() > basis.piece(cell).size() / 2)
                .map(Basis.class::cast);
    }

    private static double length(Surface patch, int direction) {
        return IntStream.of(direction, direction + 2)
                .mapToDouble(
                        side -> Segment.along(new Curve("", along -> patch.onSide(side, along), 64).points()).stream()
                                .mapToDouble(Segment::length)
                                .sum())
                .max()
                .orElseThrow();
    }
}
