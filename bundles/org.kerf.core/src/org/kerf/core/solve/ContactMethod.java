package org.kerf.core.solve;

import java.util.List;

/** Keeps two surfaces apart. Contributed through the extension point {@code org.kerf.core.contactMethods}. */
public interface ContactMethod {
    /**
     * The constraints that are active in a state, which a procedure passes on with the supports.
     *
     * @param residual external less internal force, from which the contact forces follow
     */
    List<Constraint> constraints(Structure structure, State state, double[] residual);
}
