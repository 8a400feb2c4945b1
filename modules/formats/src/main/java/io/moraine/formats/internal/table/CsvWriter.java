package io.moraine.formats.internal.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.moraine.formats.internal.Cells;
import io.moraine.formats.internal.LinkListing;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes the attributes of a layer as CSV in UTF-8. */
final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private static final Pattern KEPT = Pattern.compile("[-+]?\\d[\\d.]*([eE][-+]?\\d+)?");

    private CsvWriter() {}

    static WriteReport write(Layer layer, Path file) throws IOException {
        // Excel recognises UTF-8 only by a byte-order mark. Plain ASCII gets none, since it confuses other readers.
        CharsetEncoder ascii = US_ASCII.newEncoder();
        boolean plain = layer.columns().stream()
                .allMatch(column -> ascii.canEncode(column.name())
                        && (column.isNumeric()
                                || IntStream.range(0, layer.size())
                                        .allMatch(row -> ascii.canEncode(String.valueOf(column.text(row))))));
        try (Writer out = Files.newBufferedWriter(file);
                var printer = new CSVPrinter(out, FORMAT)) {
            out.write(plain ? "" : "\uFEFF");
            printer.printRecord(layer.columns().stream().map(column -> escapeFormula(column.name())));
            for (int row = 0; row < layer.size(); row++) {
                for (Column column : layer.columns()) {
                    Object value = column.get(row);
                    // A number from a table keeps its spelling, unless that has a decimal comma or separators.
                    String spelled = column.decimalMark() == '.' && column.isNumeric() ? column.text(row) : null;
                    printer.print(
                            spelled != null && KEPT.matcher(spelled).matches()
                                    ? spelled
                                    : value == null
                                            ? null
                                            : value instanceof Double number
                                                    ? Cells.spell(number)
                                                    : escapeFormula(String.valueOf(Column.spell(value))));
                }
                printer.println();
            }
        }
        return new WriteReport(Map.of(), List.of());
    }

    static List<String> writeLinks(LinkListing links, Writer out) throws IOException {
        List<String> ids = links.ids();
        out.write("from,to,weight\n");
        links.writeLinks(
                out,
                (i, j, weight) -> CSVFormat.DEFAULT.format(
                        escapeFormula(ids.get(i)), escapeFormula(ids.get(j)), Cells.spell(weight)));
        return List.of();
    }

    /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
    private static String escapeFormula(String text) {
        return text.length() > 1 && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && !NumberText.isNumber(text)
                ? "'" + text
                : text;
    }
}
