package org.kerf.core.solve;

/**
 * How far one iteration was from equilibrium.
 *
 * @param number from 1, in each attempt at a step
 * @param force the unbalanced force after it, relative to the forces in the model
 * @param energy the root of its work, relative to that of the model
 */
public record Iteration(double time, int number, double force, double energy) {}
