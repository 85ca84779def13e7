package org.kerf.core.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Field;
import org.kerf.model.yaml.Node;

/** Reads an amplitude in its three forms: an expression of t, a table, or a CSV file. */
final class AmplitudeReader {
    private AmplitudeReader() {}

    static Amplitude read(Parameter parameter, Node node, Formulas formulas, Function<Node, Path> files) {
        if (!(node instanceof Node.Text)) {
            return Tables.interpolation(
                            rows(node, "an expression of t, a table [[t, factor], ...]", formulas, files), "time")
                    ::applyAsDouble;
        }
        Field field = new FormulaField(formulas.expression(node, List.of("t")), parameter, node.location());
        return time -> field.at(Vector.ZERO, time);
    }

    /** A table that is written out, or is in a file. */
    static List<Vector> rows(Node node, String otherForms, Formulas formulas, Function<Node, Path> files) {
        if (node instanceof Node.Items rows) {
            return rows.items().stream().map(formulas::point).toList();
        }
        return Tables.inFile(node, files).orElseThrow(() -> Nodes.mismatch(node, otherForms + " or {file: name.csv}"));
    }
}
