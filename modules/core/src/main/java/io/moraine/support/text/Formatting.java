package io.moraine.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers and lists as messages, summaries and figures spell them, whatever the machine's locale. */
public final class Formatting {
    /** Below this, the digits of a p-value mean nothing. */
    public static final double SMALLEST_P = 1e-15;

    static final int LISTED = 8;

    private Formatting() {}

    /** A whole number with thousands separators. */
    public static String count(long value) {
        var text = new StringBuilder(Long.toString(value));
        for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Counts something, as in "1 feature" and "2,000 features". */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Formats a number to four significant digits, for people to read. */
    public static String number(double value) {
        return number(value, 4);
    }

    /** Formats a number to some significant digits, but below 1e15 never fewer than its whole part has. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "undefined";
        }
        double size = Math.abs(value);
        int whole = size >= 1 && size < 1e15 ? (int) Math.log10(size) + 1 : 0;
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros();
        if (value == 0 || (size >= 1e-4 && size < 1e15)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Puts thousands separators into what {@link #number} gave. */
    public static String grouped(String number) {
        int end = number.contains(".") ? number.indexOf('.') : number.length();
        return number.matches("-?\\d{4,15}(\\.\\d+)?")
                ? count(Long.parseLong(number.substring(0, end))) + number.substring(end)
                : number;
    }

    /** Formats a p-value. One below {@link #SMALLEST_P} is given only as a bound, since its digits mean nothing. */
    public static String p(double value, int digits) {
        return value < SMALLEST_P ? "< 1e-15" : number(value, digits);
    }

    /** Formats a p-value with its name, as in "p = 0.012". */
    public static String p(String name, double value, int digits) {
        String text = p(value, digits);
        return name + (text.startsWith("<") ? " " : " = ") + text;
    }

    /** The first few items, and how many more there are. */
    public static String list(List<?> items) {
        return list(items.size(), k -> items.get(k).toString());
    }

    /** Lists like {@link #list(List)}, but asks only for the items that are shown. */
    public static String list(int size, IntFunction<String> item) {
        String shown = IntStream.range(0, Math.min(size, LISTED)).mapToObj(item).collect(Collectors.joining(", "));
        return size > LISTED ? shown + " and " + count(size - LISTED) + " more" : shown;
    }

    /** The largest of 1, 2 or 5 times a power of ten that does not exceed a positive value. */
    public static double round(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }

    /** Returns the warning that an option has no effect in some circumstance. */
    public static String noEffect(String option, String when) {
        return option + " has no effect " + when + ".";
    }

    /** The release, as the jar's manifest names it. */
    public static String version() {
        return Objects.requireNonNullElse(
                Formatting.class.getPackage().getImplementationVersion(), "(development build)");
    }

    /** An enum constant as an option spells it: {@code TWO_SIDED} is "two-sided". */
    public static String option(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
