package org.kerf.authoring.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Vector;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Tangent;
import org.kerf.core.run.Simulation;
import org.kerf.model.problem.Wording;
import org.kerf.numerics.Vectors;
import org.kerf.numerics.Workers;

/**
 * Checks that a contribution should pass, for its author's tests. Each takes the contribution as a model file writes
 * it, and throws an {@link AssertionError} that names every check which fails.
 */
public final class Conformance {
    /** The Airy function eˣ sin y on a warped square, with 2 G = 1. */
    private static final String SMOOTH =
            """
            kerf: 1
            space: plane-strain
            parameters: {n: 3, s: exp(x) * sin(y), c: exp(x) * cos(y)}
            materials: {m: {type: elastic, E: 1.25, nu: 0.25}}
            bodies:
              b:
                shape: {type: mapped, x: 1 + u + 0.2 * u * v, y: v + 0.15 * u * v}
                mesh: {divisions: [n, n]}
                element: quad4
                material: m
            supports: [{where: [1, 0], ux: 0, uy: 0}, {where: [2, 0], uy: 0}]
            loads:
              - {type: stress, where: b.left, sxx: -s, syy: s, sxy: -c}
              - {type: stress, where: b.right, sxx: -s, syy: s, sxy: -c}
              - {type: stress, where: b.top, sxx: -s, syy: s, sxy: -c}
              - {type: stress, where: b.bottom, sxx: -s, syy: s, sxy: -c}
            outputs: {e: {type: error, exact: {sxx: -s, syy: s, sxy: -c}}, energy: energy}
            """;

    private final List<String> failures = new ArrayList<>();

    private Conformance() {}

    /** Partition of unity, gradients, rigid modes, the patch test, and the rate of convergence for its degree. */
    public static void element(String element) {
        String chosen = "bodies.b.element=" + element;
        Conformance kit = new Conformance();
        Findings findings = new Findings(problem -> {});
        Job job = Trial.read(SMOOTH, findings, chosen);
        Basis basis;
        try (Workers workers = new Workers(1)) {
            basis = Simulation.discretise(job, workers, findings).parts().get(0).basis();
        }
        kit.within(
                "partition of unity", 1e-10, () -> worst(basis, (piece, parent) -> unityError(basis, piece, parent)));
        kit.within("gradients", 1e-5, () -> worst(basis, Conformance::gradientError));
        kit.within("rigid modes", 1e-9, () -> Trial.of(
                        SMOOTH,
                        chosen,
                        "loads=[]",
                        "supports=[{where: [1, 0], ux: 0.3, uy: 0.2}, {where: [2, 0], uy: 0.7}]")
                .value("energy", "strain"));
        kit.within(
                "patch test", 1e-6, () -> Trial.of(SMOOTH, chosen, "s=2", "c=1").value("e", "true"));
        int coarse = Math.max(3, 16 >> basis.degree() - 1);
        kit.within("rate of convergence", 0.25, () -> {
            IntToDoubleFunction error =
                    count -> Trial.of(SMOOTH, chosen, "n=" + count).value("e", "true");
            return Math.max(
                    0,
                    basis.degree()
                            - Math.log(error.applyAsDouble(coarse) / error.applyAsDouble(2 * coarse)) / Math.log(2));
        });
        kit.conclude(element);
    }

