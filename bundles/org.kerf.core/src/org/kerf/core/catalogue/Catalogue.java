package org.kerf.core.catalogue;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Problem;

/** What is installed: the structure of a model file, and every contribution with its parameters. */
public final class Catalogue {
    private final Map<Kind, Map<String, Declaration>> declarations = new EnumMap<>(Kind.class);
    private final List<Problem> faults = new ArrayList<>();
    private final Extensions extensions;
    private final Map<Class<?>, SoftReference<Object>> cache = new ConcurrentHashMap<>();
    private final Parameter model;
    private final List<Section> sections = new ArrayList<>();

    /** Reads the extension registry. A faulty declaration is left out, and told of by {@link #faults}. */
    public Catalogue() {
        Plugins.installed().stream().flatMap(plugins -> plugins.load().stream()).forEach(plugin -> plugin.fault()
                .ifPresent(fault -> faults.add(new Problem(
                        Problem.Severity.WARNING,
                        Location.of(plugin.name()),
                        "this plug-in is left out, since " + fault + "; mend it, or run 'kerf plugin remove "
                                + plugin.name() + "'"))));
        extensions = Extensions.installed();
        Map<String, Element> kernel = new HashMap<>();
        for (Element element : extensions.structure()) {
            kernel.put(element.attributes().get("name"), element);
        }
        model = ParameterReader.read(kernel.get("model"));
        for (Element key : kernel.get("model").parameters()) {
            Parameter declared = model.member(key.attributes().get("name"));
            if (declared.value() == Parameter.Value.GROUP || declared.value() == Parameter.Value.CONTRIBUTION) {
                sections.add(new Section(
                        declared,
                        key.attributes().getOrDefault("word", declared.name()),
                        Section.Symbol.valueOf(
                                key.attributes().getOrDefault("symbol", "none").toUpperCase(Locale.ROOT))));
            }
        }
        for (Kind kind : Kind.values()) {
            declarations.put(kind, new LinkedHashMap<>());
            List<Parameter> common = kernel.containsKey(kind.word())
                    ? ParameterReader.members(kernel.get(kind.word())).stream()
                            .map(this::withChoices)
                            .toList()
                    : List.of();
            for (Extensions.Contribution contribution : extensions.contributions()) {
                if (contribution.kind() == kind) {
                    add(kind, contribution.bundle(), contribution.element(), common);
                }
            }
        }
    }

    /** A text that names a formulation may be the id of any that is installed. */
    private Parameter withChoices(Parameter key) {
        return key.name().equals(Kind.FORMULATION.word())
                ? key.withWords(List.copyOf(declarations.get(Kind.FORMULATION).keySet()))
                : key;
    }

    /** The keys of a model file, as a group. */
    public Parameter model() {
        return model;
    }

    /** The keys of a model file that hold objects, in the order in which they are written. */
    public List<Section> sections() {
        return List.copyOf(sections);
    }

    public List<Declaration> all(Kind kind) {
        return List.copyOf(declarations.get(kind).values());
    }

    public Optional<Declaration> find(Kind kind, String id) {
        return Optional.ofNullable(declarations.get(kind).get(id));
    }

    /** What contributions keep from one instance to the next: the last value of each class. */
    public <T> T cached(Class<T> kind, Predicate<T> fits, Supplier<T> work) {
        return Optional.ofNullable(cache.get(kind))
                .map(SoftReference::get)
                .map(kind::cast)
                .filter(fits)
                .orElseGet(() -> {
                    cache.remove(kind);
                    T value = work.get();
                    cache.put(kind, new SoftReference<>(value));
                    return value;
                });
    }

    public List<Problem> faults() {
        return List.copyOf(faults);
    }

    /** That of the kernel. */
    public String version() {
        return extensions.kernel().version();
    }

    /** The builds of the kernel and of all that contributes to it, which a result depends on. */
    public List<String> builds() {
        return Stream.concat(Stream.of(extensions.kernel()), types().map(Declaration::bundle))
                // The jar of a user's plug-in is named by its content, since its author may keep the version.
                .map(bundle -> bundle.version() + " " + bundle.file())
                .distinct()
                .sorted()
                .toList();
    }

    /** What a plug-in contributes, or why it does not. */
    public String describe(Plugins.Plugin plugin) {

        Stream<String> types = types().filter(type -> type.bundle().name().equals(plugin.name()))
                .map(type -> type.kind().word() + " '" + type.id() + "'");
        String all = Stream.concat(types, plugin.additions().stream()).collect(Collectors.joining(", "));
        return plugin.fault().orElse(all.isEmpty() ? "no types" : all);
    }

    /** Whose fault a failure is, and what it was: the innermost plug-in that it passed through, or else Kerf's. */
    public String blame(Throwable failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        for (StackTraceElement frame : cause.getStackTrace()) {
            Optional<String> plugin = types().filter(type -> !type.bundle().isKerf()
                            && frame.getClassName()
                                    .startsWith(type.className()
                                            .substring(
                                                    0,
                                                    Math.max(1, type.className().lastIndexOf('.') + 1))))
                    .map(type -> type.bundle().name())
                    .findFirst();
            if (plugin.isPresent()) {
                return "a fault in the plug-in " + plugin.get() + ", not in your model: " + cause + ", at " + frame;
            }
        }
        return "a fault in Kerf or a plug-in, not in your model: " + failure;
    }

    private Stream<Declaration> types() {
        return declarations.values().stream().flatMap(ofKind -> ofKind.values().stream());
    }

    private void add(Kind kind, Contributor bundle, Element element, List<Parameter> common) {
        try {
            String id = ParameterReader.required(element, "id");
            if (declarations.get(kind).containsKey(id)) {
                throw new IllegalArgumentException("the id '" + id + "' is taken by "
                        + declarations.get(kind).get(id).bundle().name());
            }
            List<Parameter> own = ParameterReader.members(element);
            // A plug-in may have had a key before the kernel gave it to all.
            List<Parameter> parameters = common.isEmpty()
                    ? own
                    : Stream.concat(own.stream(), common.stream().filter(key -> own.stream()
                                    .noneMatch(each -> each.name().equals(key.name()))))
                            .toList();
            declarations
                    .get(kind)
                    .put(
                            id,
                            new Declaration(
                                    kind,
                                    id,
                                    ParameterReader.required(element, "summary"),
                                    bundle,
                                    ParameterReader.required(element, "class"),
                                    parameters));
        } catch (IllegalArgumentException fault) {
            faults.add(new Problem(
                    Problem.Severity.WARNING,
                    Location.of(bundle.name()),
                    "a contribution to " + kind.extensionPoint() + " is left out: " + fault.getMessage()
                            + "; correct its plugin.xml"));
        }
    }
}
