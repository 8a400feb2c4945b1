package io.moraine.layer.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbers and texts that a user says mean "no data". */
public record MissingCodes(List<String> codes) {
    public static final MissingCodes NONE = new MissingCodes(List.of());

    /** Past this, a code is a type's extreme, which nobody types in full. */
    private static final double EXTREME = 1e30;

    public boolean hasText(@Nullable String cell) {
        return codes.stream().anyMatch(code -> NumberText.plain(code).equalsIgnoreCase(NumberText.plain(cell)));
    }

    /** Replaces the codes by NaN. */
    public void erase(double[] values) {
        for (String text : codes) {
            NumberText.Reading reading = NumberText.judge(1, row -> text, '.');
            double exact = reading.mark() == 0 ? Double.NaN : NumberText.parse(text, reading.mark());
            // The largest double, rounded for typing, is infinite.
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