    /**
     * The tangent against finite differences, from states with and without a history; and that the law leaves the
     * history that it is given alone.
     *
     * @param strain the size of the strains to try, which should reach well into any nonlinear range
     */
    public static void material(String material, double strain) {
        MaterialLaw law = Trial.read(SMOOTH, new Findings(problem -> {}), "materials.m=" + material)
                .bodies()
                .get(0)
                .material()
                .at(new Vector(1.5, 0.5));
        Conformance kit = new Conformance();
        Random random = new Random(1);
        double[] worst = new double[3];
        for (int trial = 0; trial < 200; trial++) {
            double[] history = new double[law.historyLength()];
            int past = trial % 2;
            law.respond(
                    Strain.of(random.doubles(4, -strain, strain)
                            .map(each -> each * past)
                            .toArray()),
                    history.clone(),
                    history);
            double[] point = random.doubles(4, -strain, strain).toArray();
            double[] given = history.clone();
            Tangent tangent =
                    law.respond(Strain.of(point), given, history.clone()).tangent();
            worst[1] = Math.max(worst[1], Vectors.largest(Vectors.sum(given, -1, history)));
            for (int column = 0; column < 4; column++) {
                double[] nudge = new double[4];
                nudge[column] = (column == 3 ? 0.5e-7 : 1e-7) * strain;
                IntFunction<double[]> stress = sign -> law.respond(
                                Strain.of(Vectors.sum(point, sign, nudge)), history.clone(), history.clone())
                        .stress()
                        .components();
                double[] change = Vectors.sum(stress.apply(1), -1, stress.apply(-1));
                for (int row = 0; row < 4; row++) {
                    worst[0] = Math.max(worst[0], Math.abs(change[row] / (2e-7 * strain) - tangent.get(row, column)));
                    worst[2] = Math.max(
                            worst[2],
                            law.isSymmetric() ? Math.abs(tangent.get(row, column) - tangent.get(column, row)) : 0);
                }
            }
        }
        kit.within("tangent", 1e-5, () -> worst[0] / law.elasticity().modulus());
        kit.within("history left alone", 0, () -> worst[1]);
        kit.within("symmetry", 1e-8, () -> worst[2] / law.elasticity().modulus());
        kit.conclude(material);
    }

    /** The effectivity on bilinear cells, and that a uniform stress has no error.
     *
     * @param within how far from 1 the effectivity may be: 0.15 suits a recovery, which should near 1
     */
    public static void estimator(String estimator, double within) {
        String chosen = "outputs.e.estimator=" + estimator;
        Conformance kit = new Conformance();
        for (int count : List.of(8, 24)) {
            kit.within(
                    "effectivity",
                    within,
                    () -> Trial.of(SMOOTH, chosen, "n=" + count).value("e", "effectivity") - 1);
        }
        kit.within("no error in a uniform stress", 1e-6, () -> Trial.of(SMOOTH, chosen, "s=2", "c=1")
                .value("e", "relative"));
        kit.conclude(estimator);
    }

    private static double worst(Basis basis, ToDoubleBiFunction<Piece, Vector> error) {
        return IntStream.range(0, basis.pieceCount())
                .mapToObj(basis::piece)
                .flatMapToDouble(piece -> piece.quadrature(2).stream()
                        .mapToDouble(point -> error.applyAsDouble(piece, new Vector(point.xi(), point.eta()))))
                .max()
                .orElseThrow();
    }

    private static double unityError(Basis basis, Piece piece, Vector parent) {
        Sample sample = piece.sample(parent);
        return Math.abs(IntStream.range(0, sample.count())
                        .filter(i -> basis.role(piece.functions()[i]) != Basis.Role.ENRICHED)
                        .mapToDouble(sample::value)
                        .sum()
                - 1);
    }

    private static double gradientError(Piece piece, Vector parent) {
        Sample sample = piece.sample(parent);
        double worst = 0;
        for (Vector nudge : List.of(new Vector(1e-5, 0), new Vector(0, 1e-5))) {
            Sample ahead = piece.sample(parent.plus(nudge));
            Sample behind = piece.sample(parent.minus(nudge));
            Vector step = ahead.position().minus(behind.position());
            for (int i = 0; i < sample.count(); i++) {
                worst = Math.max(
                        worst,
                        Math.abs(ahead.value(i)
                                        - behind.value(i)
                                        - sample.xSlope(i) * step.x()
                                        - sample.ySlope(i) * step.y())
                                / 2e-5);
            }
        }
        return worst;
    }

    private void within(String check, double limit, DoubleSupplier error) {
        try {
            double found = Math.abs(error.getAsDouble());
            if (!(found <= limit)) {
                failures.add(check + ": off by " + Wording.number(found, 2) + ", where " + Wording.number(limit)
                        + " is allowed");
            }
        } catch (AssertionError unsolved) {
            failures.add(check + ": " + unsolved.getMessage());
        }
    }

    private void conclude(String subject) {
        if (!failures.isEmpty()) {
            throw new AssertionError(subject + " fails these checks:\n" + String.join("\n", failures));
        }
    }
}
