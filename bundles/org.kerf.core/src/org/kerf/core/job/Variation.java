package org.kerf.core.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.plugin.StudyExecutor;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Wording;
import org.kerf.model.yaml.Address;
import org.kerf.model.yaml.Node;

/**
 * What a study varies, and where it runs.
 *
 * @param values for each parameter or path; the last varies fastest
 */
public record Variation(Map<String, List<Node>> values, Instance<StudyExecutor> executor) {
    private static final int MOST_CASES = 100_000;

    static Variation read(Values study, Formulas formulas, Node.Pairs tree, Parameter model) {
        Map<String, List<Node>> values = new LinkedHashMap<>();
        double count = 1;
        for (Node.Pair pair : Nodes.pairs(study.get("vary", Node.class), "a mapping, as in {a: [1, 2]}")
                .pairs()) {
            List<Node> items = Findings.at(
                    pair.value().location(),
                    () -> pair.value() instanceof Node.Pairs range
                            ? range(range, formulas)
                            : Nodes.items(pair.value(), "a list of values, or {from, to, count}"));
            count *= items.size();
            if (count == 0
                    || count > MOST_CASES
                    || pair.name().startsWith("study")
                            && !Address.of("parameters", pair.name()).get(tree).isPresent()) {
                throw new InputException(
                        pair.key().location(),
                        "this makes no case, or over " + MOST_CASES
                                + ", or varies the study itself; give the model's values a few each");
            }
            Settings.apply(tree, pair.name(), items.get(0), model, pair.key().location());
            values.put(pair.name(), items);
        }
        return new Variation(values, study.instance("on", StudyExecutor.class));
    }

    private static List<Node> range(Node.Pairs range, Formulas formulas) {
        if (!Set.copyOf(range.keys()).equals(Set.of("from", "to", "count"))) {
            throw new InputException("a range has just 'from', 'to' and 'count'; give those, or a list of values");
        }
        double from = formulas.number(range.get("from").orElseThrow());
        double to = formulas.number(range.get("to").orElseThrow());
        double count = formulas.number(range.get("count").orElseThrow());
        if (count != Math.rint(count) || count < 1 || count > MOST_CASES) {
            throw new InputException(
                    "'count' is " + Wording.number(count) + "; make it a whole number from 1 to " + MOST_CASES);
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(k -> k == 0 ? from : (from * (count - 1 - k) + to * k) / (count - 1))
                .<Node>mapToObj(value -> new Node.Text(
                        Wording.number(Math.abs(value) < 1e-14 * Math.abs(to - from) ? 0 : value, 14), range.origin()))
                .toList();
    }

    public int count() {
        return values.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    }

    /** The values of a case, which count from 1. */
    public Map<String, Node> of(int number) {
        Map<String, Node> chosen = new LinkedHashMap<>();
        int stride = count();
        for (Map.Entry<String, List<Node>> entry : values.entrySet()) {
            stride /= entry.getValue().size();
            chosen.put(
                    entry.getKey(),
                    entry.getValue()
                            .get((number - 1) / stride % entry.getValue().size()));
        }
        return chosen;
    }
}
