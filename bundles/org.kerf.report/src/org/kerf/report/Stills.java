package org.kerf.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;
import org.kerf.formats.Film;

/**
 * The stored frames as the animation needs them. Those of a small model stay in memory, rounded as their files are, so
 * the report is the same whether it reads the files or not.
 */
final class Stills {
    /** Of all frames together. Each takes 24 bytes, or 70 on a mesh of its own. */
    private static final int MOST_POINTS = 1_000_000;

    private final Map<Integer, FieldFrame> kept = new HashMap<>();
    private int points;
    private FieldFrame first;
    private FieldFrame peak;

    /** Takes a frame with its place in the film, and whether it has the most stress so far. */
    void add(int index, boolean isPeak, FieldFrame frame) {
        boolean room = frame.pointCount() <= MOST_POINTS - points;
        if (isPeak) {
            peak = room ? frame : null;
        }
        if (!room) {
            return;
        }
        points += frame.pointCount();
        Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
        for (Quantity quantity : List.of(Quantity.UX, Quantity.UY, Quantity.MISES)) {
            values.put(quantity, frame.values().get(quantity));
        }
        boolean same = first != null
                && Arrays.equals(first.coordinates(), frame.coordinates())
                && Arrays.equals(first.corners(), frame.corners());
        kept.put(index, with(same ? first : frame, values, List.of()));
        first = same ? first : kept.get(index);
    }

    /** The frame with the most stress, with all its fields. */
    FieldFrame peak(Film film) {
        return peak == null ? film.steps().get(film.peak()).frame() : rounded(peak);
    }

    /** A frame that has at least its tiles, its displacement and its von Mises stress. */
    FieldFrame of(Film film, int index) {
        return kept.containsKey(index)
                ? rounded(kept.get(index))
                : film.steps().get(index).frame();
    }

    private static FieldFrame rounded(FieldFrame frame) {
        Map<Quantity, double[]> values = new EnumMap<>(frame.values());
        values.replaceAll((quantity, field) -> quantity.isKinOf(Quantity.UX) ? field : rounded(field));
        return with(frame, values, frame.extras());
    }

    private static double[] rounded(double[] field) {
        double[] rounded = new double[field.length];
        for (int point = 0; point < field.length; point++) {
            rounded[point] = (float) field[point];
        }
        return rounded;
    }

    private static FieldFrame with(FieldFrame mesh, Map<Quantity, double[]> values, List<Layer> extras) {
        return new FieldFrame(
                mesh.coordinates(),
                mesh.corners(),
                mesh.cells(),
                mesh.bodies(),
                values,
                mesh.jumpNodes(),
                mesh.tipNodes(),
                mesh.cracks(),
                extras,
                mesh.reactions());
    }
}
