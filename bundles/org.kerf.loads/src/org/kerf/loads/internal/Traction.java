package org.kerf.loads.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.core.plugin.Arguments;

/** A given force per unit area. */
public final class Traction implements Load.OnSurface {
    private final Place where;
    private final VectorField value;

    public Traction(Arguments arguments) {
        where = arguments.place("where");
        value = new VectorField(arguments);
        if (where.kind() == Place.Kind.CRACK) {
            arguments.notice("this traction acts the same way on both faces, and so does not open the crack; "
                    + "to open it use 'pressure' or 'stress'");
        }
    }

    @Override
    public Place where() {
        return where;
    }

    @Override
    public Vector traction(Vector point, Vector normal, double time) {
        return value.at(point, time);
    }

    @Override
    public boolean isSteady() {
        return value.isSteady();
    }
}
