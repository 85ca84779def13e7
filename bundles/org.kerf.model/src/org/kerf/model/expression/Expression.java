package org.kerf.model.expression;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.kerf.model.problem.InputException;

/** A parsed formula. Its parameters are already substituted, and its constant parts folded. */
public final class Expression {
    /** The names that stay variable, in the order of {@link #at}. A mapped shape calls the first two u and v. */
    public static final List<String> VARIABLES = List.of("x", "y", "t");

    private static final int MAXIMUM_OPERATIONS = 100_000;
    private static final int MAXIMUM_HEIGHT = 1000;

    private final Formula formula;
    private final Set<String> variables;
    private final int operations;
    private final int height;

    @FunctionalInterface
    private interface Formula {
        double at(double x, double y, double t);
    }

    private Expression(Formula formula, Set<String> variables, int operations, int height) {
        // Parameters that use each other twice over double the work at each level.
        if (operations > MAXIMUM_OPERATIONS || height > MAXIMUM_HEIGHT) {
            throw new InputException("with its parameters written out the expression is over the limit of "
                    + MAXIMUM_OPERATIONS + " operations or " + MAXIMUM_HEIGHT + " in a row; simplify it");
        }
        this.formula = formula;
        this.variables = variables;
        this.operations = operations;
        this.height = height;
    }

    public static Expression constant(double value) {
        return new Expression((x, y, t) -> value, Set.of(), 1, 1);
    }

    /** The first, second or third argument of {@link #at}, under a name. */
    public static Expression variable(String name, int index) {
        return new Expression((x, y, t) -> index == 0 ? x : index == 1 ? y : t, Set.of(name), 1, 1);
    }

    public double at(double x, double y, double t) {
        return formula.at(x, y, t);
    }

    /** The variables that the value depends on; none for a constant. */
    public Set<String> variables() {
        return variables;
    }

    /** A function of this one. */
    public Expression map(DoubleUnaryOperator function) {
        if (variables.isEmpty()) {
            return constant(function.applyAsDouble(at(0, 0, 0)));
        }
        return new Expression(
                (x, y, t) -> function.applyAsDouble(formula.at(x, y, t)), variables, operations + 1, height + 1);
    }

    Expression combine(DoubleBinaryOperator operator, Expression right) {
        Set<String> both = new TreeSet<>(variables);
        both.addAll(right.variables);
        Formula combined = (x, y, t) -> operator.applyAsDouble(formula.at(x, y, t), right.formula.at(x, y, t));
        if (both.isEmpty()) {
            return constant(combined.at(0, 0, 0));
        }
        return new Expression(
                combined,
                Collections.unmodifiableSet(both),
                operations + right.operations + 1,
                Math.max(height, right.height) + 1);
    }
}
