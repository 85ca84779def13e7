package org.kerf.core.job;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kerf.core.geometry.GivenMesh;
import org.kerf.core.geometry.Shape;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;

/** A value for each region of a body's mesh, by the regions' names. */
record Regions(Map<String, Object> values) {
    /** The value of each cell. Regions may overlap only where they agree. */
    <T> IntFunction<T> byCell(Shape shape, Class<T> kind) {
        GivenMesh given = shape.given()
                .orElseThrow(() ->
                        new InputException("this shape has no regions; give one value, or use a mesh from a file"));
        List<String> known = shape.groups().keySet().stream()
                .filter(name -> shape.groups().get(name).cells().isPresent())
                .toList();
        Object[] found = new Object[given.mesh().cellCount()];
        values.forEach((name, value) -> {
            if (!known.contains(name)) {
                throw new InputException(
                        "the mesh has no region " + Wording.quote(name) + "; " + Wording.suggest(name, known));
            }
            shape.groups().get(name).cells().orElseThrow().stream().forEach(cell -> {
                if (found[cell] != null && !found[cell].equals(value)) {
                    throw new InputException("cell " + given.id(cell) + " is in " + Wording.quote(name)
                            + " and in a region with another value; name regions that do not overlap");
                }
                found[cell] = value;
            });
        });
        IntStream.range(0, found.length)
                .filter(cell -> found[cell] == null)
                .findFirst()
                .ifPresent(cell -> {
                    throw new InputException("cell " + given.id(cell) + " is in none of these regions; the mesh has: "
                            + String.join(", ", known));
                });
        return cell -> kind.cast(found[cell]);
    }

    boolean isUniform() {
        return Set.copyOf(values.values()).size() == 1;
    }
}
