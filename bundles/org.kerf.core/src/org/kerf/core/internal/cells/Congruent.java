package org.kerf.core.internal.cells;

/** A cell that can tell its own translated copies, as most cells of a mapped mesh are. */
public interface Congruent {
    /**
     * Whether another cell of its basis has the same rule, and at each of its points the same functions to the last
     * bit.
     */
    boolean isCopyOf(Congruent other);
}
