package org.kerf.core.basis;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.cells.Congruent;
import org.kerf.numerics.Quadrature;

/** One function for each node, and geometry interpolated by the same functions. */
final class IsoparametricBasis implements Basis {
    private final Map<CellShape, Interpolation> interpolations;
    private final Map<String, int[]> sides;
    private final NodeNumbering numbering;
    private final int degree;
    private final boolean cornersOnly;
    private final Map<CellShape, List<List<Vector>>> tiles = new EnumMap<>(CellShape.class);
    private final Map<String, List<Trace>> edges = new LinkedHashMap<>();

    /** Keeps nothing of the mesh but the sides of its edges, each as 4 · cell + side. */
    IsoparametricBasis(
            Map<String, int[]> sides,
            Map<CellShape, Interpolation> interpolations,
            NodeNumbering numbering,
            boolean cornersOnly) {
        this.sides = sides;
        this.interpolations = interpolations;
        this.numbering = numbering;
        this.cornersOnly = cornersOnly;
        degree = cornersOnly ? 1 : interpolations.values().iterator().next().degree();
        Map<CellShape, Trace[]> rims = new EnumMap<>(CellShape.class);
        for (CellShape shape : interpolations.keySet()) {
            tiles.put(shape, Tiles.subdivide(shape.corners(), degree));
            rims.put(shape, new Trace[shape.corners().size()]);
            Arrays.setAll(rims.get(shape), side -> Trace.along(0, shape.side(side), degree));
        }
        sides.forEach((name, own) -> {
            Trace[] traces = new Trace[own.length];
            for (int k = 0; k < own.length; k++) {
                Trace rim = rims.get(numbering.interpolation(own[k] / 4).shape())[own[k] % 4];
                traces[k] = new Trace(own[k] / 4, rim.span(), rim.points());
            }
            edges.put(name, List.of(traces));
        });
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public int functionCount() {
        return numbering.coordinates().length / 2;
    }

    @Override
    public int pieceCount() {
        return numbering.cellCount();
    }

    @Override
    public Piece piece(int index) {
        return new Cell(index);
    }

    @Override
    public Vector anchor(int function) {
        return new Vector(numbering.coordinates()[2 * function], numbering.coordinates()[2 * function + 1]);
    }

    @Override
    public Map<String, List<Trace>> edges() {
        return Collections.unmodifiableMap(edges);
    }

    /** The corner functions, on the same curved geometry and under the same numbers. */
    @Override
    public Basis partitionOfUnity() {
        return degree == 1 ? this : new IsoparametricBasis(sides, interpolations, numbering, true);
    }

    private final class Cell implements Piece, Congruent {
        private final int cell;
        private final Interpolation interpolation;
        private final int[] nodes;

        Cell(int cell) {
            this.cell = cell;
            interpolation = numbering.interpolation(cell);
            nodes = numbering.nodes(cell);
        }

        /** A sample measures the nodes from the first, so those differences are all that it knows of the cell. */
        @Override
        public boolean isCopyOf(Congruent other) {
            if (!(other instanceof Cell twin) || twin.interpolation != interpolation) {
                return false;
            }
            double[] at = numbering.coordinates();
            int[] others = twin.nodes;
            for (int k = 1; k < nodes.length; k++) {
                if (at[2 * nodes[k]] - at[2 * nodes[0]] != at[2 * others[k]] - at[2 * others[0]]
                        || at[2 * nodes[k] + 1] - at[2 * nodes[0] + 1]
                                != at[2 * others[k] + 1] - at[2 * others[0] + 1]) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int cell() {
            return cell;
        }

        @Override
        public CellShape shape() {
            return interpolation.shape();
        }

        @Override
        public int[] functions() {
            return cornersOnly ? Arrays.copyOf(nodes, shape().corners().size()) : nodes;
        }

        @Override
        public List<Quadrature.Point> quadrature(int excess) {
            return shape().rule(excess == 0 && !cornersOnly ? interpolation.stiffnessDegree() : 2 * degree + excess);
        }

        @Override
        public void evaluate(double xi, double eta, Sample sample) {
            sample.clear();
            interpolation.evaluate(xi, eta, sample);
            sample.mapThrough(numbering.coordinates(), nodes);
            if (cornersOnly) {
                sample.keepGeometry(new LinearInterpolation(shape()), xi, eta);
            }
        }

        @Override
        public Box bounds() {
            double[] coordinates = numbering.coordinates();
            double left = coordinates[2 * nodes[0]];
            double bottom = coordinates[2 * nodes[0] + 1];
            double right = left;
            double top = bottom;
            for (int node : nodes) {
                double x = coordinates[2 * node];
                double y = coordinates[2 * node + 1];
                left = x < left ? x : left;
                right = x > right ? x : right;
                bottom = y < bottom ? y : bottom;
                top = y > top ? y : top;
            }
            Box box = new Box(left, bottom, right, top);
            // A curved side bulges past its nodes.
            return interpolation.degree() == 1 ? box : box.grown(0.1 * box.diagonal());
        }

        /** The stable pairs: Q(p) with P(p-1), and P(p) with P(p-2). */
        @Override
        public int dilatationDegree() {
            return Math.max(0, degree - (shape() == CellShape.TRIANGLE ? 2 : 1));
        }

        /**
         * P(p) is stiff enough to carry P(p-1) in plastic flow, and with less it collapses too early (Sloan and
         * Randolph, 1982).
         */
        @Override
        public int flowDegree() {
            return Math.max(0, degree - 1);
        }

        @Override
        public List<List<Vector>> tiles() {
            return tiles.get(shape());
        }
    }
}
