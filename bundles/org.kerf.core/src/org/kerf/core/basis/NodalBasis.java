package org.kerf.core.basis;

import java.util.EnumMap;
import java.util.Map;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Mesh;

/** Makes the isoparametric basis of a mesh from shape functions, so that a new element needs no more than those. */
public final class NodalBasis {
    private NodalBasis() {}

    /** Takes an interpolation for each shape of cell that the mesh has; all of one degree. */
    public static Basis of(Mesh mesh, Interpolation... interpolations) {
        Map<CellShape, Interpolation> byShape = new EnumMap<>(CellShape.class);
        for (Interpolation interpolation : interpolations) {
            byShape.put(interpolation.shape(), interpolation);
        }
        return new IsoparametricBasis(mesh.edges(), byShape, new NodeNumbering(mesh, byShape), false);
    }
}
