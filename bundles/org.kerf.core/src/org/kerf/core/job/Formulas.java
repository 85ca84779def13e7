package org.kerf.core.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.kerf.core.geometry.ControlPoint;
import org.kerf.core.geometry.Vector;
import org.kerf.model.expression.Expression;
import org.kerf.model.expression.ExpressionParser;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import org.kerf.model.yaml.Node;

/** Reads numbers and fields, with the model's parameters in scope. */
final class Formulas {
    private final Definitions<Expression> parameters;

    private final Function<Node, Path> files;

    Formulas(Optional<Node> section, Findings findings, Function<Node, Path> files) {
        this.files = files;
        parameters = new Definitions<>("parameter", section, findings, this::parameter);
        parameters.all();
    }

    double number(Node node) {
        double value = expression(node, List.of()).at(0, 0, 0);
        if (!Double.isFinite(value)) {
            throw new InputException(
                    node.location(),
                    (node instanceof Node.Text text ? Wording.quote(text.text()) : "the value") + " is "
                            + Wording.number(value) + "; look for a division by zero or the root of a negative number");
        }
        return value;
    }

    Vector point(Node node) {
        List<Node> items = Nodes.items(node, "a point, [x, y]");
        if (items.size() != 2) {
            throw new InputException(
                    node.location(),
                    "a point has two coordinates, not " + items.size() + "; write [x, y]"
                            + (items.size() > 2
                                    ? ", with a point for decimals and quotes round an expression that has a comma"
                                    : ""));
        }
        return new Vector(number(items.get(0)), number(items.get(1)));
    }

    /** An expression that uses no variables but these. Names other than x, y and t stand for the coordinates. */
    Expression expression(Node node, List<String> variables) {
        Optional<List<Vector>> rows = Tables.inFile(node, files, "of");
        if (rows.isPresent()) {
            Node argument = ((Node.Pairs) node)
                    .get("of")
                    .orElseThrow(() -> new InputException(
                            node.location(), "this table lacks 'of'; say what its first column is, as in 'of: x'"));
            return expression(argument, variables)
                    .map(Findings.at(
                            node.location(),
                            () -> Tables.interpolation(rows.get(), Nodes.text(argument, "an expression"))));
        }
        String text = Nodes.text(node, "a number or an expression");
        Expression expression = Findings.at(
                node.location(),
                () -> ExpressionParser.parse(text, name -> {
                    if (Expression.VARIABLES.contains(name)) {
                        return Expression.variable(name, Expression.VARIABLES.indexOf(name));
                    }
                    return variables.contains(name)
                            ? Expression.variable(name, variables.indexOf(name))
                            : parameters.get(name);
                }));
        for (String used : expression.variables()) {
            if (!variables.contains(used)) {
                throw new InputException(
                        node.location(),
                        Wording.quote(text) + " depends on " + used + ", which this value cannot; write "
                                + (variables.isEmpty()
                                        ? "a constant"
                                        : "an expression of " + String.join(", ", variables)));
            }
        }
        return expression;
    }

    private Expression parameter(Node.Pair pair) {
        if (Expression.VARIABLES.contains(pair.name()) || pair.name().equals("pi")) {
            throw new InputException(
                    pair.key().location(),
                    "'" + pair.name() + "' is reserved, as x, y, t and pi all are; rename the parameter");
        }
        if (!ExpressionParser.NAME.matcher(pair.name()).matches()) {
            throw new InputException(
                    pair.key().location(),
                    Wording.quote(pair.name())
                            + " cannot name a parameter; use letters, digits and _, with a letter first");
        }
        Expression expression = expression(pair.value(), Expression.VARIABLES);
        return expression.variables().isEmpty() ? Expression.constant(number(pair.value())) : expression;
    }

    ControlPoint control(Node node) {
        List<Node> items = Nodes.items(node, "a control point, [x, y, weight]");
        if (items.size() < 2 || items.size() > 3) {
            throw new InputException(
                    node.location(), "a control point has " + items.size() + " numbers; write [x, y, weight]");
        }
        double weight = items.size() == 2 ? 1 : number(items.get(2));
        if (weight <= 0) {
            throw new InputException(
                    items.get(2).location(), "the weight is " + Wording.number(weight) + "; make it above 0");
        }
        return new ControlPoint(new Vector(number(items.get(0)), number(items.get(1))), weight);
    }
}
