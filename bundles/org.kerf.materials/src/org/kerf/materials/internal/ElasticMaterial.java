package org.kerf.materials.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.plugin.Field;

/** Hooke's law, with constants that may vary from point to point. */
public final class ElasticMaterial implements Material {
    private final Field modulus;
    private final Field poisson;
    private final Optional<Field> density;
    private final boolean interpolated;
    private final boolean even;

    /** A graded material asks its phases at every point. Threads that race find the same. */
    private MaterialLaw.Linear uniform;

    public ElasticMaterial(Arguments arguments) {
        modulus = arguments.field("E");
        poisson = arguments.field("nu");
        density = arguments.optional("density", Field.class);
        interpolated = arguments.text("sampling").equals("nodes");
        even = modulus.isUniform()
                && poisson.isUniform()
                && density.map(Field::isUniform).orElse(true);
    }

    @Override
    public MaterialLaw at(Vector point) {
        MaterialLaw.Linear law = uniform;
        if (law == null) {
            law = sample(point);
            if (even) {
                uniform = law;
            }
        }
        return law;
    }

    private MaterialLaw.Linear sample(Vector point) {
        return new MaterialLaw.Linear(
                new Elasticity(modulus.at(point, 0), poisson.at(point, 0)),
                density.isPresent() ? OptionalDouble.of(density.get().at(point, 0)) : OptionalDouble.empty());
    }

    @Override
    public boolean isUniform() {
        return even;
    }

    @Override
    public boolean isInterpolated() {
        return interpolated;
    }
}
