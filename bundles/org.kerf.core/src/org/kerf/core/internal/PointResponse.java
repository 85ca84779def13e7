package org.kerf.core.internal;

import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.StoppedException;

/** A material's answer in the model's space: in plane stress, at the strain zz that leaves no stress zz. */
record PointResponse(Strain strain, MaterialLaw.Response response) {
    private static final int MOST_ITERATIONS = 50;

    static PointResponse of(Space space, MaterialLaw law, Strain strain, double[] before, double[] after) {
        if (space != Space.PLANE_STRESS) {
            return new PointResponse(strain, law.respond(strain, before, after));
        }
        double poisson = law.elasticity().poisson();
        Strain trial = strain.withZz(-poisson / (1 - poisson) * (strain.xx() + strain.yy()));
        double scale =
                law.elasticity().modulus() * (Math.abs(strain.xx()) + Math.abs(strain.yy()) + Math.abs(strain.xy()));
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            MaterialLaw.Response found = law.respond(trial, before, after);
            Stress stress = found.stress();
            if (law instanceof MaterialLaw.Linear || Math.abs(stress.zz()) <= 1e-12 * (scale + stress.mises())) {
                return new PointResponse(
                        trial,
                        new MaterialLaw.Response(
                                new Stress(stress.xx(), stress.yy(), 0, stress.xy()),
                                found.tangent().inPlaneStress(),
                                found.plasticStrain(),
                                found.plasticWork()));
            }
            trial = trial.withZz(trial.zz() - stress.zz() / found.tangent().get(2, 2));
        }
        throw new StoppedException("the material found no state of plane stress; use more steps");
    }
}
