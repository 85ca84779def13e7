package org.kerf.tests.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Has each form of lambda, and a record with each kind of component, and lists what they give. */
public final class Specimen implements Supplier<List<Object>> {
    private final List<Object> seen = new ArrayList<>();

    private record Mixed(boolean z, byte b, char c, short s, int i, long j, float f, double d, Object any) {
        Mixed(double d, Object any) {
            this(true, (byte) -2, 'c', (short) 4, 5, -6L << 33, (float) d, d, any);
        }
    }

    private record Empty() {}

    private interface Named {
        String name();

        default Supplier<String> greeting() {
            return () -> "Dear " + name();
        }
    }

    public static Supplier<String> constant() {
        return () -> "constant";
    }

    @Override
    public List<Object> get() {
        lambdas(3L << 40, 0.25, "text");
        references();
        List<Object> values = List.of(
                new Mixed(0, null),
                new Mixed(-0.0, null),
                new Mixed(Double.NaN, "a"),
                new Mixed(Double.NaN, "a"),
                new Mixed(Double.NaN, "b"),
                new Mixed(1, new Mixed(2, List.of(3))),
                new Empty(),
                new Empty(),
                "other");
        for (Object value : values) {
            seen.addAll(List.of(value.hashCode(), value.toString(), value.equals(null)));
            values.forEach(other -> seen.add(value.equals(other)));
        }
        return seen;
    }

    private void lambdas(long wide, double fraction, String text) {
        DoubleBinaryOperator mixing = (a, b) -> (a - b) * fraction + wide + text.length();
        Named named = () -> text + seen.size();
        seen.addAll(List.of(mixing.applyAsDouble(7, 2), named.greeting().get(), constant() == constant()));
    }

    private void references() {
        Consumer<Object> dropsResult = seen::add;
        Function<List<String>, String> ofInterface = List::toString;
        ToIntFunction<CharSequence> unbound = CharSequence::length;
        Function<String, StringBuilder> constructor = StringBuilder::new;
        IntFunction<String[]> array = String[]::new;
        Function<String, String> ownPrivate = this::twice;
        Function<String, Integer> boxes = String::length;
        IntToDoubleFunction widens = Math::sqrt;
        BiFunction<Double, Object, Mixed> unboxes = Mixed::new;
        dropsResult.accept(List.of(
                ofInterface.apply(List.of("a")),
                unbound.applyAsInt(constructor.apply("four")),
                array.apply(3).length,
                ownPrivate.apply("b"),
                boxes.apply("cc"),
                widens.applyAsDouble(9),
                unboxes.apply(1.5, "d").toString()));
    }

    private String twice(String text) {
        return text + text + seen.size();
    }
}
