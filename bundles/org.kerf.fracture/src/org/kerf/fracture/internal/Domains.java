package org.kerf.fracture.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Place;
import org.kerf.core.output.FracturePostProcessor;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/**
 * Integrals over three discs round a tip, each weighted by a smooth q that is 1 at the tip and 0 on the rim. Exact
 * fields would give the same on all three, so their scatter measures the error.
 */
final class Domains {
    static final double[] RADII = {1, 0.75, 0.55};
    private static final int EXCESS = 4;
    private final FracturePostProcessor.TipRegion region;
    private final Solution solution;
    private final PointState atTip;

    /** An integrand at one point: flux · ∇q + source q, in the tip's frame. */
    record Term(Vector flux, double source) {}

    /** The terms of several integrals at a point of a piece. */
    interface OverArea {
        List<Term> at(PointState state, Piece piece, Vector parent);
    }

    /** What multiplies q in each integral at a point of a face, which has this traction and polar angle. */
    interface OverFaces {
        double[] at(FacePoint point, Vector traction, double theta);
    }

    Domains(FracturePostProcessor.TipRegion region, Solution solution) {
        this.region = region;
        this.solution = solution;
        atTip = solution.on(region.part(), region.site().piece())
                .at(region.site().parent());
    }

    /** The displacement and the material at the tip; its stress means nothing. */
    PointState atTip() {
        return atTip;
    }

    double planeModulus() {
        return atTip.law().elasticity().planeModulus(region.part().space());
    }

    Vector traction(Vector point, Vector normal) {
        return solution.traction(
                new Place(Place.Kind.CRACK, region.part().name(), region.tip().crack(), Vector.ZERO), point, normal);
    }

    /** For each integral, its value on each disc from the largest down. */
    double[][] integrate(int count, OverArea area, OverFaces faces) {
        double[][][] byPiece = new double[region.pieces().size()][count][RADII.length];
        solution.structure()
                .workers()
                .forEach(byPiece.length, k -> addPiece(region.pieces().get(k), area, byPiece[k]));
        double[][] sums = new double[count][RADII.length];
        for (double[][] piece : byPiece) {
            Arrays.setAll(sums, k -> Vectors.sum(sums[k], 1, piece[k]));
        }
        Set<Integer> pieces = Set.copyOf(region.pieces());
        for (FacePoint point :
                FacePoint.of(solution, region.part(), region.tip().crack(), pieces::contains)) {
            Vector position = point.state().position();
            double radius = position.distance(region.tip().position());
            if (radius > 0 && radius < region.radius()) {
                double[] values = faces.at(point, traction(position, point.normal()), faceAngle(point, radius));
                add(
                        Arrays.stream(values)
                                .mapToObj(value -> new Term(Vector.ZERO, value))
                                .toList(),
                        position,
                        point.length(),
                        sums);
            }
        }
        return sums;
    }

    private double faceAngle(FacePoint point, double radius) {
        Vector position = point.state().position();
        Vector onCrack = Segment.along(region.tip().wake()).stream()
                .map(segment -> segment.nearest(position))
                .min(Comparator.comparingDouble(position::distance))
                .orElseThrow();
        return region.tip()
                .angleNear(
                        onCrack,
                        region.tip()
                                .angle(onCrack.minus(
                                        point.normal().times(1e-4 * Math.min(radius, region.cellSize())))));
    }

    private void addPiece(int index, OverArea area, double[][] sums) {
        Piece piece = region.part().basis().piece(index);
        Solution.Fields fields = solution.on(region.part(), index);
        for (Quadrature.Point point : piece.quadrature(EXCESS)) {
            PointState state = fields.at(point.xi(), point.eta());
            double radius = state.position().distance(region.tip().position());
            if (radius > 0 && radius < region.radius()) {
                add(
                        area.at(state, piece, new Vector(point.xi(), point.eta())),
                        state.position(),
                        point.weight() * state.jacobian(),
                        sums);
            }
        }
    }

    /** q = (1 - (r / R)⁴)⁴ is flat at the tip, where the fields are least accurate, and smooth at the rim. */
    private void add(List<Term> terms, Vector position, double measure, double[][] sums) {
        for (int disc = 0; disc < RADII.length; disc++) {
            double rim = RADII[disc] * region.radius();
            Vector scaled = region.tip().local(position).times(1 / rim);
            double squared = scaled.dot(scaled);
            double bump = Math.max(0, 1 - squared * squared);
            double cubed = bump * bump * bump;
            Vector gradient = scaled.times(-16 * cubed * squared / rim);
            for (int k = 0; k < terms.size(); k++) {
                sums[k][disc] += measure * (terms.get(k).flux.dot(gradient) + terms.get(k).source * cubed * bump);
            }
        }
    }
}
