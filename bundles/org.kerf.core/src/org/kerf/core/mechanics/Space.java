package org.kerf.core.mechanics;

import java.util.Locale;

/** How the plane model stands for a solid. The third direction, z, is the thickness or the hoop. */
public enum Space {
    PLANE_STRESS,
    PLANE_STRAIN,
    AXISYMMETRIC;

    /** The word in a model file. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
