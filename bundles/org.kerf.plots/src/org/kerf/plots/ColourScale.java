package org.kerf.plots;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Equal bands of value, in colours that grow evenly lighter.
 *
 * @param low values beyond this and the high end take the end colours
 * @param whole whether the values are whole numbers, each to be named beside its colour
 */
public record ColourScale(double low, double high, boolean whole) {
    public static final int BANDS = 12;

    /** Evenly spaced colours of viridis (van der Walt and Smith, 2015; public domain). */
    private static final int[] STOPS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    public ColourScale(double low, double high) {
        this(low, high, false);
    }

    /** The values to name one by one, highest first; none if the scale is a range. */
    public List<Double> levels() {
        return whole || isFlat()
                ? DoubleStream.iterate(high, level -> level >= low, level -> isFlat() ? Double.NaN : level - 1)
                        .boxed()
                        .toList()
                : List.of();
    }

    public static int colour(int band) {
        double position = band * (STOPS.length - 1.0) / (BANDS - 1);
        int stop = Math.min((int) position, STOPS.length - 2);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = STOPS[stop] >> shift & 0xFF;
            colour |= (int) Math.round(from + (position - stop) * ((STOPS[stop + 1] >> shift & 0xFF) - from)) << shift;
        }
        return colour;
    }

    /** Whether the field is one value, but for round-off. */
    public boolean isFlat() {
        return low == high;
    }

    /** For all the steps of a run, which starts from rest. */
    public ColourScale fromRest() {
        return whole ? this : new ColourScale(Math.min(0, low), Math.max(0, high));
    }

    public int band(double value) {
        return isFlat() ? BANDS / 2 : Math.max(0, Math.min(BANDS - 1, (int) ((value - low) / (high - low) * BANDS)));
    }
}
