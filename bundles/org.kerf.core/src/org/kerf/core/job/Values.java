package org.kerf.core.job;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.ElementType;
import org.kerf.core.catalogue.Catalogue;
import org.kerf.core.catalogue.Kind;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Place;
import org.kerf.core.mechanics.Space;
import org.kerf.core.plugin.Arguments;
import org.kerf.core.units.UnitSystem;
import org.kerf.model.located.Written;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;

/** The checked values of a group or a contribution. */
public final class Values implements Arguments {
    private final String type;
    private final Space space;
    private final Written written;
    private final Map<String, Object> values;
    private final Findings findings;
    private final Catalogue catalogue;

    Values(
            String type,
            Space space,
            Written written,
            Map<String, Object> values,
            Findings findings,
            Catalogue catalogue) {
        this.catalogue = catalogue;
        this.type = type;
        this.space = space;
        this.written = written;
        this.values = values;
        this.findings = findings;
    }

    public Location location() {
        return written.location();
    }

    /** Where a value was written, or the group if it was not. */
    public Location location(String name) {
        return written.get(name).orElse(written).location();
    }

    /** A value as it was written. */
    Written written(String name) {
        return written.get(name).orElseThrow();
    }

    /** A contribution together with its own arguments. */
    public <T> Instance<T> instance(String name, Class<T> kind) {
        return new Instance<>(get(name, kind), ((Instance<?>) values.get(name)).arguments());
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public boolean has(String name) {
        return values.containsKey(name);
    }

    @Override
    public <T> T get(String name, Class<T> kind) {
        if (!has(name)) {
            throw new IllegalArgumentException("'" + type + "' has no value for '" + name + "'");
        }
        return kind == String.class && values.get(name) instanceof Instance<?> contribution
                ? kind.cast(contribution.arguments().type())
                : unwrap(values.get(name), kind);
    }

    @Override
    public <T> List<T> list(String name, Class<T> kind) {
        return items(name).stream().map(item -> unwrap(item, kind)).toList();
    }

    @Override
    public List<String> types(String name) {
        return items(name).stream()
                .map(item -> ((Instance<?>) item).arguments().type())
                .toList();
    }

    @Override
    public InputException error(String name, String message) {
        return new InputException(location(name), message);
    }

    @Override
    public void warn(String message) {
        findings.warn(location(), message);
    }

    @Override
    public void notice(String message) {
        findings.notice(location(), message);
    }

    @Override
    public double[] column(String name, Optional<String> heading) {
        return CsvColumn.read(get(name, Path.class), heading);
    }

    private List<?> items(String name) {
        Object value = values.getOrDefault(name, List.of());
        return value instanceof List<?> list ? list : List.of(value);
    }

    private static <T> T unwrap(Object value, Class<T> kind) {
        return kind.cast(value instanceof Instance<?> instance ? instance.value() : value);
    }

    @Override
    public <T> List<T> installed(Class<T> contract) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.contract() == contract)
                .flatMap(kind -> catalogue.all(kind).stream())
                .filter(declaration -> declaration.parameters().stream().noneMatch(Parameter::isRequired))
                .flatMap(declaration -> {
                    try {
                        return Stream.of(contract.cast(declaration.create(
                                new Values(declaration.id(), space, written, Map.of(), findings, catalogue))));
                    } catch (IllegalStateException broken) {
                        warn(broken.getMessage() + "; it is left out");
                        return Stream.empty();
                    }
                })
                .toList();
    }

    @Override
    public <T> T cached(Class<T> kind, Predicate<T> fits, Supplier<T> work) {
        return catalogue.cached(kind, fits, work);
    }

    /** A value that may still depend on the temperature; null if there is none. */
    Object raw(String name) {
        return values.get(name);
    }

    /** The keys of a material whose values depend on the temperature. */
    List<String> heatedKeys() {
        return values.keySet().stream()
                .filter(key -> OfTemperature.isIn(values.get(key)))
                .toList();
    }

    /** The values of a material at one temperature. */
    Values at(double temperature) {
        Map<String, Object> fixed = new HashMap<>(values);
        fixed.replaceAll((key, value) -> OfTemperature.resolve(value, temperature));
        return new Values(type, space, written, fixed, findings, catalogue);
    }

    /** The same with one value replaced. */
    Values with(String name, Object value) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(name, value);
        return new Values(type, space, written, changed, findings, catalogue);
    }

    /** An element with its defaults, which refer to nothing in the model. */
    Instance<ElementType> element(String id) {
        Formulas formulas = new Formulas(
                Optional.empty(), new Conversions(UnitSystem.of("")), findings, name -> Path.of(name.text()));
        return new Binder(catalogue, findings, formulas, space, null)
                .contribution(Kind.ELEMENT, ElementType.class, Written.of(id, location()));
    }

    /** Whether any key holds a place, a crack or a point. */
    public boolean namesPlace() {
        return values.values().stream()
                .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .anyMatch(value -> value instanceof Place || value instanceof Crack || value instanceof Vector);
    }
}
