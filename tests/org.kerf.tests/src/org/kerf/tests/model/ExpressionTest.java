package org.kerf.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerf.model.expression.Expression;
import org.kerf.model.expression.ExpressionParser;
import org.kerf.model.problem.InputException;
import org.kerf.tests.Expect;

/** The grammar of expressions. */
class ExpressionTest {
    private static double value(String text) {
        return ExpressionParser.parse(text, name -> Expression.variable(name, 0))
                .at(0.7, 0, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-2^2 | -4",
                "2^3^2 | 512",
                "2^-1 | 0.5",
                "8 / 4 / 2 | 1",
                "1 - 2 - 3 | -4",
                "1.5e2 + .5 | 150.5",
                "atan2(1, 0) * 2 / pi | 1",
                "max(1, x, -3) + min(2, 3) | 3",
                "ln(exp(x)) + abs(-1) | 1.7",
                "sqrt(4) * cos(0) + sin(asin(x)) | 2.7"
            })
    void precedenceAndFunctions(String text, double expected) {
        assertEquals(expected, value(text), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,3 | with a point",
                "2.1f | no units",
                "2 ** 3 | with ^",
                "(1 | ')' is missing",
                "log(2) | did you mean 'ln'",
                "0x10 | not expected",
                "1 + | missing at the end"
            })
    void slipsAreNamed(String text, String remedy) {
        Expect.contains(assertThrows(InputException.class, () -> value(text)).getMessage(), remedy);
    }

    private record Formula(String text, double value, int binding) {
        String within(int outer) {
            return binding < outer ? "(" + text + ")" : text;
        }
    }

    /** Random trees are written with as few parentheses as their meaning needs. */
    @Test
    void writtenTreesEvaluateAsTheyWereBuilt() {
        Expect.seeds(500).forEach(seed -> {
            Formula formula = random(new Random(seed * 7919L), 5);
            assertEquals(formula.value, value(formula.text), formula.text);
        });
    }

    private static Formula random(Random random, int depth) {
        if (depth == 0) {
            double number = random.nextInt(1, 40) / 8.0;
            return random.nextBoolean() ? new Formula("x", 0.7, 4) : new Formula(Double.toString(number), number, 4);
        }
        Formula left = random(random, depth - 1);
        Formula right = random(random, random.nextInt(depth));
        return switch (random.nextInt(6)) {
            case 0 -> new Formula(left.within(0) + "+" + right.within(1), left.value + right.value, 0);
            case 1 -> new Formula(left.within(0) + " - " + right.within(1), left.value - right.value, 0);
            case 2 -> new Formula(left.within(1) + "*" + right.within(2), left.value * right.value, 1);
            case 3 -> new Formula(left.within(1) + " / " + right.within(2), left.value / right.value, 1);
            case 4 -> new Formula("-" + left.within(2), -left.value, 2);
            default -> new Formula(left.within(4) + "^" + right.within(2), Math.pow(left.value, right.value), 3);
        };
    }
}
