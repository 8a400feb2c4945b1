package io.moraine.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.Hints;
import io.moraine.formats.spi.FileNames;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.NumberText;
import io.moraine.spi.text.Marks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a text table or a sheet as text, from its header down and without empty rows.
 *
 * @param delimiter 0 for a sheet
 */
record Grid(Path file, List<Row> rows, char delimiter, @Override Charset charset, List<String> warnings)
        implements Layer.Details {
    static Grid read(Path file, Hints hints) throws IOException {
        if (FileNames.extension(file).startsWith("xls")) {
            return of(file, Workbooks.read(file, hints), (char) 0, UTF_8, new ArrayList<>(), hints.headerRow());
        }
        Encodings.Text text = Encodings.read(file, hints.encoding());
        char separator = hints.separator() != 0 ? hints.separator() : DelimitedText.separator(text.content());
        return of(
                file,
                DelimitedText.rows(text.content(), separator),
                separator,
                text.charset(),
                new ArrayList<>(text.warnings()),
                hints.headerRow());
    }

    private static Map<Integer, Long> widths(List<Row> rows) {
        int[] counts =
                new int[rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0) + 1];
        rows.forEach(row -> counts[row.cells().size()]++);
        return IntStream.range(2, counts.length)
                .filter(width -> counts[width] > 0)
                .boxed()
                .collect(Collectors.toMap(width -> width, width -> (long) counts[width]));
    }

    private static Grid of(
            Path file, List<Row> all, char delimiter, Charset charset, List<String> warnings, int headerRow) {
        // A list of rows is copied only if it must change, since they may be made on demand.
        Predicate<Row> filled = row -> !row.cells().isEmpty();
        List<Row> rows = all.stream().allMatch(filled)
                ? all
                : all.stream().filter(filled).toList();
        if (rows.isEmpty()) {
            throw new InputException(file + " is empty.");
        }
        int header = headerRow < 0
                ? detectHeader(rows)
                : (int) rows.stream().takeWhile(row -> row.line() < headerRow).count();
        if (headerRow > 0 && (header == rows.size() || rows.get(header).line() != headerRow)) {
            throw new InputException(
                    "Line " + headerRow + " of " + file + " is empty or absent. Check {--header-row}.");
        }
        if (headerRow < 0
                && rows.subList(0, header).stream().anyMatch(row -> row.cells().size() > 1)) {
            warnings.add("Line " + rows.get(header).line() + " of " + file
                    + " was taken as the header, and the lines above it as a title. If that is wrong, give {--header-row}"
                    + (delimiter == 0 ? "." : " or {--separator}."));
        }
        int margin = !rows.get(header).cell(0).isEmpty()
                ? 0
                : rows.stream()
                        .skip(header)
                        .mapToInt(row -> (int)
                                row.cells().stream().takeWhile(String::isEmpty).count())
                        .min()
                        .orElse(0);
        if (margin == 0 && headerRow != 0) {
            return new Grid(file, rows.subList(header, rows.size()), delimiter, charset, warnings);
        }
        Stream<Row> unnamed =
                headerRow == 0 ? Stream.of(new Row(0, List.of(), new BitSet(), Integer.MAX_VALUE)) : Stream.empty();
        return new Grid(
                file,
                Stream.concat(unnamed, rows.stream().skip(header).map(row -> row.from(margin)))
                        .toList(),
                delimiter,
                charset,
                warnings);
    }

    /** The first row that is as wide as most rows are, and has more than a title in it. */
    private static int detectHeader(List<Row> rows) {
        int usual = widths(rows).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(1);
        return IntStream.range(0, rows.size())
                .filter(r -> isHeader(rows, r, usual))
                .findFirst()
                .orElse(0);
    }

    /**
     * A header is short where its last columns have no name, and where R leaves out the corner of a matrix. Unlike a
     * title, it is then followed by data, and not by a row of years.
     */
    private static boolean isHeader(List<Row> rows, int r, int usual) {
        List<String> cells = rows.get(r).cells();
        if (cells.size() >= usual) {
            return cells.stream().filter(cell -> !cell.isEmpty()).count() >= Math.min(2, usual - 1);
        }
        if (cells.size() < 2 || 2 * cells.size() < usual || cells.contains("") || r + 1 == rows.size()) {
            return false;
        }
        List<String> numbers =
                rows.get(r + 1).cells().stream().filter(NumberText::isNumber).toList();
        return !numbers.isEmpty()
                && (cells.size() == usual - 1 || !numbers.stream().allMatch(cell -> cell.matches("(19|20)\\d\\d")));
    }

    Row header() {
        return rows.get(0);
    }

    List<Row> body() {
        return rows.subList(1, rows.size());
    }

    InputException problem(Row row, String cause) {
        return Marks.after(warnings, new InputException(file + ", line " + row.line() + ": " + cause));
    }
}
