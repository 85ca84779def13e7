package org.kerf.core.job;

import org.kerf.core.basis.ElementType;
import org.kerf.core.catalogue.Kind;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.geometry.Boundary;
import org.kerf.core.geometry.Shape;
import org.kerf.core.mechanics.Material;
import org.kerf.core.mechanics.Space;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import org.kerf.model.yaml.Node;

/** Makes a body of its checked values, and chooses an element where the user did not. */
final class BodyReader {
    private BodyReader() {}

    /** The geometry alone, so that places and cracks can be checked whatever else is wrong with the body. */
    static Boundary boundary(Node.Pair pair, Binder binder) {
        if (!(pair.value() instanceof Node.Pairs keys) || keys.get("shape").isEmpty()) {
            throw new AlreadyReported();
        }
        Node shape = keys.get("shape").orElseThrow();
        return Findings.at(shape.location(), () -> binder.contribution(Kind.SHAPE, Shape.class, shape)
                .call(Shape::boundary));
    }

    static Job.Body read(Node.Pair pair, Parameter declared, Binder binder, Definitions<Boundary> boundaries) {
        if (pair.name().contains(".")) {
            throw new InputException(
                    pair.key().location(), "a '.' in a body's name would read as body.edge; rename it");
        }
        Values values = binder.group(pair.name(), declared.members(), pair.value());
        Instance<Shape> shape = values.instance("shape", Shape.class);
        Boundary boundary = boundaries.get(pair.name());
        if (values.space() == Space.AXISYMMETRIC) {
            if (boundary.box().left() < -boundary.tolerance()) {
                throw values.error(
                        "shape",
                        "the body reaches x = " + Wording.number(boundary.box().left())
                                + ", but x is the radius; draw only the half with x >= 0");
            }
            if (values.number("thickness") != 1) {
                values.notice("an axisymmetric body goes round the full circle, so its thickness is not used");
            }
        }
        Values mesh = values.get("mesh", Values.class);
        if (mesh.has("divisions") && (mesh.has("size") || mesh.has("refine"))) {
            throw values.error(
                    "mesh", "the mesh has both divisions and sizes; keep 'divisions', or 'size' and 'refine'");
        }
        Material material = values.get("material", Material.class);
        boolean keepsVolume = values.space() != Space.PLANE_STRESS
                && boundary.chords().stream()
                        .map(chord -> Inside.evaluate(boundary, chord.segment().at(0.5), material::at))
                        .anyMatch(law ->
                                law.historyLength() > 0 || law.elasticity().isNearlyIncompressible());
        Instance<ElementType> element;
        if (values.has("element")) {
            element = values.instance("element", ElementType.class);
        } else {
            // Quadrilaterals suit a grid, and keep a pressure that varies within the cell.
            boolean splines = shape.arguments().type().equals("nurbs");
            boolean quadrilaterals = mesh.has("divisions") || keepsVolume;
            element = binder.contribution(
                    Kind.ELEMENT,
                    ElementType.class,
                    new Node.Text(
                            splines ? "nurbs" : quadrilaterals ? "quad9" : "tri6",
                            pair.key().origin()));
        }
        return new Job.Body(pair.name(), shape.value(), boundary, material, element, keepsVolume, values);
    }
}
