package org.kerf.core.geometry;

/** A mesh that came with a shape, and is used unless the model asks for another. */
public interface GivenMesh {
    Mesh mesh();

    /** The cell that holds a point, or else one near it. */
    int cellAt(Vector point);

    /** The number that its author gave a cell. */
    long id(int cell);
}
