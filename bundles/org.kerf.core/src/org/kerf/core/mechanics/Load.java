package org.kerf.core.mechanics;

import java.util.List;
import java.util.Optional;
import org.kerf.core.geometry.Vector;

/**
 * A load at full strength; the kernel applies its amplitude. Contributed through the extension point
 * {@code org.kerf.core.loads}, as one of the four kinds below.
 */
public sealed interface Load {
    /** Whether it ignores the time, so that it need be integrated only once. */
    default boolean isSteady() {
        return false;
    }

    /** Force per unit area on an edge, or on both faces of a crack. */
    non-sealed interface OnSurface extends Load {
        Place where();

        /** The traction at a point, whose unit normal points out of the material. */
        Vector traction(Vector point, Vector normal, double time);

        /**
         * Whether it is known to be the same at all points that have the same normal, so that it has no narrow peak to
         * look for.
         *
         * @since 0.2
         */
        default boolean isUniform() {
            return false;
        }

        /**
         * Whether it is a pressure, which under large displacement stays normal to the surface and acts on its true
         * area.
         */
        default boolean follows() {
            return false;
        }

        /**
         * Whether it turns with the surface under large displacement.
         *
         * @since 0.2
         */
        default boolean turns() {
            return follows();
        }

        /**
         * Whether it acts on the true area under large displacement, and not on that at rest.
         *
         * @since 0.2
         */
        default boolean actsOnTrueArea() {
            return follows();
        }
    }

    /**
     * A surface load that is given by its total, as a pin's is. Until it is fitted to a mesh, its traction shows only
     * its shape.
     *
     * @since 0.2
     */
    interface Fitted extends OnSurface {
        Vector total();

        /**
         * The load that has this total on one mesh.
         *
         * @param areas for each quadrature point, the outward normal times its share of the surface
         * @param halved whether a plane of symmetry along the total cuts the surface, and so takes any force across it
         */
        OnSurface over(List<Vector> areas, boolean halved);
    }

    /** Force per unit volume. */
    non-sealed interface OnVolume extends Load {
        /** One body, or none for all of them. */
        Optional<Place> where();

        Vector force(Vector point, MaterialLaw material, double time);

        /**
         * Whether it is known to vanish everywhere and always, so that it need not be integrated.
         *
         * @since 0.2
         */
        default boolean isZero() {
            return false;
        }
    }

    /** A total force: at a point, or spread evenly over an edge or a body. */
    non-sealed interface Resultant extends Load {
        Place where();

        Vector total(double time);
    }

    /**
     * A strain that the material takes without stress, such as swelling. The kernel subtracts it before it asks any
     * law.
     *
     * @since 0.2
     */
    non-sealed interface Eigenstrain extends Load {
        /** One body, or none for all of them. */
        Optional<Place> where();

        /** With its component zz, in every space. */
        Strain strain(FieldPoint point, double time);

        /** Whether it is there before the loading begins, so that its amplitude is 1 by default. */
        default boolean isInitial() {
            return false;
        }
    }
}
