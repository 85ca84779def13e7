package org.kerf.core.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads parameter declarations from plugin.xml. A faulty one is an {@link IllegalArgumentException}. */
final class ParameterReader {
    private static final Range UNBOUNDED = new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

    private static final Map<String, Parameter.Value> KINDS = Arrays.stream(Parameter.Value.values())
            .collect(Collectors.toUnmodifiableMap(Parameter.Value::word, each -> each));

    private ParameterReader() {}

    static List<Parameter> members(Element parent) {
        List<Parameter> members = new ArrayList<>();
        boolean takesPoint = false;
        for (Element child : parent.parameters()) {
            Parameter member = read(child);
            members.add(member);
            takesPoint |=
                    member.value() == Parameter.Value.PLACE && member.words().contains("point");
        }
        if (takesPoint && members.stream().noneMatch(each -> each.name().equals("body"))) {
            members.add(new Parameter(
                    "body",
                    Parameter.Value.BODY,
                    new Parameter.Count(false, false, 0, Integer.MAX_VALUE),
                    "Which body is meant, where two share the point.",
                    "",
                    Optional.empty(),
                    Optional.empty(),
                    true,
                    UNBOUNDED,
                    List.of(),
                    Optional.empty(),
                    List.of()));
        }
        return List.copyOf(members);
    }

    static String required(Element element, String name) {
        return attribute(element, name)
                .orElseThrow(() -> new IllegalArgumentException("<" + element.name() + "> lacks '" + name + "'"));
    }

    static Parameter read(Element element) {
        String kind = required(element, "kind");
        Parameter.Value value = KINDS.get(kind);
        if (value == null) {
            throw new IllegalArgumentException("there is no parameter kind '" + kind + "'");
        }
        String words =
                switch (value) {
                    case PLACE -> attribute(element, "accepts").orElse("body edge crack point");
                    case POINT -> attribute(element, "accepts").orElse("");
                    case NUMBER, MATERIAL -> flag(element, "regions") ? Parameter.BY_REGION : "";
                    case FIELD -> attribute(element, "variables").orElse("x y t");
                    default -> attribute(element, "choices").orElse("");
                };
        Optional<Kind> of = Optional.empty();
        if (value == Parameter.Value.CONTRIBUTION) {
            String word = required(element, "of");
            of = Optional.of(Kind.named(word)
                    .orElseThrow(() -> new IllegalArgumentException("there is no kind '" + word + "'")));
        }
        Parameter.Count count = new Parameter.Count(
                flag(element, "list"),
                flag(element, "named"),
                attribute(element, "fewest").map(Integer::parseInt).orElse(0),
                attribute(element, "most").map(Integer::parseInt).orElse(Integer.MAX_VALUE),
                flag(element, "bare"));
        Range range = new Range(
                number(element, "min").or(() -> number(element, "above")).orElse(UNBOUNDED.lower()),
                number(element, "above").isEmpty(),
                number(element, "max").or(() -> number(element, "below")).orElse(UNBOUNDED.upper()),
                number(element, "below").isEmpty());
        return new Parameter(
                required(element, "name"),
                value,
                count,
                required(element, "help"),
                attribute(element, "unit").orElse(""),
                attribute(element, "default"),
                attribute(element, "example"),
                flag(element, "optional"),
                range,
                words.isBlank() ? List.of() : List.of(words.strip().split(" +")),
                of,
                members(element));
    }

    private static Optional<String> attribute(Element element, String name) {
        return Optional.ofNullable(element.attributes().get(name));
    }

    private static Optional<Double> number(Element element, String name) {
        return attribute(element, name).map(Double::valueOf);
    }

    private static boolean flag(Element element, String name) {
        return Boolean.parseBoolean(element.attributes().get(name));
    }
}
