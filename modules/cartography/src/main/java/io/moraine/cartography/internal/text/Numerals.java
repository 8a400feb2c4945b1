package io.moraine.cartography.internal.text;

import io.moraine.spi.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells the numbers of a legend or an axis. */
public final class Numerals {
    /** With more digits than this, the zeros that align a long-tailed set would hide its sizes. */
    public static final int WIDEST = 6;

    private Numerals() {}

    /** With thousands separators and a true minus sign. */
    public static String typeset(String number) {
        Matcher parts = Pattern.compile("(-?\\d{4,15})(\\.\\d+)?").matcher(number);
        return (parts.matches()
                        ? Words.count(Long.parseLong(parts.group(1))) + Objects.requireNonNullElse(parts.group(2), "")
                        : number)
                .replace('-', '−');
    }

    /** Gives numbers that belong together the same decimals, so 0.5 and 1 become 0.5 and 1.0. */
    public static List<String> aligned(List<String> numbers) {
        if (!numbers.stream().allMatch(number -> number.matches("-?[\\d.]+"))) {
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
