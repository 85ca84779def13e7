package org.kerf.core.output;

import org.kerf.core.plugin.Arguments;

/**
 * What an adaptive run aims for.
 *
 * @param target the error in the energy norm, relative to the solution: of the model, and of each tip's surroundings
 * @param source where it was asked for, to be told if the target is missed
 */
public record Accuracy(ErrorEstimator estimator, double target, Arguments source) {}
