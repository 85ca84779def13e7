package org.kerf.core.geometry;

/** Fills a boundary with cells. Contributed through the extension point {@code org.kerf.core.meshers}. */
public interface Mesher {
    Mesh fill(Boundary boundary, CellShape cells, SizeField sizes);
}
