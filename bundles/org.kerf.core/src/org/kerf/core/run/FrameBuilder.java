package org.kerf.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.IntList;

/** Samples a solution at the corners of all tiles, and merges the samples that belong to one node. */
final class FrameBuilder {
    private static final int CHUNK = 256;
    private static final int BATCH = 32 * CHUNK;
    private static final Quantity[] QUANTITIES = Quantity.values();
    private static final int COUNT = QUANTITIES.length;
    private static final int X = COUNT + 1;
    private static final int Y = COUNT + 2;
    private final Solution solution;
    private final IntList corners = new IntList();
    private final IntList cells = new IntList();
    private final IntList bodies = new IntList();

    /** For each point the sum of each quantity, how many samples it has, and its position. */
    private final List<double[]> points = new ArrayList<>();

    /** The samples of one piece, with the function whose node each is, or -1. */
    private record Sampled(int cell, List<double[]> samples, int[] nodes, int[] corners) {}

    FrameBuilder(Solution solution) {
        this.solution = solution;
    }

    FieldFrame build() {
        int firstCell = 0;
        List<Part> parts = solution.structure().parts();
        for (int body = 0; body < parts.size(); body++) {
            firstCell = add(parts.get(body), body, firstCell);
        }
        double[] coordinates = new double[2 * points.size()];
        double[][] means = new double[COUNT][points.size()];
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            coordinates[2 * i] = point[X];
            coordinates[2 * i + 1] = point[Y];
            for (int k = 0; k < COUNT; k++) {
                means[k][i] = point[k] / point[COUNT];
            }
        }
        Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
        Arrays.stream(QUANTITIES).forEach(quantity -> values.put(quantity, means[quantity.ordinal()]));
        return new FieldFrame(
                coordinates,
                corners.toArray(),
                cells.toArray(),
                bodies.toArray(),
                values,
                nodes(Basis.Role.SPLIT),
                nodes(Basis.Role.ENRICHED));
    }

    private List<Vector> nodes(Basis.Role role) {
        return solution.structure().parts().stream()
                .map(Part::basis)
                .flatMap(basis -> IntStream.range(0, basis.functionCount())
                        .filter(function -> basis.role(function) == role)
                        .mapToObj(basis::anchor))
                .distinct()
                .toList();
    }

    /** Returns the number of the next body's first cell. */
    private int add(Part part, int body, int firstCell) {
        int[] pointOfNode = new int[part.basis().functionCount()];
        Arrays.fill(pointOfNode, -1);
        int nextCell = firstCell;
        for (int start = 0; start < part.basis().pieceCount(); start += BATCH) {
            int first = start;
            Sampled[] batch = new Sampled[Math.min(BATCH, part.basis().pieceCount() - first)];
            solution.structure().workers().forEach((batch.length + CHUNK - 1) / CHUNK, chunk -> {
                for (int i = chunk * CHUNK; i < Math.min(batch.length, (chunk + 1) * CHUNK); i++) {
                    batch[i] = sample(part, first + i);
                }
            });
            for (Sampled piece : batch) {
                int[] merged = new int[piece.nodes.length];
                Arrays.setAll(merged, i -> merge(piece.samples.get(i), piece.nodes[i], pointOfNode));
                for (int k = 0; k < piece.corners.length; k++) {
                    corners.add(piece.corners[k] < 0 ? -1 : merged[piece.corners[k]]);
                    if (k % 4 == 0) {
                        cells.add(firstCell + piece.cell);
                        bodies.add(body);
                    }
                }
                nextCell = Math.max(nextCell, firstCell + piece.cell + 1);
            }
        }
        return nextCell;
    }

    private int merge(double[] sample, int node, int[] pointOfNode) {
        if (node >= 0 && pointOfNode[node] >= 0) {
            double[] point = points.get(pointOfNode[node]);
            // Beside a tip the faces part through enriched functions, and share their nodes.
            double gap = Math.abs(point[0] / point[COUNT] - sample[0]) + Math.abs(point[1] / point[COUNT] - sample[1]);
            if (gap <= 1e-9 * (Math.abs(sample[0]) + Math.abs(sample[1]))) {
                for (int k = 0; k <= COUNT; k++) {
                    point[k] += sample[k];
                }
                return pointOfNode[node];
            }
        } else if (node >= 0) {
            pointOfNode[node] = points.size();
        }
        points.add(sample);
        return points.size() - 1;
    }

    private Sampled sample(Part part, int index) {
        Piece piece = part.basis().piece(index);
        Solution.Fields fields = solution.on(part, index);
        boolean enriched = false;
        for (int function : piece.functions()) {
            enriched |= part.basis().role(function) == Basis.Role.ENRICHED;
        }
        List<List<Vector>> tiles = piece.tiles();
        List<Vector> parents = new ArrayList<>();
        List<double[]> samples = new ArrayList<>();
        int[] tileCorners = new int[4 * tiles.size()];
        Arrays.fill(tileCorners, -1);
        for (int t = 0; t < tiles.size(); t++) {
            List<Vector> tile = tiles.get(t);
            for (int k = 0; k < tile.size(); k++) {
                Vector parent = tile.get(k);
                if (!parents.contains(parent)) {
                    parents.add(parent);
                    PointState state = fields.at(parent);
                    // Stress is infinite at a tip, and in a cell that is drawn to a point; so read it a little way in.
                    boolean singular = enriched || !(state.jacobian() > 0);
                    samples.add(values(state, singular ? fields.at(parent.toward(Vector.mean(tile), 0.05)) : state));
                }
                tileCorners[4 * t + k] = parents.indexOf(parent);
            }
        }
        Sample sample = new Sample();
        int[] nodes = new int[parents.size()];
        Arrays.setAll(nodes, i -> nodeAt(part.basis(), piece, parents.get(i), sample));
        return new Sampled(piece.cell(), samples, nodes, tileCorners);
    }

    private static double[] values(PointState state, PointState stressed) {
        double[] values = new double[COUNT + 3];
        for (Quantity quantity : QUANTITIES) {
            values[quantity.ordinal()] =
                    quantity.of(quantity == Quantity.UX || quantity == Quantity.UY ? state : stressed);
        }
        values[COUNT] = 1;
        values[X] = state.position().x();
        values[Y] = state.position().y();
        return values;
    }

    private static int nodeAt(Basis basis, Piece piece, Vector parent, Sample sample) {
        piece.evaluate(parent.x(), parent.y(), sample);
        for (int i = 0; i < sample.count(); i++) {
            if (Math.abs(sample.value(i) - 1) < 1e-12 && basis.role(piece.functions()[i]) != Basis.Role.ENRICHED) {
                return piece.functions()[i];
            }
        }
        return -1;
    }
}
