package org.kerf.core.plugin;

import java.util.Map;

/**
 * A mesh as a file has it. Nodes and cells count from 0. Kerf checks it, turns its cells anticlockwise and finds its
 * boundary.
 *
 * @param coordinates x and y of each node
 * @param starts where each cell begins among the nodes of cells, and where the last one ends
 * @param nodes 3, 4, 6, 8 or 9 for each cell: its corners, the middles of its sides, and its centre
 * @param regions cells, by name
 * @param lines the two end nodes of each side, by name
 * @param sets nodes, by name; a set that makes up whole sides of the boundary becomes an edge
 * @param points nodes, by name, that stay single nodes
 */
public record RawMesh(
        double[] coordinates,
        long[] nodeIds,
        int[] starts,
        int[] nodes,
        long[] cellIds,
        Map<String, int[]> regions,
        Map<String, int[]> lines,
        Map<String, int[]> sets,
        Map<String, int[]> points)
        implements Importer.Geometry {}
