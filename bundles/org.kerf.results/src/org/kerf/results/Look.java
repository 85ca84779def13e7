package org.kerf.results;

import org.kerf.plots.ColourScale;

/** How a frame is shown. */
public record Look(String field, double magnification, boolean mesh, boolean nodes, ColourScale scale) {}
