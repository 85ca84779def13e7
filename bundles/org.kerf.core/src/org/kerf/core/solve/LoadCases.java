package org.kerf.core.solve;

import java.util.Optional;
import java.util.function.BiFunction;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.mechanics.Material;

/**
 * The loads of one time, parted as a flaw assessment needs them. Secondary loads are those that yielding relieves:
 * eigenstrains, the displacements of supports, and the tightening of bolts. All others are primary.
 *
 * @since 0.2
 * @noimplement
 */
public interface LoadCases {
    /** The same mesh under the secondary loads alone, to be solved at the same time; none if there are none. */
    Optional<Equations> secondary();

    /** Whether a support prescribes a displacement other than zero. */
    boolean movesSupports();

    /**
     * The same mesh and materials under the primary loads alone, with the time as the factor on them. Throws an
     * {@link InputException} if they cannot be raised in proportion.
     */
    Equations primary();

    /**
     * The same with other materials, on new meshes of quadratic cells. A body that cannot be meshed anew
     * keeps its {@link Part#uncracked} basis.
     *
     * @param materials that of a body, from its name and its own material
     * @param sizes those of a body's cells, from its name and the sizes that Kerf would choose for K
     * @param collapse that of an earlier such mesh, if any; the cells are made finer still where it flows
     */
    Equations primary(
            BiFunction<String, Material, Material> materials,
            BiFunction<String, SizeField, SizeField> sizes,
            Optional<Solution> collapse);
}
