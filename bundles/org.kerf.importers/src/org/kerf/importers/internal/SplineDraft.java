package org.kerf.importers.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kerf.core.geometry.ControlPoint;
import org.kerf.core.geometry.Knots;
import org.kerf.core.geometry.NurbsPatch;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Importer;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Problem;
import org.kerf.model.problem.Wording;

/**
 * The patches of a file, before their sides have names. Sides count as in GeoPDEs and G+Smo: u = 0, u = 1, v = 0, v =
 * 1.
 */
final class SplineDraft {
    /** Enough to follow the geometry; the user refines from here. */
    static final String MESH = "    mesh: {divisions: [8, 8]}\n";

    private static final List<String> SIDES = List.of("left", "right", "bottom", "top");

    private final List<NurbsPatch> patches = new ArrayList<>();
    private final Map<List<Integer>, String> names = new HashMap<>();

    /** Takes each point as x, y, z and weight, not premultiplied. */
    void add(Knots first, Knots second, List<double[]> points) {
        double extent = points.stream()
                .mapToDouble(point -> Math.abs(point[0] - points.get(0)[0]) + Math.abs(point[1] - points.get(0)[1]))
                .max()
                .orElse(0);
        for (double[] point : points) {
            if (!(point[3] > 0 && point[3] < 1e100 && Math.abs(point[0]) + Math.abs(point[1]) < 1e100)) {
                throw new InputException("control point " + (points.indexOf(point) + 1) + " has the weight "
                        + Wording.number(point[3]) + ", or no usable position; make the weight above 0");
            }
        }
        points.stream()
                .filter(point -> Math.abs(point[2] - points.get(0)[2]) > 1e-7 * extent)
                .findFirst()
                .ifPresent(point -> {
                    throw new InputException("control point " + (points.indexOf(point) + 1) + " has z = "
                            + Wording.number(point[2]) + "; lay the patch in the plane of x and y");
                });
        if (Math.max(first.degree(), second.degree()) > 20) {
            throw new InputException("the degree is above 20; lower it");
        }
        patches.add(new NurbsPatch(
                first,
                second,
                points.stream()
                        .map(point -> new ControlPoint(new Vector(point[0], point[1]), point[3]))
                        .toList(),
                List.of()));
    }

    int size() {
        return patches.size();
    }

    void name(int patch, int side, String name) {
        names.put(List.of(patch, side), name);
    }

    String nameOf(int patch, int side) {
        return names.getOrDefault(
                List.of(patch, side), (size() == 1 ? "" : "patch-" + (patch + 1) + "-") + SIDES.get(side));
    }

    Importer.Patches build(Map<String, List<Vector>> points) {
        if (patches.isEmpty()) {
            throw new InputException("the file has no patch; give it a plane NURBS surface");
        }
        return new Importer.Patches(
                IntStream.range(0, size())
                        .<org.kerf.core.geometry.Surface>mapToObj(index -> new NurbsPatch(
                                patches.get(index).first(),
                                patches.get(index).second(),
                                patches.get(index).net(),
                                IntStream.of(2, 1, 3, 0)
                                        .mapToObj(side -> nameOf(index, side))
                                        .toList()))
                        .toList(),
                points);
    }

    /** Gives the place to an error that has none. */
    static <T> T located(Function<String, InputException> place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            Problem problem = refusal.problems(Location.of("")).get(0);
            throw problem.location().source().isEmpty() ? place.apply(problem.message()) : refusal;
        }
    }
}
