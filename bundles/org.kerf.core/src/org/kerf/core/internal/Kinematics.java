package org.kerf.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.Vectors;

/** The strain that each unknown of a piece makes at a point: the B matrix. It is reused, so each thread has its own. */
final class Kinematics {
    private final BodyPart part;
    private final Piece piece;
    private final Sample sample = new Sample();
    private final int size;
    private final double[][] rows;
    private final double[] hoop;
    private Projection projection;

    Kinematics(BodyPart part, Piece piece) {
        this.part = part;
        this.piece = piece;
        size = 2 * piece.functions().length;
        rows = new double[4][size];
        hoop = new double[size];
        if (part.isCured()) {
            List<Projection.Reading> readings = new ArrayList<>();
            for (Quadrature.Point point : part.quadrature(piece)) {
                moveTo(point.xi(), point.eta());
                readings.add(new Projection.Reading(sample.position(), volume(point), dilatation()));
            }
            projection = new Projection(readings, piece.dilatationDegree(), piece::dilatationModes);
        }
    }

    void moveTo(double xi, double eta) {
        piece.evaluate(xi, eta, sample);
        boolean round = part.space() == Space.AXISYMMETRIC;
        double radius = sample.position().x();
        boolean onAxis = round && radius <= 1e-9 * Math.sqrt(Math.abs(sample.jacobian()));
        for (int i = 0; i < sample.count(); i++) {
            // On the axis ux / x tends to the slope of ux.
            hoop[2 * i] = !round ? 0 : onAxis ? sample.xSlope(i) : sample.value(i) / radius;
            rows[0][2 * i] = sample.xSlope(i);
            rows[0][2 * i + 1] = 0;
            rows[1][2 * i] = 0;
            rows[1][2 * i + 1] = sample.ySlope(i);
            rows[2][2 * i] = hoop[2 * i];
            rows[2][2 * i + 1] = 0;
            rows[3][2 * i] = sample.ySlope(i);
            rows[3][2 * i + 1] = sample.xSlope(i);
        }
        if (projection != null) {
            // Hughes's B-bar. In plane strain the change goes to the two in-plane strains, so that zz stays zero.
            int normals = round ? 3 : 2;
            double[] change = Vectors.sum(projection.at(sample.position()), -1, dilatation());
            for (int row = 0; row < normals; row++) {
                for (int j = 0; j < size; j++) {
                    rows[row][j] += change[j] / normals;
                }
            }
        }
    }

    /** The hoop stretch that an unknown makes. */
    double hoop(int unknown) {
        return hoop[unknown];
    }

    Sample sample() {
        return sample;
    }

    /** Rows xx, yy, zz and engineering shear; columns ux and uy of each function in turn. */
    double[][] rows() {
        return rows;
    }

    /** The volume that a quadrature point stands for, once moved to. */
    double volume(Quadrature.Point point) {
        if (!(sample.jacobian() > 0)) {
            throw part.body()
                    .values()
                    .error(
                            "mesh",
                            "a cell of '" + part.name() + "' is turned inside out near " + sample.position()
                                    + "; use smaller cells where the boundary bends");
        }
        return point.weight() * sample.jacobian() * part.depth(sample.position());
    }

    MaterialLaw law() {
        return part.law(piece, sample);
    }

    /** The entries of a vector over all unknowns that belong to this piece. */
    double[] gather(double[] all) {
        double[] local = new double[size];
        int[] functions = piece.functions();
        for (int j = 0; j < size; j++) {
            local[j] = all[part.unknown(functions[j / 2], j % 2)];
        }
        return local;
    }

    Strain strain(double[] local) {
        return new Strain(
                Vectors.dot(rows[0], local),
                Vectors.dot(rows[1], local),
                Vectors.dot(rows[2], local),
                Vectors.dot(rows[3], local) / 2);
    }

    Vector displacement(double[] local) {
        return combine(sample::value, local);
    }

    Gradient gradient(double[] local) {
        return new Gradient(combine(sample::xSlope, local), combine(sample::ySlope, local), Vectors.dot(hoop, local));
    }

    private Vector combine(IntToDoubleFunction weight, double[] local) {
        double x = 0;
        double y = 0;
        for (int i = 0; i < sample.count(); i++) {
            x += weight.applyAsDouble(i) * local[2 * i];
            y += weight.applyAsDouble(i) * local[2 * i + 1];
        }
        return new Vector(x, y);
    }

    private double[] dilatation() {
        return Vectors.sum(Vectors.sum(rows[0], 1, rows[1]), 1, rows[2]);
    }
}
