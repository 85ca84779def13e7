package org.kerf.core.mechanics;

import org.kerf.core.geometry.Vector;

/** The law at each point of a body. Contributed through the extension point {@code org.kerf.core.materials}. */
public interface Material {
    MaterialLaw at(Vector point);

    /** Whether the law is the same everywhere. */
    default boolean isUniform() {
        return false;
    }

    /** Whether E, ν and density are taken at the nodes and interpolated, not at the quadrature points. */
    default boolean isInterpolated() {
        return false;
    }
}
