package org.kerf.core.solve;

import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;

/** One load of the model, as a pattern and the factor on it. Only the kernel implements this. */
public interface Loading {
    /** Whether the pattern is the same at all times. */
    boolean isSteady();

    double amplitude(double time);

    /** Whether it is spread over this body, edge or crack. */
    boolean covers(Place place);

    /** The pattern of a load that covers a body. */
    Vector bodyForce(Part part, Vector point, MaterialLaw material, double time);

    /** The pattern of a load that covers an edge or a crack, at a point with this outward normal. */
    Vector traction(Vector point, Vector normal, double time);
}
