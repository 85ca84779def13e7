package org.kerf.meshing.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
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
    private final IntList points = new IntList();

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
        for (int j = 0; j < up; j++) {
            for (int i = 0; i < across; i++) {
                int near = j * (across + 1) + i;
                int far = near + across + 2;
                int second = mirrored ? far - 1 : near + 1;
                int fourth = mirrored ? near + 1 : far - 1;
                if (cells == CellShape.TRIANGLE) {
                    add(near, second, far);
                    add(near, far, fourth);
                } else {
                    add(near, second, far, fourth);
                }
            }
        }
        double[] coordinates = new double[2 * (across + 1) * (up + 1)];
        for (int point = 0; 2 * point < coordinates.length; point++) {
            Vector position = patch.at(u(point), v(point));
            coordinates[2 * point] = position.x();
            coordinates[2 * point + 1] = position.y();
        }
        return new Mesh(
                coordinates,
                Arrays.stream(points.toArray())
                        .map(point -> point < 0 ? -1 : vertex(point))
                        .toArray(),
                edges(),
                this::position);
    }

    private void add(int... corners) {
        IntList kept = new IntList();
        for (int k = 0; k < corners.length; k++) {
            if (vertex(corners[k]) != vertex(corners[(k + 1) % corners.length])) {
                kept.add(corners[k]);
            }
        }
        for (int k = 0; k < 4 && kept.size() >= 3; k++) {
            points.add(k < kept.size() ? kept.get(k) : -1);
        }
    }

    private Map<String, int[]> edges() {
        Map<String, int[]> edges = new LinkedHashMap<>();
        int[] outer = IntStream.range(0, points.size())
                .filter(k -> points.get(k) >= 0 && isOuter(points.get(k)))
                .toArray();
        for (int side = 0; side < 4; side++) {
            if (!collapsed[side] && !seam[side]) {
                IntList sides = new IntList();
                for (int k : outer) {
                    int next = k % 4 == 3 || points.get(k + 1) < 0 ? k - k % 4 : k + 1;
                    if (reaches(points.get(k), side) && reaches(points.get(next), side)) {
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
        CellShape shape = points.get(4 * cell + 3) < 0 ? CellShape.TRIANGLE : CellShape.QUADRILATERAL;
        Vector sum = Vector.ZERO;
        Vector weight = Vector.ZERO;
        for (int corner = 0; corner < shape.corners().size(); corner++) {
            int point = points.get(4 * cell + corner);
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
