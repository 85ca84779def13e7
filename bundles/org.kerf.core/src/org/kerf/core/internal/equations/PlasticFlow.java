package org.kerf.core.internal.equations;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;
import org.kerf.numerics.Vectors;

/** The plastic strain that each cell gains between two solutions, and the cells that would share it evenly. */
public final class PlasticFlow {
    private final Map<String, double[]> flows = new LinkedHashMap<>();
    private final Structure structure;
    private final double total;

    /** With no earlier solution, all the plastic strain counts. */
    public PlasticFlow(Optional<Solution> earlier, Solution last) {
        structure = last.structure();
        for (Part part : structure.parts()) {
            if (!part.isLinear()) {
                double[] gained = strain(last, part);
                earlier.ifPresent(before -> Vectors.add(gained, -1, strain(before, part)));
                double[] byCell = new double[part.uncracked().pieceCount()];
                for (int piece = 0; piece < gained.length; piece++) {
                    byCell[part.basis().piece(piece).cell()] += Math.max(0, gained[piece]);
                }
                flows.put(part.name(), byCell);
            }
        }
        total = flows.values().stream().flatMapToDouble(Arrays::stream).sum();
    }

    /** By area and not by volume, or cells near an axis would never count. */
    private static double[] strain(Solution solution, Part part) {
        return solution.integrals(part, state -> state.response().plasticStrain() / part.depth(state.position()));
    }

    /** That of each cell of a body that is not linear. */
    public double[] of(String body) {
        return flows.get(body);
    }

    public double total() {
        return total;
    }

    /** How many cells share the flow, were it even among them. */
    public double cells() {
        return total
                * total
                / flows.values().stream()
                        .mapToDouble(flow -> Vectors.dot(flow, flow))
                        .sum();
    }

    /** How many of so many cells each cell of a body is to become, for all to flow alike (Martin, 2011). */
    public double[] shares(String body, double count) {
        return Vectors.times(count / total, flows.get(body));
    }

    /** Asks for cells of a multiple of a cell's size, where it lies. */
    public SizeField.Refinement resized(String body, int cell, double ratio, double growth) {
        Piece piece = structure.part(body).uncracked().piece(cell);
        return new SizeField.Refinement(
                piece.sample(piece.shape().centre()).position(), ratio * piece.size(), 0.5 * piece.size(), growth);
    }
}
