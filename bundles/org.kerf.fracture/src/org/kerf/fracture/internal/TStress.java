package org.kerf.fracture.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Place;
import org.kerf.core.solve.Solution;

/** The constant stress along the crack at its tip, from the interaction with a point force there (Kfouri, 1986). */
public final class TStress extends DomainMethod {
    @Override
    public List<String> columns() {
        return List.of("T");
    }

    @Override
    Integrand integrand(TipRegion region) {
        return new Interaction(region, List.of(AuxiliaryField.POINT_FORCE), 1);
    }

    /** The integral sees the stress along the crack less the stress across it, which a face load sets. */
    @Override
    BiFunction<double[], Solution, double[]> columnsOf(TipRegion region) {
        double modulus = Domains.planeModulus(region);
        Place faces = Domains.faces(region);
        Vector across = region.tip().direction().left();
        Vector behind = region.tip().position().minus(region.tip().direction().times(1e-6 * region.cellSize()));
        return (integrals, solution) -> new double[] {
            modulus * integrals[0]
                    + solution.traction(faces, behind, across)
                                    .minus(solution.traction(faces, behind, across.times(-1)))
                                    .dot(across)
                            / 2
        };
    }
}
