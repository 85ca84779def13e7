package org.kerf.core.basis;

import java.util.List;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.geometry.Vector;

/** Shape functions on a parent domain, each 1 at its own node and 0 at the others. */
public interface Interpolation {
    CellShape shape();

    int degree();

    /** The degree of the rule for the stiffness of a uniform material. */
    default int stiffnessDegree() {
        return 2 * degree();
    }

    /** The corners, then degree - 1 evenly spaced nodes along each side in turn, then any inner nodes. */
    List<Vector> nodes();

    /** Adds each node's function to the sample, with its slopes by xi and eta. */
    void evaluate(double xi, double eta, Sample sample);
}
