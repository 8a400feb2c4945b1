package io.moraine.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moraine.InputException;
import io.moraine.formats.internal.Encodings;
import io.moraine.formats.internal.Hints;
import io.moraine.formats.spi.FileNames;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.NumberText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * The cells of a text table or a sheet as text, from its header down and without empty rows.
 *
 * @param delimiter 0 for a sheet
 */
record Grid(Path file, List<Row> rows, char delimiter, @Override Charset charset, List<String> warnings)
        implements Layer.Details {
    private static final char[] DELIMITERS = {'\t', ';', ',', '|'};

    /** Cells without surrounding space, up to the last that is not empty. */
    record Row(long line, List<String> cells, int untrimmedWidth) {
        static Row of(long line, List<String> raw) {
            List<String> cells = new ArrayList<>(raw.stream()
                    .map(cell -> cell.replaceAll("^[\\s\\h\u200B]+|[\\s\\h\u200B]+$", ""))
                    .toList());
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            return new Row(line, cells, raw.size());
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    static Grid read(Path file, Hints hints) throws IOException {
        if (FileNames.extension(file).equals("xlsx")) {
            return of(file, Workbooks.read(file, hints), (char) 0, UTF_8, new ArrayList<>());
        }
        Encodings.Text text = Encodings.read(file, hints.encoding());
        String content = text.content().replaceFirst("^\"?sep=.\"?(?=[\r\n])", "");
        char delimiter = ',';
        long best = 0;
        for (char candidate : DELIMITERS) {
            long score = consistency(content, candidate);
            if (score > best) {
                best = score;
                delimiter = candidate;
            }
        }
        return of(
                file,
                parse(content, delimiter, Long.MAX_VALUE),
                delimiter,
                text.charset(),
                new ArrayList<>(text.warnings()));
    }

    private static List<Row> parse(String content, char delimiter, long limit) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                content,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            return parser.stream()
                    .limit(limit)
                    .map(record -> Row.of(parser.getCurrentLineNumber(), record.toList()))
                    .toList();
        }
    }

    /** How many of the first rows a delimiter splits, with a bonus for those it splits as it does most. */
    private static long consistency(String content, char delimiter) throws IOException {
        try {
            Map<Integer, Long> widths = widths(parse(content, delimiter, 50));
            return widths.values().stream().mapToLong(count -> 100 * count).sum()
                    + widths.values().stream().mapToLong(count -> count).max().orElse(0);
        } catch (UncheckedIOException quotesDoNotFit) {
            return 0;
        }
    }

    private static Map<Integer, Long> widths(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
    }

    /** The header is the first row that is as wide as most rows are, and has more than a title in it. */
    private static Grid of(Path file, List<Row> all, char delimiter, Charset charset, List<String> warnings) {
        List<Row> rows = all.stream().filter(row -> !row.cells().isEmpty()).toList();
        if (rows.isEmpty()) {
            throw new InputException(file + " is empty.");
        }
        int usual = widths(rows).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(1);
        int header = IntStream.range(0, rows.size())
                .filter(r -> isHeader(rows, r, usual))
                .findFirst()
                .orElse(0);
        if (header > 0
                && rows.subList(0, header).stream().anyMatch(row -> row.cells().size() > 1)) {
            warnings.add("Line " + rows.get(header).line() + " of " + file
                    + " was taken as the header, and the lines above it as a title.");
        }
        int margin = rows.stream()
                .skip(header)
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        return new Grid(
                file,
                rows.stream()
                        .skip(header)
                        .map(row -> new Row(
                                row.line(),
                                row.cells().subList(margin, row.cells().size()),
                                row.untrimmedWidth() - margin))
                        .toList(),
                delimiter,
                charset,
                warnings);
    }

    /**
     * A header is one cell short where a column has no name, and where R leaves out the corner of a matrix. Unlike a
     * title, it is then followed by data.
     */
    private static boolean isHeader(List<Row> rows, int r, int usual) {
        List<String> cells = rows.get(r).cells();
        if (cells.size() >= usual) {
            return cells.stream().filter(cell -> !cell.isEmpty()).count() >= Math.min(2, usual - 1);
        }
        return cells.size() == usual - 1
                && usual > 2
                && !cells.contains("")
                && r + 1 < rows.size()
                && rows.get(r + 1).cells().stream().anyMatch(NumberText::isNumber);
    }

    Row header() {
        return rows.get(0);
    }

    List<Row> body() {
        return rows.subList(1, rows.size());
    }

    InputException problem(Row row, String cause) {
        return new InputException(file + ", line " + row.line() + ": " + cause);
    }
}
