package org.kerf.core.solve;

import java.util.List;

/**
 * The displacement with all that depends on the path to it. The arrays are shared and never changed.
 *
 * @param history for each part, piece and quadrature point the material's numbers; no pieces for a linear part
 */
public record State(double[] displacement, double[] internalForce, List<double[][][]> history) {}
