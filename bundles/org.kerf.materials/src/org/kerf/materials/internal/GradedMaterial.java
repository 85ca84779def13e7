package org.kerf.materials.internal;

import java.util.Locale;
import java.util.OptionalDouble;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.plugin.Field;

/** Two elastic materials, mixed in a proportion that varies from point to point. */
public final class GradedMaterial implements Material {
    private final Arguments arguments;
    private final Material matrix;
    private final Material inclusion;
    private final Field fraction;
    private final Mixing mixing;

    public GradedMaterial(Arguments arguments) {
        this.arguments = arguments;
        matrix = arguments.get("matrix", Material.class);
        inclusion = arguments.get("inclusion", Material.class);
        fraction = arguments.field("fraction");
        mixing =
                Mixing.valueOf(arguments.text("mixing").toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public MaterialLaw at(Vector point) {
        MaterialLaw first = elastic("matrix", matrix.at(point));
        MaterialLaw second = elastic("inclusion", inclusion.at(point));
        double share = fraction.at(point, 0);
        OptionalDouble density = OptionalDouble.empty();
        if (first.density().isPresent() && second.density().isPresent()) {
            density = OptionalDouble.of((1 - share) * first.density().getAsDouble()
                    + share * second.density().getAsDouble());
        }
        return new MaterialLaw.Linear(mixing.mix(first.elasticity(), second.elasticity(), share), density);
    }

    @Override
    public boolean isUniform() {
        return fraction.isUniform() && matrix.isUniform() && inclusion.isUniform();
    }

    @Override
    public boolean isInterpolated() {
        return arguments.text("sampling").equals("nodes");
    }

    private MaterialLaw elastic(String phase, MaterialLaw law) {
        if (!(law instanceof MaterialLaw.Linear)) {
            throw arguments.error(
                    phase, "the mixing rules hold for elastic phases only; make the " + phase + " elastic");
        }
        return law;
    }
}
