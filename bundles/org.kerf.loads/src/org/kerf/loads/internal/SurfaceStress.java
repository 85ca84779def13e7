package org.kerf.loads.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.plugin.Field;

/** The traction σ · n of a given stress. */
public record SurfaceStress(Place where, Field xx, Field yy, Field xy) implements Load.OnSurface {
    public SurfaceStress(Arguments arguments) {
        this(arguments.place("where"), arguments.field("sxx"), arguments.field("syy"), arguments.field("sxy"));
    }

    @Override
    public Vector traction(Vector point, Vector normal, double time) {
        return new Stress(xx.at(point, time), yy.at(point, time), 0, xy.at(point, time)).traction(normal);
    }

    @Override
    public boolean isSteady() {
        return xx.isSteady() && yy.isSteady() && xy.isSteady();
    }

    @Override
    public boolean isUniform() {
        return xx.isUniform() && yy.isUniform() && xy.isUniform();
    }
}
