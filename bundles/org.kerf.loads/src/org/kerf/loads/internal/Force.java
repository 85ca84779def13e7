package org.kerf.loads.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.core.plugin.Arguments;

/** A total force. */
public final class Force implements Load.Resultant {
    private final Place where;
    private final VectorField value;

    public Force(Arguments arguments) {
        where = arguments.place("where");
        value = new VectorField(arguments);
    }

    @Override
    public Place where() {
        return where;
    }

    @Override
    public Vector total(double time) {
        return value.at(Vector.ZERO, time);
    }

    @Override
    public boolean isSteady() {
        return value.isSteady();
    }
}
