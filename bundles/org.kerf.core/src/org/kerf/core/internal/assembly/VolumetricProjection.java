package org.kerf.core.internal.assembly;

import java.util.List;
import org.kerf.core.basis.Formulation;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.StrainOperator;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;

/**
 * B-bar (Hughes, 1980), which is what {@code formulation: auto} is where the material keeps its volume: the change of
 * volume is replaced by its fit of a lower degree.
 */
public final class VolumetricProjection implements Formulation {
    private static final Strain ALL_ROUND = new Strain(1.0 / 3, 1.0 / 3, 1.0 / 3, 0);
    private static final Strain IN_PLANE = new Strain(0.5, 0.5, 0, 0);

    @Override
    public Form on(Cell cell) {
        return cell.usual();
    }

    @Override
    public boolean preventsVolumetricLocking() {
        return true;
    }

    /** In plane strain a change of volume goes to the two in-plane strains, so that zz stays zero. */
    static Strain direction(Space space) {
        return space == Space.AXISYMMETRIC ? ALL_ROUND : IN_PLANE;
    }

    static StrainOperator of(Piece piece, Space space, MaterialLaw law) {
        return StrainOperator.projecting(List.of(new StrainOperator.Projection(
                Stress.UNIT,
                direction(space),
                law.elasticity().isNearlyIncompressible() ? piece.dilatationDegree() : piece.flowDegree(),
                piece::dilatationModes)));
    }
}
