package org.kerf.core.internal.assembly;

import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Inside;
import org.kerf.core.job.Job;
import org.kerf.numerics.Quadrature;
import org.kerf.numerics.SymmetricMatrix;

/** Integrates the density: the mass matrix, and the momentum of the initial velocities. */
public final class Masses {
    private final Job job;
    private final Parts parts;
    private final Assembler assembler;

    /** What is done at one quadrature point. */
    private interface Integrand {
        void add(Sample sample, double mass);
    }

    public Masses(Job job, Parts parts, Assembler assembler) {
        this.job = job;
        this.parts = parts;
        this.assembler = assembler;
    }

    /** With every function of the basis, enriched ones too. */
    public SymmetricMatrix consistent() {
        return assembler.sharedMatrix((part, index, local) -> integrate(part, index, (sample, mass) -> {
            for (int i = 0; i < sample.count(); i++) {
                for (int j = 0; j <= i; j++) {
                    double entry = mass * sample.value(i) * sample.value(j);
                    local[2 * i][2 * j] += entry;
                    local[2 * i + 1][2 * j + 1] += entry;
                }
            }
        }));
    }

    public double[] initialMomentum() {
        double[] momentum = new double[parts.unknownCount()];
        job.velocities().forEach((body, velocity) -> {
            BodyPart part = parts.named(body);
            assembler.forEachPiece(part, index -> {
                Piece piece = part.basis().piece(index);
                integrate(
                        part,
                        index,
                        (sample, mass) -> part.share(
                                piece,
                                sample,
                                Inside.evaluate(
                                                part.boundary(),
                                                sample.position(),
                                                point -> new Vector(
                                                        velocity.get(0).at(point, 0),
                                                        velocity.get(1).at(point, 0)))
                                        .times(mass),
                                momentum));
            });
        });
        return momentum;
    }

    private static void integrate(BodyPart part, int index, Integrand integrand) {
        Piece piece = part.basis().piece(index);
        Sample sample = new Sample();
        for (Quadrature.Point point : piece.quadrature(2)) {
            piece.evaluate(point.xi(), point.eta(), sample);
            double density = part.law(piece, sample).density().orElse(0);
            if (!(density > 0)) {
                throw part.body()
                        .values()
                        .error(
                                "material",
                                "the analysis has inertia, but the material of '" + part.name()
                                        + "' has no mass; add a 'density' above 0 to it, or to both phases "
                                        + "of a graded one");
            }
            integrand.add(sample, density * point.weight() * sample.jacobian() * part.depth(sample.position()));
        }
    }
}
