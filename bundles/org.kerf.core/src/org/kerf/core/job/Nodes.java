package org.kerf.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import org.kerf.model.yaml.Node;

/** Takes values apart, refusing those of the wrong form. */
final class Nodes {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+([eE][+-]?[0-9]+)?");

    private Nodes() {}

    static String text(Node node, String wanted) {
        if (node instanceof Node.Text text && !text.text().isBlank()) {
            return text.text();
        }
        throw mismatch(node, wanted);
    }

    static List<Node> items(Node node, String wanted) {
        if (node instanceof Node.Items items) {
            return items.items();
        }
        if (isEmpty(node)) {
            return List.of();
        }
        throw mismatch(node, wanted);
    }

    static Node.Pairs pairs(Node node, String wanted) {
        if (node instanceof Node.Pairs pairs) {
            return pairs;
        }
        if (isEmpty(node)) {
            return new Node.Pairs(List.of(), node.origin());
        }
        throw mismatch(node, wanted);
    }

    static List<Node.Pair> named(Node node, String word, Findings findings) {
        return withoutCommaHalves(pairs(node, "each " + word + " as 'name: definition'"), findings);
    }

    /** YAML reads {nu: 0,3} as nu: 0 and a key 3. This reports such keys, and returns the others. */
    static List<Node.Pair> withoutCommaHalves(Node.Pairs pairs, Findings findings) {
        List<Node.Pair> kept = new ArrayList<>();
        for (Node.Pair pair : pairs.pairs()) {
            if (DIGITS.matcher(pair.name()).matches() && isEmpty(pair.value())) {
                findings.error(
                        pair.key().location(),
                        "a comma splits this number in two; write decimals with a point, as in 0.3");
            } else {
                kept.add(pair);
            }
        }
        return kept;
    }

    static boolean isEmpty(Node node) {
        return node instanceof Node.Text text && text.text().isEmpty();
    }

    static InputException mismatch(Node node, String wanted) {
        String found = node instanceof Node.Items ? "a list" : "a mapping";
        if (node instanceof Node.Text text) {
            found = text.text().isBlank() ? "nothing" : Wording.quote(text.text());
        }
        return new InputException(node.location(), "found " + found + "; write " + wanted);
    }
}
