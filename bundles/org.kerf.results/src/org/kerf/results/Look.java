package org.kerf.results;

import org.kerf.core.run.Quantity;
import org.kerf.plots.ColourScale;

/** How a frame is shown. */
public record Look(Quantity quantity, double magnification, boolean mesh, boolean nodes, ColourScale scale) {}
