package org.kerf.elements.covers.internal;

import java.util.List;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.numerics.Monomials;

/**
 * The polynomials of one node, in two coordinates that are about 1 at its neighbours. On the boundary a coordinate is
 * the distance from an edge. Then a support holds only the terms that do not vanish there, and costs no accuracy.
 *
 * @param first the gradient of the first coordinate
 */
record Cover(Vector node, Vector first, Vector second) {
    /** The sine of the least angle at which two edges count as a corner. */
    private static final double CORNER = 0.1;

    static Cover at(Vector node, double reach, List<Vector> edges) {
        Vector along = edges.isEmpty() ? new Vector(1, 0) : edges.get(0);
        Vector other = edges.stream()
                .filter(edge -> Math.abs(edge.cross(along)) > CORNER)
                .findFirst()
                .map(Vector::left)
                .orElse(along);
        return new Cover(node, other.times(1 / reach), along.left().times(1 / reach));
    }

    double[] monomials(Vector point, int degree) {
        Vector offset = point.minus(node);
        return Monomials.at(first.dot(offset), second.dot(offset), degree, 0);
    }

    /** Appends the node's hat times each monomial but the constant. */
    void append(int order, int hat, Sample sample) {
        double[] monomials = monomials(sample.position(), order);
        double value = sample.value(hat);
        for (int total = 1; total <= order; total++) {
            int start = Monomials.count(total - 1);
            for (int power = 0; power <= total; power++) {
                double byFirst = power == total ? 0 : value * (total - power) * monomials[start - total + power];
                double bySecond = power == 0 ? 0 : value * power * monomials[start - total + power - 1];
                double monomial = monomials[start + power];
                sample.add(
                        value * monomial,
                        sample.xSlope(hat) * monomial + byFirst * first.x() + bySecond * second.x(),
                        sample.ySlope(hat) * monomial + byFirst * first.y() + bySecond * second.y());
            }
        }
    }
}
