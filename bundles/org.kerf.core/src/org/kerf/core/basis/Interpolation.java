package org.kerf.core.basis;

/** Shape functions on a parent domain, each 1 at its own node and 0 at the others. */
public interface Interpolation {
    CellShape shape();

    int degree();

    /** The corners, then degree - 1 evenly spaced nodes along each side in turn, then any inner nodes. */
    List<Vector> nodes();

    /** Adds each node's function to the sample, with its slopes by xi and eta. */
    void evaluate(double xi, double eta, Sample sample);
}
