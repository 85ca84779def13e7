package org.kerf.core.solve;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;

/** One converged step, to be read anywhere in the model and from any thread. Only the kernel implements this. */
public interface Solution {
    Structure structure();

    int step();

    double time();

    State state();

    /** The force of the loads and the reactions together, on each unknown. */
    double[] appliedForce();

    /** The fields on one piece. The result is for one thread. */
    Fields on(Part part, int piece);

    /** The force per unit volume of all loads at a point. */
    Vector bodyForce(Part part, Vector point, MaterialLaw material);

    /** The traction of all loads on an edge or a crack, at a point with this outward normal. */
    Vector traction(Place place, Vector point, Vector normal);

    /** The total force that the supports put on a place. */
    Vector reaction(Place place);

    /** Evaluates the solution on a piece. */
    interface Fields {
        PointState at(double xi, double eta);

        default PointState at(Vector parent) {
            return at(parent.x(), parent.y());
        }
    }
}
