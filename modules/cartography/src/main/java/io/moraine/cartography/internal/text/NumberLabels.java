package io.moraine.cartography.internal.text;

import io.moraine.support.text.Formatting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** Spells the numbers of a legend or an axis. */
public final class NumberLabels {
    /**
     * The most digits to which numbers are padded. With more, trailing zeros would hide how much their sizes differ.
     */
    public static final int WIDEST = 6;

    private NumberLabels() {}

    /** Gives a number thousands separators and a true minus sign. */
    public static String typeset(String number) {
        return Formatting.grouped(number).replace('-', '−');
    }

    /** Rounds ascending limits to the fewest decimals that show their range in two digits and keep them apart. */
    public static double[] roundedApart(double[] limits) {
        double range = limits[limits.length - 1] - limits[0];
        int fewest = range > 0 ? 1 - (int) Math.floor(Math.log10(range / 2)) : 2;
        long different =
                Arrays.stream(limits).map(limit -> limit + 0.0).distinct().count();
        double[] rounded = limits;
        for (int decimals = fewest + 4; decimals >= fewest; decimals--) {
            int scale = decimals;
            double[] coarser = Arrays.stream(limits)
                    .map(limit -> BigDecimal.valueOf(limit)
                            .setScale(scale, RoundingMode.HALF_UP)
                            .doubleValue())
                    .toArray();
            rounded =
                    decimals == fewest + 4 || Arrays.stream(coarser).distinct().count() == different
                            ? coarser
                            : rounded;
        }
        return rounded;
    }

    /** Gives numbers that belong together the same decimals, so 0.5 and 1 become 0.5 and 1.0. */
    public static List<String> aligned(List<String> numbers) {
        if (!numbers.stream().allMatch(number -> number.matches("-?[\\d.]+(e-[5-8])?"))
                || numbers.stream().allMatch(number -> number.equals("0") || number.contains("e"))) {
            return numbers;
        }
        List<BigDecimal> values = numbers.stream()
                .map(number -> new BigDecimal(number).stripTrailingZeros())
                .toList();
        int decimals = values.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
        List<BigDecimal> padded = values.stream()
                .map(value -> value.setScale(decimals, RoundingMode.UNNECESSARY))
                .toList();
        int widest = values.stream().mapToInt(BigDecimal::precision).reduce(WIDEST, Math::max);
        return padded.stream().anyMatch(value -> value.precision() > widest)
                ? numbers
                : padded.stream().map(BigDecimal::toPlainString).toList();
    }
}
