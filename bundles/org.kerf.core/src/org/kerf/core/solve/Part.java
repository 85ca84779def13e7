package org.kerf.core.solve;

import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.numerics.Quadrature;

/** One body with its basis. Only the kernel implements this. */
public interface Part {
    /** A point of a piece, in its parent domain. */
    record Site(int piece, Vector parent) {}

    String name();

    Space space();

    Boundary boundary();

    Basis basis();

    List<Crack> cracks();

    /** Whether the material follows Hooke's law throughout. */
    boolean isLinear();

    /** The index among all unknowns of a function's ux (component 0) or uy (1). */
    int unknown(int function, int component);

    /** What turns an area into a volume: the thickness, or the circumference. */
    double depth(Vector point);

    /** The material at a point that was sampled on a piece. */
    MaterialLaw law(Piece piece, Sample sample);

    /** The material at any point of the body, as the user defined it. */
    MaterialLaw law(Vector point);

    /** The rule that the stiffness is integrated with, and at whose points history is kept. */
    List<Quadrature.Point> quadrature(Piece piece);

    /** Every piece that holds a point of the body: several on a side, a node or a crack. */
    List<Site> locate(Vector point);

    /** The traces of an edge, or of both faces of a crack. */
    default List<Trace> traces(Place place) {
        return place.kind() == Place.Kind.CRACK
                ? basis().faces(place.name())
                : basis().edges().get(place.name());
    }
}
