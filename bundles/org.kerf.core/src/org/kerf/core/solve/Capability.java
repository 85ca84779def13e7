package org.kerf.core.solve;

/** What an analysis does, so that Kerf can prepare a model for it, and refuse one that it would get wrong. */
public enum Capability {
    /** It applies the model's contacts. */
    CONTACT,
    /** It has inertia, and so uses the initial velocities. */
    INERTIA,
    /** Equilibrium holds in the deformed shape. */
    LARGE_DISPLACEMENT,
    /** It seeks a limit load, at which the size of the displacement has no meaning. */
    LIMIT_LOAD,
    /** The cracks grow from step to step. */
    CRACK_GROWTH,
    /** Its time only rises, and reaches the materials by {@link Equations#advance(State, double[], LoadTime)}. */
    REAL_TIME,
    /** Its steps are mode shapes of any size, not states of equilibrium, and its time counts them up to its end. */
    MODE_SHAPES,
    /** It applies {@link Structure#faces}, itself or through an {@link Equilibrium}. */
    FACE_CONTACT,
    /**
     * It goes on with {@link Equations#after} at each of the {@link Equations#switches}.
     *
     * @since 0.2
     */
    TIMED_SUPPORTS,
    /**
     * It tells the primary loads from the secondary ones, by {@link LoadCases}.
     *
     * @since 0.2
     */
    LOAD_CASES
}
