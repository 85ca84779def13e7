package org.kerf.fracture.internal;

import java.util.List;
import org.kerf.core.geometry.Vector;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.Solution;

/** The constant stress along the crack at its tip, from the interaction with a point force there (Kfouri, 1986). */
public final class TStress implements FracturePostProcessor {
    @Override
    public List<String> columns() {
        return List.of("T");
    }

    @Override
    public double[] evaluate(TipRegion region, Solution solution) {
        Interaction interaction = new Interaction(region, solution);
        double integral = interaction.with(List.of(AuxiliaryField.POINT_FORCE))[0][0];
        // The integral sees the stress along the crack less the stress across it, which a face load sets.
        Vector across = region.tip().direction().left();
        Vector behind = region.tip().position().minus(region.tip().direction().times(1e-6 * region.cellSize()));
        double normal = interaction
                        .domains()
                        .traction(behind, across)
                        .minus(interaction.domains().traction(behind, across.times(-1)))
                        .dot(across)
                / 2;
        return new double[] {interaction.domains().planeModulus() * integral + normal};
    }
}
