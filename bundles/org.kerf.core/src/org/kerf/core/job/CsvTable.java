package org.kerf.core.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;
import org.kerf.model.text.TextFile;

/** Reads two columns of numbers from a CSV file. Lines of text above the first row are a header. */
final class CsvTable {
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?");

    private static final Pattern TIME = Pattern.compile("(?i)(t|time)( *[(\\[].*)?");

    private CsvTable() {}

    static List<Vector> read(Path path) {
        List<String> lines = TextFile.read(path).text().lines().toList();
        String last = lines.stream().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later);
        char separator = last.contains(";") ? ';' : last.strip().contains("\t") ? '\t' : ',';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setTrim(true)
                .build();
        List<Vector> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Location location = new Location(path.toString(), i + 1, 1);
            List<String> cells = cells(lines.get(i), format, location);
            if (rows.isEmpty()
                    && cells.size() == 2
                    && TIME.matcher(cells.get(1)).matches()) {
                throw new InputException(location, "time is the second column; put it first, and the factor second");
            }
            if (cells.isEmpty() || rows.isEmpty() && cells.stream().noneMatch(NUMBER.asMatchPredicate())) {
                continue;
            }
            if (cells.size() != 2
                    || !cells.stream()
                            .allMatch(cell -> NUMBER.matcher(cell).matches() && Double.isFinite(number(cell)))) {
                throw new InputException(
                        location,
                        Wording.quote(lines.get(i)) + " is not two numbers; give a time and a factor, "
                                + "separated by ';' if decimals have a comma");
            }
            rows.add(new Vector(number(cells.get(0)), number(cells.get(1))));
        }
        return rows;
    }

    private static List<String> cells(String line, CSVFormat format, Location location) {
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
        } catch (IOException | UncheckedIOException malformed) {
            throw new InputException(location, "a quote is not closed, or text follows it; correct the row");
        }
    }

    private static double number(String cell) {
        return Double.parseDouble(cell.replace(',', '.'));
    }
}
