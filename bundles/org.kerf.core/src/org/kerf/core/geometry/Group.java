package org.kerf.core.geometry;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A named set of a body's nodes or control points, which may be those of a region.
 *
 * @param cells of the region; none for a mere set of nodes
 */
public record Group(Supplier<List<Node>> nodes, Optional<BitSet> cells) {
    /**
     * One node.
     *
     * @param cell one that it belongs to, which tells it from another node in the same place; -1 if that is not known
     */
    public record Node(Vector position, int cell) {}
}
