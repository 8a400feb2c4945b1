package io.moraine.analysis.internal.sample;

import io.moraine.support.text.Message;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds a row of totals among the features. It is the first or the last, and its value is the sum of the others. */
public final class TotalRow {
    /** Published totals are rounded apart from their parts. */
    private static final double ROUNDING = 1e-4;
    /** Among fewer parts, a sum can be a coincidence. */
    private static final int FEWEST = 5;

    /** Where gains and losses cancel, the sum is no larger than a part, and only its digits tell it from one. */
    private static final int TELLING_DIGITS = 4;

    private TotalRow() {}

    /** {@code values} has one for each row of the layer. */
    public static void check(SampleBuilder sample, Message field, double[] values) {
        find(sample.analysed(values))
                .ifPresent(i -> sample.warn(
                        "The {0} of {1} is the sum of all the others. If that is a row of totals, delete it or leave it out with {--where}.",
                        field, sample.nameAt(i)));
    }

    private static OptionalInt find(double[] values) {
        double sum = 0;
        int first = -1;
        int last = -1;
        int parts = -1;
        for (int row = 0; row < values.length; row++) {
            if (Math.abs(values[row]) > 0) {
                sum += values[row];
                first = first < 0 ? row : first;
                last = row;
                parts++;
            }
        }
        double half = sum / 2;
        return IntStream.of(last, first)
                .limit(parts < FEWEST ? 0 : 2)
                .filter(row -> Math.abs(values[row] / half - 1) < ROUNDING / 2)
                .filter(row -> digits(values[row]) >= TELLING_DIGITS
                        || Arrays.stream(values).noneMatch(value -> value * half < 0))
                .findFirst();
    }

    private static int digits(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }
}
