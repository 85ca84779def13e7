package org.kerf.core.solve;

/** The discretised model: its parts, and what acts on them. Only the kernel implements this. */
public interface Structure {
    Space space();

    List<Part> parts();

    int unknownCount();

    List<ContactMethod> contacts();

    /** The points of a part at which a force or a support is concentrated. */
    List<Vector> concentratedPoints(Part part);

    Workers workers();

    default Part part(String body) {
        return parts().stream().filter(part -> part.name().equals(body)).findFirst().orElseThrow();
    }
}
