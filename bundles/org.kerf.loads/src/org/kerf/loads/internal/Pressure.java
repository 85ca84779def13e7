package org.kerf.loads.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.plugin.Field;

/** A force per unit area that pushes on the surface. */
public record Pressure(Place where, Field value) implements Load.OnSurface {
    public Pressure(Arguments arguments) {
        this(arguments.place("where"), arguments.field("value"));
    }

    @Override
    public Vector traction(Vector point, Vector normal, double time) {
        return normal.times(-value.at(point, time));
    }

    @Override
    public boolean isSteady() {
        return value.isSteady();
    }

    @Override
    public boolean follows() {
        return true;
    }

    @Override
    public boolean isUniform() {
        return value.isUniform();
    }
}
