package org.kerf.loads.internal;

import java.util.Optional;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Load;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.plugin.Arguments;
import org.kerf.model.problem.InputException;

/** A load that is the density times an acceleration. */
abstract class MassLoad implements Load.OnVolume {
    private final String type;
    private final Optional<Place> where;

    MassLoad(Arguments arguments) {
        type = arguments.type();
        where = arguments.optional("where", Place.class);
    }

    abstract Vector acceleration(Vector point, double time);

    @Override
    public Optional<Place> where() {
        return where;
    }

    @Override
    public Vector force(Vector point, MaterialLaw material, double time) {
        double density = material.density()
                .orElseThrow(() ->
                        new InputException("'" + type + "' acts on mass, but a material has none; add 'density' to it, "
                                + "or to both phases of a graded one"));
        return acceleration(point, time).times(density);
    }
}
