package org.kerf.elements.lagrange.internal;

import org.kerf.core.basis.Basis;
import org.kerf.core.basis.ElementType;
import org.kerf.core.basis.Interpolation;
import org.kerf.core.basis.LinearInterpolation;
import org.kerf.core.basis.NodalBasis;
import org.kerf.core.geometry.CellShape;
import org.kerf.core.plugin.Arguments;

/** The five classical elements. A quadrilateral one takes the triangle of its degree where a mesh needs that. */
public final class LagrangeElement implements ElementType {
    private final Interpolation triangle;
    private final Interpolation own;

    public LagrangeElement(Arguments arguments) {
        own = switch (arguments.type()) {
            case "tri3" -> new LinearInterpolation(CellShape.TRIANGLE);
            case "tri6" -> new QuadraticTriangle();
            case "quad4" -> new LinearInterpolation(CellShape.QUADRILATERAL);
            default ->
                new QuadraticQuadrilateral(
                        arguments.type().equals("quad9"),
                        arguments
                                        .optional("integration", String.class)
                                        .filter("reduced"::equals)
                                        .isPresent()
                                ? 2
                                : 4);
        };
        triangle = own.degree() == 1 ? new LinearInterpolation(CellShape.TRIANGLE) : new QuadraticTriangle();
    }

    @Override
    public int degree() {
        return own.degree();
    }

    @Override
    public Basis discretise(Domain domain) {
        return NodalBasis.of(domain.mesh(own.shape()), triangle, own);
    }

    /** The volume change of a linear triangle is constant already, so there is nothing to project away. */
    @Override
    public boolean locksDespiteCure() {
        return own.nodes().size() == 3;
    }
}
