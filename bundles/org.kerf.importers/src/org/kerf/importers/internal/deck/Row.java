package org.kerf.importers.internal.deck;

import java.util.ArrayList;
import java.util.List;
import org.kerf.importers.internal.Bytes;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;

/** One data line of a deck. */
record Row(String text, String source, int line) {
    /** Without the empty ones at its end. */
    List<String> fields() {
        List<String> fields = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            while (start < text.length() - 1 && text.charAt(start) == ' ') {
                start++;
            }
            end = start;
            while (end < text.length() && text.charAt(end) != ',') {
                end++;
            }
            fields.add(Card.unquoted(text.substring(start, end)));
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    String field(int index) {
        List<String> fields = fields();
        return index < fields.size() ? fields.get(index) : "";
    }

    /** An empty field takes the default. */
    double number(int index, double fallback) {
        return field(index).isEmpty() ? fallback : number(field(index));
    }

    double number(String field) {
        return field.isEmpty()
                ? 0
                : Bytes.parse(field).orElseThrow(() -> error(Wording.quote(field) + " is not a number; correct it"));
    }

    double[] numbers() {
        return fields().stream().mapToDouble(this::number).toArray();
    }

    long whole(String field) {
        // Plain digits, of which a mesh has millions, are read far faster by hand.
        long value = 0;
        int digits = 0;
        for (; digits < field.length() && field.charAt(digits) >= '0' && field.charAt(digits) <= '9'; digits++) {
            value = 10 * value + field.charAt(digits) - '0';
        }
        try {
            return digits == field.length() && digits > 0 && digits < 19 ? value : Long.parseLong(field);
        } catch (NumberFormatException malformed) {
            throw error(Wording.quote(field) + " is not a whole number; correct it");
        }
    }

    /** Further values would mean something that is not read. */
    Row atMost(int count, String meaning) {
        if (fields().size() > count) {
            throw error("this line has " + fields().size() + " values; give only " + meaning
                    + ", with a point for decimals");
        }
        return this;
    }

    InputException error(String message) {
        return new InputException(new Location(source, line, 1), message);
    }
}
