package org.kerf.fracture.internal;

import org.kerf.core.output.KinkCriterion;

/** The crack turns to where the hoop stress of Williams's field is greatest (Erdogan and Sih, 1963). */
public final class HoopStress implements KinkCriterion {
    @Override
    public Kink of(double opening, double sliding) {
        // Faces that are pressed together carry that load themselves.
        double open = Math.max(0, opening);
        double half = Math.atan2(-2 * sliding, open + Math.sqrt(open * open + 8 * sliding * sliding));
        double cosine = Math.cos(half);
        return new Kink(2 * half, cosine * cosine * (open * cosine - 3 * sliding * Math.sin(half)));
    }
}
