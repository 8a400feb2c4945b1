package io.moraine.formats.internal.table;

import io.moraine.layer.support.NumberText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits text into rows of cells, and finds its separator. */
final class DelimitedText {
    private static final Pattern DECLARED = Pattern.compile("^\"?sep=([^\"\r\n])\"?(?=[\r\n])");
    private static final int SAMPLE = 50;

    private DelimitedText() {}

    /**
     * Returns the separator that Excel's "sep=" line declares, or else the one that splits the most rows into the same
     * number of cells.
     */
    static char separator(String content) throws IOException {
        Matcher declared = DECLARED.matcher(content);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        char separator = ',';
        long best = 0;
        for (char candidate : "\t;,|".toCharArray()) {
            long score = consistency(content, candidate);
            if (score > best) {
                best = score;
                separator = candidate;
            }
        }
        boolean spacedNumbers = best == 0
                && consistency(content, ' ') > 0
                && parse(content, ' ', SAMPLE).stream()
                        .skip(1)
                        .allMatch(row -> row.cells().size() > 2
                                && NumberText.isNumber(row.cell(row.cells().size() - 1)));
        return spacedNumbers ? ' ' : separator;
    }

    static List<Row> rows(String content, char separator) throws IOException {
        Optional<List<Row>> split =
                separator == ' ' ? Optional.empty() : LineSplitter.split(undeclared(content), separator);
        return split.isPresent() ? split.get() : parse(content, separator, Long.MAX_VALUE);
    }

    private static String undeclared(String content) {
        Matcher declared = DECLARED.matcher(content);
        return declared.lookingAt() ? content.substring(declared.end()) : content;
    }

    static List<Row> parse(String content, char separator, long limit) throws IOException {
        String text = undeclared(content);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream()
                    .limit(limit)
                    .map(record -> Row.of(
                            parser.getCurrentLineNumber(),
                            record.stream()
                                    .filter(cell -> separator != ' ' || !cell.isEmpty())
                                    .toList()))
                    .toList();
        }
    }

    private static long consistency(String content, char separator) throws IOException {
        try {
            Map<Integer, Long> widths = parse(content, separator, SAMPLE).stream()
                    .filter(row -> row.cells().size() > 1)
                    .collect(Collectors.groupingBy(Row::untrimmedWidth, Collectors.counting()));
            return 100
                            * widths.values().stream()
                                    .mapToLong(count -> count)
                                    .max()
                                    .orElse(0)
                    + widths.values().stream().mapToLong(count -> count).sum();
        } catch (UncheckedIOException quotesDoNotFit) {
            return 0;
        }
    }
}
