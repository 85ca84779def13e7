package org.kerf.formats;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kerf.core.results.Table;
import org.kerf.model.text.TextFile;

/** Tables as comma-separated text, with a point for decimals. */
public final class Csv {
    private Csv() {}

    public static String write(List<String> header, List<? extends List<?>> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        print(Stream.concat(Stream.of(header), rows.stream()), text);
        return text.toString();
    }

    /** Leaves the stream open. */
    static void write(Stream<List<?>> rows, OutputStream stream) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        print(rows, text);
        text.flush();
    }

    private static void print(Stream<List<?>> rows, Appendable text) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').build();
        for (Iterator<List<?>> each = rows.iterator(); each.hasNext(); ) {
            boolean first = true;
            for (Object cell : each.next()) {
                // A number needs no quotes, and the search for what would need them takes most of the time.
                if (cell instanceof Double number && !first) {
                    text.append(',').append(number.isNaN() ? "" : number.toString());
                } else {
                    format.print(cell instanceof Double number && number.isNaN() ? "" : cell, text, first);
                }
                first = false;
            }
            format.println(text);
        }
    }

    /** Reads a table that a run wrote, whose third column may be a label. */
    static Table read(String name, Path path, boolean labelled) throws IOException {
        try (CSVParser parser = CSVParser.parse(TextFile.read(path).text(), CSVFormat.DEFAULT)) {
            List<List<String>> rows = parser.stream().map(CSVRecord::toList).toList();
            List<String> header = rows.get(0);
            int first = labelled ? 3 : 2;
            List<Table.Line> lines = rows.stream()
                    .skip(1)
                    .map(row -> new Table.Line(
                            Integer.parseInt(row.get(0)),
                            Double.parseDouble(row.get(1)),
                            labelled ? row.get(2) : "",
                            row.subList(first, header.size()).stream()
                                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                    .toArray()))
                    .toList();
            return new Table(
                    name,
                    labelled ? Optional.of(header.get(2)) : Optional.empty(),
                    header.subList(first, header.size()),
                    lines);
        }
    }
}
