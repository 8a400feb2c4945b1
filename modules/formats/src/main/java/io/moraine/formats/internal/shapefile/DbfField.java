package io.moraine.formats.internal.shapefile;

import io.moraine.InputException;
import io.moraine.formats.internal.Decimals;
import io.moraine.formats.internal.TimeType;
import io.moraine.layer.support.Column;
import io.moraine.support.text.Formatting;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one column is stored in a DBF file. Cells start out as spaces, which is null. */
record DbfField(char type, int width, int decimals, Encoder encoder) {
    private static final int LONGEST_TEXT = 254;
    /** This width holds the shortest exact text of any double. */
    private static final int DOUBLE_WIDTH = 24;

    @FunctionalInterface
    interface Encoder {
        void put(int row, byte[] record, int at);
    }

    @FunctionalInterface
    private interface Spelling {
        @Nullable
        String of(int row);
    }

    static DbfField of(Column column, int rows, Charset charset) {
        if (column.source() instanceof DbfColumn source
                && (source.field().type() != 'C' || source.table().charset().equals(charset))) {
            DbfTable.Field field = source.field();
            return new DbfField(field.type(), field.width(), field.decimals(), (row, record, at) -> {
                if (column.sourceRow(row) >= 0) {
                    System.arraycopy(
                            source.table().bytes(),
                            source.table().cellAt(column.sourceRow(row), field),
                            record,
                            at,
                            field.width());
                }
            });
        }
        Class<?> type = column.type();
        if (column.labelWidth() > 0) {
            return text(column, column.labelWidth(), charset);
        }
        if (type == Integer.class || type == Long.class || type == Short.class || type == Byte.class) {
            return right(
                    'N',
                    Math.max(type == Long.class ? 10 : 9, widest(column, rows, charset)),
                    0,
                    row -> column.get(row) instanceof Number number ? Long.toString(number.longValue()) : null);
        }
        if (type == Double.class || type == Float.class || type == BigDecimal.class) {
            return new DbfField(
                    'N', DOUBLE_WIDTH, 15, (row, record, at) -> putReal(column.number(row), record, at + DOUBLE_WIDTH));
        }
        if (type == Boolean.class) {
            return right('L', 1, 0, row -> column.get(row) instanceof Boolean flag ? (flag ? "T" : "F") : "?");
        }
        if (TimeType.of(column, rows) == TimeType.DATES) {
            return right('D', 8, 0, row -> Objects.requireNonNullElse(column.text(row), "")
                    .replace("-", ""));
        }
        int width = widest(column, rows, charset);
        if (width > LONGEST_TEXT) {
            throw new InputException("Field " + column.name() + " has a text of " + Formatting.count(width, "byte")
                    + ", and a shapefile holds at most 254. Write a .gpkg or .geojson instead.");
        }
        return text(column, Math.max(1, width), charset);
    }

    private static void putReal(double value, byte[] record, int end) {
        if (Double.isNaN(value)) {
            return;
        }
        char[] text =
                Double.isInfinite(value) ? (value > 0 ? "inf" : "-inf").toCharArray() : new char[Decimals.MAX_LENGTH];
        int length = Double.isInfinite(value) ? text.length : Decimals.write(value, text, 0);
        for (int k = 0; k < length; k++) {
            record[end - length + k] = (byte) text[k];
        }
    }

    private static int widest(Column column, int rows, Charset charset) {
        return IntStream.range(0, rows)
                .map(row -> Objects.requireNonNullElse(column.text(row), "").getBytes(charset).length)
                .max()
                .orElse(0);
    }

    private static DbfField text(Column column, int width, Charset charset) {
        return new DbfField('C', width, 0, (row, record, at) -> {
            byte[] bytes = Objects.requireNonNullElse(column.text(row), "").getBytes(charset);
            System.arraycopy(bytes, 0, record, at, bytes.length);
        });
    }

    private static DbfField right(char type, int width, int decimals, Spelling spelling) {
        return new DbfField(type, width, decimals, (row, record, at) -> {
            String text = Objects.requireNonNullElse(spelling.of(row), "");
            for (int k = 0, start = at + width - text.length(); k < text.length(); k++) {
                record[start + k] = (byte) text.charAt(k);
            }
        });
    }
}
