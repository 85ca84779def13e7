package org.kerf.xfem.internal;

import java.util.List;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Tiles;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.Quadrature;

/**
 * A straight-sided stand-in for a cell, or for a tile of a curved one, in which cracks are straight and can be cut.
 *
 * @param parents its corners in the cell's parent domain
 * @param outline the same corners in space
 */
record Chart(List<Vector> parents, Polygon outline) {
    /** How far, relative to the cell, a chart may stand off the true geometry. */
    private static final double FLATNESS = 2e-4;

    private static final int MOST_PARTS = 8;

    static List<Chart> of(Piece cell) {
        Chart whole = of(cell, cell.shape().corners());
        double bulge = whole.miss(cell, cell.shape().centre());
        for (Segment side : Segment.around(whole.parents)) {
            bulge = Math.max(bulge, whole.miss(cell, side.at(0.5)));
        }
        double allowed = FLATNESS * cell.size() + whole.outline.centre().roundOff();
        int parts = (int) Math.min(MOST_PARTS, Math.ceil(Math.sqrt(bulge / allowed)));
        return parts <= 1
                ? List.of(whole)
                : Tiles.subdivide(whole.parents, parts).stream()
                        .map(tile -> of(cell, tile))
                        .toList();
    }

    private static Chart of(Piece cell, List<Vector> parents) {
        Vector[] corners = new Vector[parents.size()];
        for (int k = 0; k < corners.length; k++) {
            corners[k] = cell.sample(parents.get(k)).position();
        }
        return new Chart(parents, new Polygon(List.of(corners)));
    }

    /** How far the chart of a whole cell stands off it at a point. */
    private double miss(Piece cell, Vector parent) {
        return cell.sample(parent).position().distance(interpolate(outline.corners(), cell.shape(), parent));
    }

    /** The cell's parent point for a point of the chart, with the parent area that an area there stands for. */
    Quadrature.Point toParent(Vector point, double area) {
        CellShape shape = parents.size() == 3 ? CellShape.TRIANGLE : CellShape.QUADRILATERAL;
        Vector local = shape.centre();
        double jacobian = 1;
        // Measuring from a corner keeps digits when the cell lies far from the origin.
        Vector wanted = point.minus(outline.corners().get(0));
        for (int iteration = 0; iteration < 20; iteration++) {
            Vector position = offset(outline.corners(), shape, local);
            // The map is linear along each axis, so these differences are its exact derivatives.
            Vector byXi = offset(outline.corners(), shape, local.plus(new Vector(1, 0)))
                    .minus(position);
            Vector byEta = offset(outline.corners(), shape, local.plus(new Vector(0, 1)))
                    .minus(position);
            Vector miss = wanted.minus(position);
            jacobian = byXi.cross(byEta);
            Vector step = new Vector(miss.cross(byEta), byXi.cross(miss)).times(1 / jacobian);
            local = local.plus(step);
            if (step.length() < 1e-9) {
                break;
            }
        }
        Vector parent = interpolate(parents, shape, local);
        double stretch = parents.get(1)
                        .minus(parents.get(0))
                        .cross(parents.get(parents.size() - 1).minus(parents.get(0)))
                / (shape == CellShape.TRIANGLE ? 1 : 4);
        return new Quadrature.Point(parent.x(), parent.y(), area * stretch / jacobian);
    }

    Vector toParent(Vector point) {
        int corner = outline.corners().indexOf(point);
        if (corner >= 0) {
            return parents.get(corner);
        }
        Quadrature.Point mapped = toParent(point, 0);
        return new Vector(mapped.xi(), mapped.eta());
    }

    private static Vector interpolate(List<Vector> corners, CellShape shape, Vector local) {
        return offset(corners, shape, local).plus(corners.get(0));
    }

    private static Vector offset(List<Vector> corners, CellShape shape, Vector local) {
        Vector first = corners.get(0);
        double x = 0;
        double y = 0;
        for (int corner = 1; corner < corners.size(); corner++) {
            double hat = shape.hat(corner, local.x(), local.y());
            x += (corners.get(corner).x() - first.x()) * hat;
            y += (corners.get(corner).y() - first.y()) * hat;
        }
        return new Vector(x, y);
    }
}
