package io.moraine.formats.internal.table;

import io.moraine.InputException;
import io.moraine.formats.internal.TimeType;
import io.moraine.formats.support.WriteReport;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PrintedTable;
import io.moraine.support.text.Formatting;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes the attributes of a layer as a sheet, with typed cells and never a formula. If the table has a journal layout,
 * that goes on a second sheet.
 */
final class XlsxWriter {
    private static final int MOST_ROWS = 1_048_575;
    private static final int MOST_COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;
    /** The largest whole number that is written as a number, because Excel keeps only 15 digits. */
    private static final long LARGEST_WHOLE = 999_999_999_999_999L;

    private static final Pattern UNSAFE = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F]|_(?=x\\p{XDigit}{4}_)");

    private XlsxWriter() {}

    /** Refuses a table that is too large for a sheet, or has too long a text. */
    static void check(Layer layer) {
        requireRoom(layer);
        layer.columns().stream().filter(column -> !column.isNumeric()).forEach(column -> IntStream.range(
                        0, layer.size())
                .forEach(row -> requireShort(column, String.valueOf(column.text(row)))));
    }

    private static void requireRoom(Layer layer) {
        if (layer.size() > MOST_ROWS || layer.columns().size() > MOST_COLUMNS) {
            throw new InputException("A sheet holds at most " + Formatting.count(MOST_ROWS, "row") + " and "
                    + Formatting.count(MOST_COLUMNS, "column") + ". Write a .csv instead.");
        }
    }

    static WriteReport write(Layer layer, Path file) throws IOException {
        requireRoom(layer);
        List<Column> columns = layer.columns();
        List<TimeType> times = columns.stream()
                .map(column -> TimeType.of(column, layer.size()))
                .toList();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file));
                var workbook = new Workbook(out, "Moraine", null)) {
            Worksheet sheet = workbook.newWorksheet("Data");
            sheet.freezePane(0, 1);
            for (int c = 0; c < columns.size(); c++) {
                sheet.width(
                        c,
                        times.get(c) == TimeType.LOCAL
                                ? 20
                                : Math.min(
                                        40, Math.max(12, columns.get(c).name().length() + 2)));
                sheet.value(0, c, text(columns.get(c), columns.get(c).name()));
            }
            for (int row = 0; row < layer.size(); row++) {
                for (int c = 0; c < columns.size(); c++) {
                    cell(sheet, row, c, columns.get(c), times.get(c));
                }
                if (row % 1024 == 1023) {
                    sheet.flush();
                }
            }
            List<PrintedTable> printed = PrintedTable.own(layer);
            if (!printed.isEmpty()) {
                sheet.finish();
                JournalSheet.write(printed, workbook.newWorksheet("Journal"), XlsxWriter::escaped);
            }
        }
        return new WriteReport(Map.of(), List.of());
    }

    private static void cell(Worksheet sheet, int row, int c, Column column, TimeType times) {
        Object value = Double.isNaN(column.typedNumber(row)) || column.isNumeric()
                ? column.get(row)
                : (Object) column.typedNumber(row);
        if (value == null) {
            return;
        }
        String text = String.valueOf(Column.spell(value));
        // Excel has no dates before 1900, and miscounts its first two months.
        if ((times == TimeType.DATES || times == TimeType.LOCAL) && text.compareTo("1900-03") > 0) {
            sheet.value(row + 1, c, TimeType.parse(text));
            sheet.style(row + 1, c)
                    .format(times == TimeType.DATES ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss")
                    .set();
        } else if (value instanceof Boolean flag) {
            sheet.value(row + 1, c, flag);
        } else if (value instanceof Number number
                && Double.isFinite(number.doubleValue())
                && !(value instanceof Long whole && Math.abs(whole) > LARGEST_WHOLE)) {
            sheet.value(row + 1, c, number);
        } else {
            sheet.value(row + 1, c, text(column, text));
        }
    }

    private static String text(Column column, String text) {
        requireShort(column, text);
        return escaped(text);
    }

    private static void requireShort(Column column, String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new InputException("Field " + column.name() + " has a text of "
                    + Formatting.count(text.length(), "character") + ", and a cell holds at most "
                    + Formatting.count(LONGEST_TEXT) + ". Write a .csv or .gpkg instead.");
        }
    }

    private static String escaped(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(c -> "_x%04X_".formatted((int) c.group().charAt(0)));
    }
}
