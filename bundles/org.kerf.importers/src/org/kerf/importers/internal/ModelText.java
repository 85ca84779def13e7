package org.kerf.importers.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.Wording;

/** Writes the text of a model file. */
public final class ModelText {
    /** What stands in for the material that a mesh or geometry lacks. */
    public static final String STEEL =
            "materials:\n  steel: {type: elastic, E: 210000, nu: 0.3}  # A stand-in: the file has no material.\n";

    private ModelText() {}

    /** A model with only a body, to which the user adds the rest. */
    static String starter(Path file, String further) {
        return "kerf: 1\ntitle: " + quoted(file.getFileName().toString())
                + "\nspace: plane-stress  # A stand-in: the file does not say.\n" + STEEL
                + "bodies:\n  part:\n    shape: " + shape(file, Optional.empty()) + "\n" + further
                + "    material: steel\n";
    }

    public static String shape(Path file, Optional<String> part) {
        return "{type: file, path: " + quoted(file.getFileName().toString())
                + part.map(name -> ", part: " + quoted(name)).orElse("") + "}";
    }

    /** In quotes, unless it is plainly a name. */
    public static String quoted(String text) {
        if (text.matches("[\\p{L}_][\\p{L}0-9_.-]*") && !text.matches("(?i)null")) {
            return text;
        }
        return "\"" + printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    public static String printable(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}\uFFFD]", " ");
    }

    public static String number(double value) {
        return Wording.number(value, 15);
    }

    public static String pair(double first, double second) {
        return "[" + number(first) + ", " + number(second) + "]";
    }

    public static String table(List<Vector> rows) {
        return rows.stream().map(row -> pair(row.x(), row.y())).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Nothing for a section without lines. */
    public static String section(String key, Collection<String> lines) {
        return lines.isEmpty()
                ? ""
                : key + ":\n" + lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
    }
}
