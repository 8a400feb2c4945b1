package io.moraine.formats.internal.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.moraine.formats.internal.LayerOutput;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.NumberText;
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
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private static final Pattern KEPT = Pattern.compile("[-+]?\\d[\\d.]*([eE][-+]?\\d+)?");

    private CsvWriter() {}

    public static LayerOutput.Written write(Layer layer, Path file) throws IOException {
        // Excel reads UTF-8 as such only after a byte-order mark, which plain ASCII is better off without.
        CharsetEncoder ascii = US_ASCII.newEncoder();
        boolean plain = layer.columns().stream()
                .allMatch(column -> ascii.canEncode(column.name())
                        && (column.isNumeric()
                                || IntStream.range(0, layer.size())
                                        .allMatch(row -> ascii.canEncode(String.valueOf(column.text(row))))));
        try (Writer out = Files.newBufferedWriter(file);
                var printer = new CSVPrinter(out, FORMAT)) {
            out.write(plain ? "" : "\uFEFF");
            printer.printRecord(layer.columns().stream().map(column -> inert(column.name())));
            for (int row = 0; row < layer.size(); row++) {
                for (Column column : layer.columns()) {
                    Object value = column.get(row);
                    // A number from a table keeps its spelling, unless that has a decimal comma or separators.
                    String spelled = column.decimalMark() == '.' ? column.text(row) : null;
                    printer.print(
                            spelled != null && KEPT.matcher(spelled).matches()
                                    ? spelled
                                    : value == null
                                            ? null
                                            : value instanceof Double number
                                                    ? spell(number)
                                                    : inert(String.valueOf(Column.spell(value))));
                }
                printer.println();
            }
        }
        return new LayerOutput.Written(Map.of(), List.of());
    }

    /** The shortest text that reads back as the same double. */
    static String spell(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
    static String inert(String text) {
        return text.length() > 1 && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 && !NumberText.isNumber(text)
                ? "'" + text
                : text;
    }
}
