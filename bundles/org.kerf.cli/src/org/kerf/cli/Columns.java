package org.kerf.cli;

import java.util.List;
import java.util.stream.IntStream;

/** Text in aligned columns. */
final class Columns {
    private static final int WIDTH = 100;

    private Columns() {}

    /** The last column is wrapped to the width of a terminal, but not between a heading and its unit. */
    static String of(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        int[] widths = IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size() - 1; column++) {
                line.append("  " + row.get(column)
                        + " ".repeat(widths[column] - row.get(column).length()));
            }
            int indent = line.length() + 1;
            line.append(' ');
            for (String word : row.get(row.size() - 1).split(" (?!\\[)")) {
                if (line.length() > indent && line.length() + word.length() >= WIDTH) {
                    text.append(line).append('\n');
                    line = new StringBuilder(" ".repeat(indent));
                }
                line.append(' ').append(word);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
