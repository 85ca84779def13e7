package org.kerf.meshing.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.ControlPoint;
import org.kerf.core.geometry.Knots;
import org.kerf.core.geometry.Mesh;
import org.kerf.core.geometry.NurbsPatch;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.geometry.Surface;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Arguments;

/** A rectangle between two opposite corners. */
public final class Rectangle extends Patch {
    private final Box box;

    public Rectangle(Arguments arguments) {
        super("bottom", "right", "top", "left");
        box = Box.around(List.of(arguments.point("from"), arguments.point("to")));
        if (Math.min(box.width(), box.height()) <= 1e-9 * box.diagonal()) {
            throw arguments.error(
                    "to", "the rectangle has no area; give two opposite corners, which differ in both x and y");
        }
    }

    @Override
    Vector at(double u, double v) {
        return new Vector((1 - u) * box.left() + u * box.right(), (1 - v) * box.bottom() + v * box.top());
    }

    @Override
    public Optional<Mesh> meshed(CellShape cells, SizeField sizes) {
        if (!sizes.isUniform()) {
            return Optional.empty();
        }
        double across = Math.max(1, Math.ceil(box.width() / sizes.largest() - 1e-9));
        double up = Math.max(1, Math.ceil(box.height() / sizes.largest() - 1e-9));
        Mesh.requireAffordable(across * up * (cells == CellShape.TRIANGLE ? 2 : 1));
        return divided(cells, (int) across, (int) up);
    }

    @Override
    public List<Surface> surfaces() {
        return List.of(new NurbsPatch(
                Knots.bezier(1),
                Knots.bezier(1),
                IntStream.range(0, 4)
                        .mapToObj(k -> new ControlPoint(at(k % 2, k / 2), 1))
                        .toList(),
                names()));
    }
}
