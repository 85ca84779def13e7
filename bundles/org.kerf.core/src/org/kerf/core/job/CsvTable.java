package org.kerf.core.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kerf.core.geometry.Vector;
import org.kerf.model.problem.InputException;
import org.kerf.model.problem.Location;
import org.kerf.model.problem.Wording;
import org.kerf.model.text.TextFile;

/**
 * Reads two columns of numbers from a CSV file, as spreadsheets save it. What stands above the first row is a header.
 */
final class CsvTable {
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?");
    private static final Pattern TIME = Pattern.compile("(?i)(t|time)( *[(\\[].*)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");

    private final List<String> wanted;
    private final CSVFormat format;
    private final List<Vector> rows = new ArrayList<>();
    private List<String> header = List.of();
    private int width;
    private char decimal;

    private CsvTable(List<String> wanted, char separator) {
        this.wanted = wanted;
        format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .build();
    }

    /** Takes the headings or numbers of the two columns; none if the file has only two. */
    static List<Vector> read(Path path, List<String> columns) {
        List<String> lines = TextFile.read(path)
                .text()
                .replace('\u2212', '-')
                .replace('\u00A0', ' ')
                .lines()
                .toList();
        String last = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .reduce("", (earlier, later) -> later)
                .strip();
        char separator = (char) ";\t|,"
                .chars()
                .filter(each -> last.indexOf(each) >= 0)
                .findFirst()
                .orElse(' ');
        CsvTable table = new CsvTable(columns, separator);
        IntStream.range(0, lines.size())
                .forEach(index -> table.add(lines.get(index), new Location(path.toString(), index + 1, 1)));
        if (table.rows.isEmpty()) {
            throw new InputException(
                    Location.of(path.toString()),
                    "the table has no row of numbers; give two columns, separated by ';' if decimals have a comma");
        }
        if (separator != ','
                && table.decimal == ','
                && lines.stream()
                        .flatMap(line -> table.cells(line, Location.of(path.toString())).stream())
                        .filter(cell -> NUMBER.matcher(cell).matches() && cell.contains(","))
                        .allMatch(GROUPED.asMatchPredicate())
                && separator != ';') {
            throw new InputException(
                    Location.of(path.toString()),
                    "a comma here may mark decimals or thousands; save the numbers with decimal points, and "
                            + "no separator of thousands");
        }
        return table.rows;
    }

    private void add(String line, Location location) {
        List<String> cells = cells(line, location);
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.isEmpty()) {
            return;
        }
        if (rows.isEmpty()
                && (filled.size() < 2 || !NUMBER.matcher(filled.get(0)).matches())
                && (wanted.isEmpty()
                        ? !isDamaged(filled)
                        : filled.stream().filter(NUMBER.asMatchPredicate()).count() < 2)) {
            if (wanted.isEmpty()
                    && filled.size() == 2
                    && TIME.matcher(filled.get(1)).matches()) {
                throw new InputException(location, "time is the second column; put it first, or name the 'columns'");
            }
            header = header.containsAll(wanted) && !wanted.isEmpty() ? header : cells;
            return;
        }
        List<String> chosen = wanted.isEmpty()
                ? filled
                : wanted.stream()
                        .map(name -> column(name, location))
                        .map(index -> index < cells.size() ? cells.get(index) : "")
                        .toList();
        if (chosen.size() != 2
                || !chosen.stream().allMatch(NUMBER.asMatchPredicate())
                || !wanted.isEmpty() && !rows.isEmpty() && cells.size() != width) {
            throw new InputException(
                    location,
                    Wording.quote(line)
                            + " is not two numbers; separate them by ';' if decimals have a comma, and name "
                            + "the 'columns' if there are more");
        }
        width = cells.size();
        rows.add(new Vector(number(chosen.get(0), location), number(chosen.get(1), location)));
    }

    /** A first row with a slip in it must not pass for a heading. */
    private static boolean isDamaged(List<String> cells) {
        return cells.size() == 2
                && NUMBER.matcher(cells.get(1)).matches()
                && cells.get(0).matches("[+-.0-9O].*|.");
    }

    private int column(String name, Location location) {
        if (header.contains(name)) {
            return header.indexOf(name);
        }
        if (!name.matches("[1-9][0-9]{0,3}")) {
            throw new InputException(
                    location, "there is no column " + Wording.quote(name) + "; " + Wording.suggest(name, header));
        }
        return Integer.parseInt(name) - 1;
    }

    private List<String> cells(String line, Location location) {
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream().flatMap(CSVRecord::stream).map(String::strip).toList();
        } catch (IOException | UncheckedIOException malformed) {
            throw new InputException(location, "a quote is not closed, or text follows it; correct the row");
        }
    }

    private double number(String cell, Location location) {
        char mark = cell.contains(",") ? ',' : cell.contains(".") ? '.' : decimal;
        double value = Double.parseDouble(cell.replace(',', '.'));
        if (decimal != 0 && mark != decimal || !Double.isFinite(value)) {
            throw new InputException(
                    location,
                    Wording.quote(cell)
                            + " is too large, or has another decimal mark than the numbers before it; use "
                            + "one mark, and no separator of thousands");
        }
        decimal = mark;
        return value;
    }
}
