package io.moraine.layer.support;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and texts that a user says mean "no data".
 *
 * @param zeros the texts that mean 0, even if they would otherwise be missing, as a dash would
 */
public record MissingCodes(List<String> codes, List<String> zeros) {
    public static final MissingCodes NONE = new MissingCodes(List.of(), List.of());

    /** Beyond this magnitude, a code stands for the extreme value of a numeric type, which users type only rounded. */
    private static final double EXTREME = 1e30;

    public boolean hasText(@Nullable String cell) {
        return isAmong(codes, cell);
    }

    public boolean isZero(@Nullable String cell) {
        return !zeros.isEmpty() && isAmong(zeros, cell);
    }

    /**
     * Sets to 0 the values whose cells hold one of the {@code zeros}. A feature without a row in a joined table has no
     * cell, and stays missing.
     */
    void fillZeros(double[] values, Column column) {
        for (int row = 0; !zeros.isEmpty() && row < values.length; row++) {
            if (column.sourceRow(row) >= 0 && isZero(column.text(row))) {
                values[row] = 0;
            }
        }
    }

    private static boolean isAmong(List<String> codes, @Nullable String cell) {
        return codes.stream().anyMatch(code -> NumberText.plain(code).equalsIgnoreCase(NumberText.plain(cell)));
    }

    /** Replaces the codes by NaN. */
    public void erase(double[] values) {
        for (String text : codes) {
            NumberText.Reading reading = NumberText.judge(1, row -> text, '.');
            double exact = reading.mark() == 0 ? Double.NaN : NumberText.parse(text, reading.mark());
            // A user who types the largest double rounded up has typed infinity, so clamp it.
            double code = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, exact));
            for (int row = 0; row < values.length; row++) {
                double value = values[row];
                if (value == exact
                        || (Math.abs(code) < 1e7 && value == (float) code)
                        || (Math.abs(code) > EXTREME && Math.abs(value / code - 1) < 0.01)) {
                    values[row] = Double.NaN;
                }
            }
        }
    }
}
