package org.kerf.core.output;

import org.kerf.core.solve.Part;
import org.kerf.core.solve.Solution;

/** Estimates the error of a mesh. Contributed through the extension point {@code org.kerf.core.errorEstimators}. */
public interface ErrorEstimator {
    /** For each piece of the part, the square of its error in the energy norm. */
    double[] squaredErrors(Solution solution, Part part);
}
