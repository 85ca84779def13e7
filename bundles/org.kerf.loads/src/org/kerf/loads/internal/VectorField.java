package org.kerf.loads.internal;

import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.plugin.Field;

/** A pair of fields, [x, y]. */
record VectorField(List<Field> components) {
    VectorField(Arguments arguments) {
        this(arguments.list("value", Field.class));
    }

    Vector at(Vector point, double time) {
        return new Vector(components.get(0).at(point, time), components.get(1).at(point, time));
    }

    boolean isZero() {
        return isSteady() && components.stream().allMatch(field -> field.isUniform() && field.at(Vector.ZERO, 0) == 0);
    }

    boolean isSteady() {
        return components.stream().allMatch(Field::isSteady);
    }

    boolean isUniform() {
        return components.get(0).isUniform() && components.get(1).isUniform();
    }
}
