package org.kerf.core.output;

import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;

/**
 * A further field of one step, for the files and pictures.
 *
 * @param perCell whether it is constant in each piece, and is not to be smoothed
 */
public record Overlay(String name, boolean perCell, Sampler sampler) {
    /** Is called from several threads at once. */
    public interface Sampler {
        double at(Part part, Part.Site site, PointState state);
    }
}
