package org.kerf.core.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kerf.core.basis.Formulation;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.basis.StrainOperator;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.numerics.Quadrature;

/**
 * A piece at its quadrature points: all that does not depend on the displacement.
 *
 * @param gradients the values of the {@link ShapeGradients} of each point in turn, which have the width
 * @param form what the formulation makes of it
 * @param fits one for each projection of the form
 * @param enhancements at each point, the strain of each internal parameter; no points if there are none
 */
public record IntegrationPoints(
        int[] functions,
        Vector[] positions,
        double[] volumes,
        double[] gradients,
        int width,
        MaterialLaw[] laws,
        Formulation.Form form,
        List<Fit> fits,
        Strain[][] enhancements) {
    private static final Strain[][] NONE = {};

    /** A projection of the strain, with its functions made orthonormal on these points. */
    public record Fit(Stress measure, Strain direction, PolynomialProjection modes) {}

    static IntegrationPoints of(BodyPart part, Piece piece) {
        List<Quadrature.Point> points = part.quadrature(piece);
        Vector[] positions = new Vector[points.size()];
        double[] volumes = new double[points.size()];
        int[] functions = piece.functions();
        int width = ShapeGradients.width(part.space());
        double[] gradients = new double[width * functions.length * points.size()];
        MaterialLaw[] laws = new MaterialLaw[points.size()];
        Sample sample = new Sample();
        for (int k = 0; k < volumes.length; k++) {
            piece.evaluate(points.get(k).xi(), points.get(k).eta(), sample);
            positions[k] = sample.position();
            if (!(sample.jacobian() > 0)) {
                throw part.body()
                        .values()
                        .error(
                                "mesh",
                                "a cell of '" + part.name() + "' is turned inside out near " + positions[k]
                                        + "; use smaller cells where the boundary bends");
            }
            volumes[k] = points.get(k).weight() * sample.jacobian() * part.depth(positions[k]);
            ShapeGradients.write(sample, part.space(), gradients, k);
            laws[k] = part.law(piece, sample);
        }
        if (part.isCompatible()) {
            return new IntegrationPoints(
                    functions, positions, volumes, gradients, width, laws, StrainOperator.COMPATIBLE, List.of(), NONE);
        }
        Formulation.Point[] seen = new Formulation.Point[volumes.length];
        Arrays.setAll(
                seen,
                k -> new Formulation.Point(
                        new Vector(points.get(k).xi(), points.get(k).eta()), positions[k], volumes[k], laws[k]));
        Formulation.Form form = part.form(new FormedCell(part, piece, Arrays.asList(seen)));
        List<Fit> fits = new ArrayList<>(1);
        Strain[][] enhancements = NONE;
        if (form instanceof StrainOperator operator) {
            for (StrainOperator.Projection each : operator.projections()) {
                fits.add(new Fit(
                        each.measure(),
                        each.direction(),
                        new PolynomialProjection(positions, volumes, each.degree(), each.further())));
            }
            if (!operator.enhancements().apply(seen[0].parent()).isEmpty()) {
                enhancements = new Strain[seen.length][];
                Arrays.setAll(
                        enhancements,
                        k -> operator.enhancements().apply(seen[k].parent()).toArray(Strain[]::new));
            }
        }
        return new IntegrationPoints(
                functions, positions, volumes, gradients, width, laws, form, List.copyOf(fits), enhancements);
    }

    public ShapeGradients slopes(int point) {
        return new ShapeGradients(gradients, point * width * functions.length, functions.length, width);
    }

    public int parameterCount() {
        return enhancements.length == 0 ? 0 : enhancements[0].length;
    }

    /** The functions of B-bar, if that is all that its form does. */
    public Optional<PolynomialProjection> volumetricFit() {
        return fits.size() == 1 && fits.get(0).measure.equals(Stress.UNIT)
                ? Optional.of(fits.get(0).modes)
                : Optional.empty();
    }

    public int size() {
        return volumes.length;
    }
}
