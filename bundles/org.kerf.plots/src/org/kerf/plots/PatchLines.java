package org.kerf.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kerf.core.geometry.ControlPoint;
import org.kerf.core.geometry.Surface;
import org.kerf.core.geometry.Vector;

/** The knot lines and control nets of patches, as polylines in pixels. */
public record PatchLines(List<Surface> patches, Viewport view) {
    private static final int CHORDS = 48;

    public List<List<Vector>> knotLines() {
        List<List<Vector>> lines = new ArrayList<>();
        for (Surface patch : patches) {
            Arrays.stream(patch.knots(0).breaks())
                    .forEach(u -> lines.add(line(CHORDS + 1, k -> patch.at(u, (double) k / CHORDS))));
            Arrays.stream(patch.knots(1).breaks())
                    .forEach(v -> lines.add(line(CHORDS + 1, k -> patch.at((double) k / CHORDS, v))));
        }
        return lines;
    }

    public List<List<Vector>> net() {
        List<List<Vector>> lines = new ArrayList<>();
        for (Surface patch : patches) {
            int columns = patch.knots(0).count();
            int rows = patch.net().size() / columns;
            IntStream.range(0, rows)
                    .forEach(row -> lines.add(line(columns, k -> patch.net().get(row * columns + k))));
            IntStream.range(0, rows == 0 ? 0 : columns)
                    .forEach(column -> lines.add(line(rows, k -> patch.net().get(k * columns + column))));
        }
        return lines;
    }

    private List<Vector> line(int count, IntFunction<ControlPoint> points) {
        return IntStream.range(0, count)
                .mapToObj(points)
                .map(point -> view.toPicture(point.position()))
                .toList();
    }
}
