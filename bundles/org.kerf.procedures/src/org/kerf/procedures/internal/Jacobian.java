package org.kerf.procedures.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerf.core.solve.Constraint;
import org.kerf.core.solve.Contact;
import org.kerf.core.solve.Equations;
import org.kerf.numerics.Krylov;
import org.kerf.numerics.Vectors;

/**
 * The factored symmetric part of a derivative, with what it leaves out: non-associated flow, following loads, and
 * friction. The force of that rest is found by GMRES, which keeps Newton's method quadratic on a symmetric solver.
 */
record Jacobian(Equations.Factored factored, Optional<UnaryOperator<double[]>> rest, Contacts contacts) {
    private static final int MOST_PRODUCTS = 60;

    Equations.Answer solve(double[] load, List<Constraint> constraints) {
        Equations.Answer plain = factored.attempt(load, constraints);
        if (rest.isEmpty() && contacts.pairs().stream().noneMatch(Contact::slips)) {
            return plain;
        }
        double[] missing = leftOut(plain);
        List<Constraint> still =
                constraints.stream().map(constraint -> constraint.with(0)).toList();
        double[] force = Krylov.minimalResidual(
                each -> Vectors.sum(each, -1, leftOut(factored.attempt(each, still))), missing, 1e-7, MOST_PRODUCTS);
        return plain.plus(1, factored.attempt(force, still));
    }

    private double[] leftOut(Equations.Answer answer) {
        double[] force = rest.map(product -> Vectors.times(-1, product.apply(answer.unknowns())))
                .orElseGet(() -> new double[answer.unknowns().length]);
        contacts.map(answer.multipliers(), (pair, changes) -> {
            pair.addSlip(changes, force);
            return pair;
        });
        return force;
    }
}
