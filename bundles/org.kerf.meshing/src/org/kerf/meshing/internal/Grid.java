package org.kerf.meshing.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Mesh;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.IntList;

/** The mapped mesh of a patch. Cells on a side that shrinks to a point become triangles. */
final class Grid {
    private final Patch patch;
    private final int across;
    private final int up;
    private final boolean[] collapsed = new boolean[4];
    private final boolean[] seam = new boolean[4];

    /** The corners of each cell as points of the full grid, before any are merged. */
    private int[] points;

    /** The places among those of the corners that are on the rim of the grid. */
    private final IntList outer = new IntList();

    private int filled;

    private final boolean mirrored;

    Grid(Patch patch, int across, int up) {
        this.patch = patch;
        this.across = across;
        this.up = up;
        for (int side = 0; side < 4; side++) {
            collapsed[side] = patch.isCollapsed(side);
            seam[side] = patch.isSeam(side);
        }
        mirrored = patch.stretch(0.49, 0.51) < 0;
    }

    Mesh mesh(CellShape cells) {
        points = new int[(cells == CellShape.TRIANGLE ? 8 : 4) * across * up];
        double[] coordinates = new double[2 * (across + 1) * (up + 1)];
        for (int j = 0; j <= up; j++) {
            placeRow(j, coordinates);
        }
        for (int j = 0; j < up; j++) {
            addRow(j, cells == CellShape.TRIANGLE);
        }
        points = filled == points.length ? points : Arrays.copyOf(points, filled);
        int[] corners = points;
        for (int k = 0; k < outer.size(); k++) {
            int place = outer.get(k);
            if (vertex(points[place]) != points[place]) {
                corners = corners == points ? points.clone() : corners;
                corners[place] = vertex(points[place]);
            }
        }
        return new Mesh(coordinates, corners, edges(), this::position);
    }

    private void placeRow(int j, double[] coordinates) {
        for (int i = 0; i <= across; i++) {
            Vector position = patch.at((double) i / across, (double) j / up);
            coordinates[2 * (j * (across + 1) + i)] = position.x();
            coordinates[2 * (j * (across + 1) + i) + 1] = position.y();
        }
    }

    private void addRow(int j, boolean triangles) {
        for (int i = 0; i < across; i++) {
            int near = j * (across + 1) + i;
            int far = near + across + 2;
            int second = mirrored ? far - 1 : near + 1;
            int fourth = mirrored ? near + 1 : far - 1;
            if (i > 0 && j > 0 && i < across - 1 && j < up - 1) {
                add(near, second, far, triangles ? -1 : fourth);
                if (triangles) {
                    add(near, far, fourth, -1);
                }
            } else if (triangles) {
                addAtRim(near, second, far);
                addAtRim(near, far, fourth);
            } else {
                addAtRim(near, second, far, fourth);
            }
        }
    }

    private void add(int first, int second, int third, int fourth) {
        points[filled] = first;
        points[filled + 1] = second;
        points[filled + 2] = third;
        points[filled + 3] = fourth;
        filled += 4;
    }

    /** There corners may merge. */
    private void addAtRim(int... corners) {
        int[] kept = {-1, -1, -1, -1};
        int count = 0;
        for (int k = 0; k < corners.length; k++) {
            if (vertex(corners[k]) != vertex(corners[(k + 1) % corners.length])) {
                kept[count++] = corners[k];
            }
        }
        if (count >= 3) {
            for (int k = 0; k < count; k++) {
                if (isOuter(kept[k])) {
                    outer.add(filled + k);
                }
            }
            add(kept[0], kept[1], kept[2], kept[3]);
        }
    }

    private Map<String, int[]> edges() {
        Map<String, int[]> edges = new LinkedHashMap<>();
        for (int side = 0; side < 4; side++) {
            if (!collapsed[side] && !seam[side]) {
                IntList sides = new IntList();
                for (int k : outer.toArray()) {
                    int next = k % 4 == 3 || points[k + 1] < 0 ? k - k % 4 : k + 1;
                    if (reaches(points[k], side) && reaches(points[next], side)) {
                        sides.add(k);
                    }
                }
                edges.put(patch.name(side), sides.toArray());
            }
        }
        return edges;
    }

    private boolean isOuter(int point) {
        int i = point % (across + 1);
        return i == 0 || i == across || point <= across || point >= up * (across + 1);
    }

    /** A collapsed side is one point, which lies on both its neighbours. */
    private boolean reaches(int point, int side) {
        return isOn(point, side) || isApex(point, (side + 1) % 4) || isApex(point, (side + 3) % 4);
    }

    private boolean isApex(int point, int side) {
        return collapsed[side] && isOn(point, side);
    }

    private boolean isOn(int point, int side) {
        return switch (side) {
            case 0 -> point <= across;
            case 1 -> point % (across + 1) == across;
            case 2 -> point / (across + 1) == up;
            default -> point % (across + 1) == 0;
        };
    }

    private int vertex(int point) {
        if (!isOuter(point)) {
            return point;
        }
        int i = isApex(point, 0) || isApex(point, 2) || seam[1] && isOn(point, 1) ? 0 : point % (across + 1);
        int j = isApex(point, 1) || isApex(point, 3) || seam[0] && isOn(point, 2) ? 0 : point / (across + 1);
        return j * (across + 1) + i;
    }

    /** An apex has no say in the parameter that runs along its collapsed side. */
    private Vector position(int cell, Vector parent) {
        CellShape shape = points[4 * cell + 3] < 0 ? CellShape.TRIANGLE : CellShape.QUADRILATERAL;
        Vector sum = Vector.ZERO;
        Vector weight = Vector.ZERO;
        for (int corner = 0; corner < shape.corners().size(); corner++) {
            int point = points[4 * cell + corner];
            double hat = shape.hat(corner, parent.x(), parent.y());
            Vector say = new Vector(
                    isApex(point, 0) || isApex(point, 2) ? 0 : hat, isApex(point, 1) || isApex(point, 3) ? 0 : hat);
            sum = sum.plus(new Vector(say.x() * u(point), say.y() * v(point)));
            weight = weight.plus(say);
        }
        return patch.at(weight.x() == 0 ? 0 : sum.x() / weight.x(), weight.y() == 0 ? 0 : sum.y() / weight.y());
    }

    private double u(int point) {
        return (double) (point % (across + 1)) / across;
    }

    private double v(int point) {
        return (double) (point / (across + 1)) / up;
    }
}
