package io.moraine.layer.support;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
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

    /**
     * The column's name in its file. That differs from its name here if it was renamed to be unique regardless of case.
     */
    default String originalName() {
        return name();
    }

    /** Other names by which a user can refer to the column, unless another column has that name. */
    default List<String> aliases() {
        return List.of();
    }

    /**
     * Whether a sheet displays some of the column's numbers as percentages, and so a hundred times as large as they are
     * stored.
     */
    default boolean storesPercentages() {
        return false;
    }

    /** The decimal mark that the source of a text column implies, or 0. */
    default char decimalMark() {
        return 0;
    }

    /**
     * In a column of both text and numbers, the value of a cell that the file stores as a number, which must not be
     * parsed again. NaN for any other cell.
     */
    default double typedNumber(int row) {
        return Double.NaN;
    }

    /**
     * Whether cells that look like dates or times are to be treated as such: the file declares them so, or its format
     * has no types.
     */
    default boolean mayHoldTimes() {
        return java.util.Date.class.isAssignableFrom(type()) || Temporal.class.isAssignableFrom(type());
    }

    /** Where a cell came from, such as "line 7 of income.csv"; null if that is simply its row of the layer. */
    default @Nullable String place(int row) {
        return null;
    }

    /**
     * Refuses a column of merged features if the features of one region have different values. Other columns do
     * nothing.
     */
    default void requireAgreement() {}

    /**
     * For a column of fixed ASCII labels, the length of the longest possible label, which becomes its width in a DBF
     * file. 0 for other columns.
     */
    default int labelWidth() {
        return 0;
    }

    /** The name to use in a format for which the column's name is too long. */
    default String shortName() {
        return name();
    }

    /** The same cells with a {@link #shortName}. */
    default Column abbreviated(String shortName) {
        return new Abbreviated(this, shortName);
    }

    /** The underlying column, so that a writer can copy its cells as they were read. */
    default Column source() {
        return this;
    }

    /** The row of {@link #source} that a row shows, or -1. */
    default int sourceRow(int row) {
        return row;
    }

    /** Returns a view of some rows under a new name. A row index of -1 gives null. */
    default View view(String name, int[] rows) {
        return new View(
                name,
                source(),
                Arrays.stream(rows).map(row -> row < 0 ? -1 : sourceRow(row)).toArray(),
                decimalMark(),
                joinedTable());
    }

    /** The table that the column was joined from, if it was. */
    default @Nullable String joinedTable() {
        return null;
    }

    /** Returns this column, which has {@code size} rows, with the decimal mark that the user gave for its text. */
    default Column withDecimalMark(char mark, int size) {
        return new View(
                name(), source(), IntStream.range(0, size).map(this::sourceRow).toArray(), mark, joinedTable());
    }

    static @Nullable String spell(@Nullable Object value) {
        if ((value instanceof Double || value instanceof Float || value instanceof BigDecimal)
                && Double.isFinite(((Number) value).doubleValue())) {
            return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Timestamp stamp) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(stamp.toLocalDateTime());
        }
        if (value != null && value.getClass() == java.util.Date.class) {
            return ((java.util.Date) value).toInstant().toString();
        }
        return value == null
                ? null
                : value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
    }

    /** Makes a column of doubles, in which NaN stands for null. */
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

    record Abbreviated(Column cells, @Override String shortName) implements Column {
        @Override
        public String name() {
            return cells.name();
        }

        @Override
        public Class<?> type() {
            return cells.type();
        }

        @Override
        public @Nullable Object get(int row) {
            return cells.get(row);
        }

        @Override
        public double number(int row) {
            return cells.number(row);
        }

        @Override
        public int labelWidth() {
            return cells.labelWidth();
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

    record View(
            @Override String name,
            @Override Column source,
            int[] rows,
            @Override char decimalMark,
            @Override @Nullable String joinedTable)
            implements Column {
        View joinedFrom(String other) {
            return new View(name, source, rows, decimalMark, other);
        }

        @Override
        public double typedNumber(int row) {
            return rows[row] < 0 ? Double.NaN : source.typedNumber(rows[row]);
        }

        @Override
        public boolean mayHoldTimes() {
            return source.mayHoldTimes();
        }

        @Override
        public String originalName() {
            return source.originalName();
        }

        @Override
        public List<String> aliases() {
            return source.aliases();
        }

        @Override
        public boolean storesPercentages() {
            return source.storesPercentages();
        }

        @Override
        public int labelWidth() {
            return source.labelWidth();
        }

        @Override
        public @Nullable String place(int row) {
            String own = rows[row] < 0 ? null : source.place(rows[row]);
            return own != null || rows[row] < 0
                    ? own
                    : "row " + (rows[row] + 1) + (joinedTable == null ? "" : " of " + joinedTable);
        }

        @Override
        public void requireAgreement() {
            source.requireAgreement();
        }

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
