package org.kerf.core.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.kerf.core.catalogue.Parameter;
import org.kerf.core.geometry.Vector;
import org.kerf.core.plugin.Field;
import org.kerf.model.problem.InputException;
import org.kerf.model.yaml.Node;

/** Reads an amplitude in its three forms: an expression of t, a table, or a CSV file. */
final class AmplitudeReader {
    private AmplitudeReader() {}

    static Amplitude read(Parameter parameter, Node node, Formulas formulas, Function<Node, Path> files) {
        if (!(node instanceof Node.Text)) {
            return table(rows(node, "an expression of t, a table [[t, factor], ...]", formulas, files));
        }
        Field field = new FormulaField(formulas.expression(node, List.of("t")), parameter, node.location());
        return time -> field.at(Vector.ZERO, time);
    }

    /** Straight lines between the rows, and level beyond them. A repeated time is a jump just after it. */
    private static Amplitude table(List<Vector> rows) {
        if (rows.isEmpty()) {
            throw new InputException("the table is empty; give rows of time and factor");
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).x() < rows.get(i - 1).x()) {
                throw new InputException("time goes back at the row " + rows.get(i) + "; put the rows in order");
            }
        }
        return time -> {
            int next =
                    -1 - Collections.binarySearch(rows, new Vector(time, 0), (row, key) -> row.x() < key.x() ? -1 : 1);
            if (next == 0 || next == rows.size()) {
                return rows.get(Math.max(0, next - 1)).y();
            }
            Vector before = rows.get(next - 1);
            return before.toward(
                            rows.get(next),
                            (time - before.x()) / (rows.get(next).x() - before.x()))
                    .y();
        };
    }

    /** A table that is written out, or is in a file. */
    static List<Vector> rows(Node node, String otherForms, Formulas formulas, Function<Node, Path> files) {
        if (node instanceof Node.Items rows) {
            return rows.items().stream().map(formulas::point).toList();
        }
        if (node instanceof Node.Pairs pairs && pairs.keys().equals(List.of("file"))) {
            return CsvTable.read(files.apply(pairs.get("file").orElseThrow()));
        }
        throw Nodes.mismatch(node, otherForms + " or {file: name.csv}");
    }
}
