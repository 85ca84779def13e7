package org.kerf.loads.internal;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.Place;
import org.kerf.core.plugin.Arguments;
import org.kerf.model.problem.InputException;

/** A given force per unit area. */
public final class Traction implements Load.OnSurface {
    private final Place where;
    private final VectorField value;
    private final boolean shear;
    private final boolean turns;
    private final boolean onTrueArea;

    public Traction(Arguments arguments) {
        where = arguments.place("where");
        value = new VectorField(arguments);
        shear = arguments.get("shear", Boolean.class);
        turns = arguments.get("follow", Boolean.class);
        onTrueArea = arguments.text("area").equals("deformed");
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
        Vector given = value.at(point, time);
        if (!shear || given.length() == 0) {
            return given;
        }
        double along = given.dot(normal.left());
        if (Math.abs(along) < 1e-9 * given.length()) {
            throw new InputException("this shear is normal to the surface at " + point
                    + ", so it has no sense along it; turn its value");
        }
        return normal.left().times(Math.copySign(given.length(), along));
    }

    @Override
    public boolean turns() {
        return turns;
    }

    @Override
    public boolean actsOnTrueArea() {
        return onTrueArea;
    }

    @Override
    public boolean isSteady() {
        return value.isSteady();
    }

    @Override
    public boolean isUniform() {
        return value.isUniform();
    }
}
