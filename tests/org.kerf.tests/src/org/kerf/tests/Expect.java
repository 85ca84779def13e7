package org.kerf.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;

/** Assertions that several tests share. */
public final class Expect {
    private Expect() {}

    /** Within a fraction of the expected value. */
    public static void near(double expected, double actual, double fraction) {
        assertEquals(expected, actual, fraction * Math.abs(expected));
    }

    public static void contains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
        }
    }

    /** The seeds of a property test; -Dkerf.seeds=20 runs twenty times as many. */
    public static IntStream seeds(int count) {
        return IntStream.rangeClosed(1, count * Integer.getInteger("kerf.seeds", 1));
    }
}
