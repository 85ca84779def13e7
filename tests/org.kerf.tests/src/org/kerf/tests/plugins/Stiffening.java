package org.kerf.tests.plugins;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.plugin.Arguments;

/** Hooke's law for E = 1000 and ν = 0.25, with a cubic term in xx. It remembers the largest strain xx. */
public record Stiffening(double cubic) implements Material, MaterialLaw {
    public Stiffening(Arguments arguments) {
        this(arguments.number("cubic"));
    }

    @Override
    public MaterialLaw at(Vector point) {
        return this;
    }

    @Override
    public Elasticity elasticity() {
        return new Elasticity(1000, 0.25);
    }

    @Override
    public OptionalDouble density() {
        return OptionalDouble.empty();
    }

    @Override
    public int historyLength() {
        return 1;
    }

    @Override
    public Response respond(Strain strain, double[] before, double[] after) {
        after[0] = Math.max(before[0], strain.xx());
        Stress linear = elasticity().stress(strain);
        double[] tangent = IntStream.range(0, 16)
                .mapToDouble(k -> elasticity().tangent().get(k / 4, k % 4))
                .toArray();
        tangent[0] += 3 * cubic * strain.xx() * strain.xx();
        return new Response(
                new Stress(linear.xx() + cubic * Math.pow(strain.xx(), 3), linear.yy(), linear.zz(), linear.xy()),
                new Tangent(tangent),
                after[0],
                0);
    }
}
