package io.moraine.layer.spi;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One attribute of every feature. */
public interface Column {
    String name();

    Class<?> type();

    @Nullable
    Object get(int row);

    /** The value of a numeric column, or NaN. */
    default double number(int row) {
        return get(row) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** The value as a key or a label: a whole number has no decimals. */
    default @Nullable String text(int row) {
        return spell(get(row));
    }

    default boolean isNumeric() {
        return Number.class.isAssignableFrom(type());
    }

    /** The decimal mark that the source of a text column implies, or 0. */
    default char decimalMark() {
        return 0;
    }

    /** For a column of a few ASCII labels, the length of the longest that it could hold; else 0. */
    default int labelWidth() {
        return 0;
    }

    /** The column that holds the data, for a writer that can keep them as they were read. */
    default Column source() {
        return this;
    }

    /** The row of {@link #source} that a row shows, or -1. */
    default int sourceRow(int row) {
        return row;
    }

    /** Some rows under a name. A row of -1 is null. */
    default Column view(String name, int[] rows) {
        return new View(
                name,
                source(),
                Arrays.stream(rows).map(row -> row < 0 ? -1 : sourceRow(row)).toArray(),
                decimalMark());
    }

    /** The same column of {@code size} rows, with the decimal mark that the user says its text has. */
    default Column withDecimalMark(char mark, int size) {
        return new View(
                name(), source(), IntStream.range(0, size).map(this::sourceRow).toArray(), mark);
    }

    static @Nullable String spell(@Nullable Object value) {
        if ((value instanceof Double || value instanceof Float || value instanceof BigDecimal)
                && Double.isFinite(((Number) value).doubleValue())) {
            return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
        }
        return value == null
                ? null
                : value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
    }

    /** Doubles, in which NaN is null. */
    static Column of(String name, double[] values) {
        return new Doubles(name, values);
    }

    static Column of(String name, Class<?> type, List<? extends @Nullable Object> values) {
        return new Computed(name, type, values::get);
    }

    record Doubles(@Override String name, double[] values) implements Column {
        @Override
        public Class<?> type() {
            return Double.class;
        }

        @Override
        public @Nullable Object get(int row) {
            return Double.isNaN(values[row]) ? null : values[row];
        }

        @Override
        public double number(int row) {
            return values[row];
        }
    }

    /** Gives the value of each row. */
    @FunctionalInterface
    interface Cells {
        @Nullable
        Object get(int row);
    }

    record Computed(@Override String name, @Override Class<?> type, Cells cells) implements Column {
        @Override
        public @Nullable Object get(int row) {
            return cells.get(row);
        }
    }

    record View(@Override String name, @Override Column source, int[] rows, @Override char decimalMark)
            implements Column {
        @Override
        public Class<?> type() {
            return source.type();
        }

        @Override
        public @Nullable Object get(int row) {
            return rows[row] < 0 ? null : source.get(rows[row]);
        }

        @Override
        public double number(int row) {
            return rows[row] < 0 ? Double.NaN : source.number(rows[row]);
        }

        @Override
        public @Nullable String text(int row) {
            return rows[row] < 0 ? null : source.text(rows[row]);
        }

        @Override
        public int sourceRow(int row) {
            return rows[row];
        }
    }
}
