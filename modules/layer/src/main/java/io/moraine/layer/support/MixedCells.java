package io.moraine.layer.support;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column in which some cells are stored as numbers and others are text. A spreadsheet converts the cells that it
 * understands as they are typed or imported, and may change their unit as it does.
 */
final class MixedCells {
    /** A text and a stored number that may be in different units. */
    record Conflict(int textRow, int storedRow) {}

    private final Column column;
    private final int size;
    private final IntFunction<@Nullable String> texts;

    /** The rows whose cell is stored as a number. Zeros are left out, since 0 is the same in any unit. */
    private final int[] stored;

    /** {@code texts} gives null for a cell that is not to be parsed. */
    MixedCells(Column column, int size, IntFunction<@Nullable String> texts) {
        this.column = column;
        this.size = size;
        this.texts = texts;
        stored = IntStream.range(0, size)
                .filter(row -> Math.abs(column.typedNumber(row)) > 0)
                .toArray();
    }

    /**
     * Returns the hint for the text cells' decimal mark. If the stored numbers are all whole, the point in "1.234" may
     * well separate thousands.
     */
    char decimalHint() {
        return column.decimalMark() == 0
                        && stored.length > 0
                        && Arrays.stream(stored).allMatch(row -> column.typedNumber(row) % 1 == 0)
                ? NumberText.DOUBT
                : column.decimalMark();
    }

    Optional<Conflict> conflict(NumberText.Reading reading) {
        IntToDoubleFunction value = row -> NumberText.parse(texts.apply(row), reading.mark());
        int[] written = IntStream.range(0, stored.length == 0 ? 0 : size)
                .filter(row -> Math.abs(value.applyAsDouble(row)) > 0)
                .toArray();
        if (written.length == 0) {
            return Optional.empty();
        }
        // A cell that shows 12.5% stores 0.125.
        if (column.storesPercentages() || reading.sign().matches("[%‰]")) {
            return Optional.of(new Conflict(written[0], stored[0]));
        }
        // If 1.234.567 stayed text, the spreadsheet has probably misread 12.345 as a fraction.
        boolean millions = Arrays.stream(written)
                .allMatch(row -> String.valueOf(texts.apply(row)).matches("-?\\d{1,3}([.,]\\d{3}){2,}"));
        return Arrays.stream(stored)
                .filter(row -> millions && String.valueOf(column.text(row)).matches("-?\\d{1,3}\\.\\d{1,3}"))
                .mapToObj(row -> new Conflict(written[0], row))
                .findFirst();
    }
}
