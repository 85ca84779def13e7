package org.kerf.core.job;

import java.util.List;
import java.util.stream.Stream;
import org.kerf.core.catalogue.Parameter;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;
import org.kerf.model.yaml.Address;
import org.kerf.model.yaml.Node;
import org.kerf.model.yaml.YamlReader;

/** Applies {@code --set K=V}: K is a parameter, or a path of keys and list positions joined by dots. */
final class Settings {
    private Settings() {}

    static Node.Pairs apply(Node.Pairs tree, String setting, Parameter model) {
        String source = "--set " + setting;
        int equals = setting.indexOf('=');
        if (equals < 1) {
            throw new InputException(Location.of(source), "a setting needs a name and a value; write name=value");
        }
        String key = setting.substring(0, equals).strip();
        return apply(
                tree, key, YamlReader.readArgument(setting.substring(equals + 1), source), model, Location.of(source));
    }

    static Node.Pairs apply(Node.Pairs tree, String key, Node value, Parameter model, Location location) {
        List<String> parameters =
                tree.get("parameters").orElse(null) instanceof Node.Pairs pairs ? pairs.keys() : List.of();
        List<String> path = parameters.contains(key) ? List.of("parameters", key) : List.of(key.split("\\.", -1));
        List<String> known = Stream.concat(
                        parameters.stream(), model.members().stream().map(Parameter::name))
                .toList();
        if (!known.contains(path.get(0))
                || path.size() > 1
                        && parameters.contains(path.get(0))
                        && tree.get(path.get(0)).isEmpty()) {
            throw new InputException(
                    location,
                    "the model has no parameter or key " + Wording.quote(path.get(0)) + "; "
                            + Wording.suggest(path.get(0), known));
        }
        if (path.size() > 2
                && model.member(path.get(0)).count().named()
                && tree.get(path.get(0)).orElse(null) instanceof Node.Pairs section
                && section.get(path.get(1)).isEmpty()
                && !path.get(0).equals("outputs")) {
            throw new InputException(
                    location,
                    "'" + path.get(0) + "' has no " + Wording.quote(path.get(1)) + "; "
                            + Wording.suggest(path.get(1), section.keys()));
        }
        Node.Pairs start = key.startsWith("analysis.") && tree.get("analysis").isEmpty()
                ? tree.with(
                        "analysis",
                        new Node.Text(model.member("analysis").fallback().orElseThrow(), value.origin()))
                : tree;
        return Findings.at(location, () -> new Address(path).put(start, value));
    }
}
