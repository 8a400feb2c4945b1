package io.moraine.layer.spi;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as people type them. A whole column is judged at once, because "1,234" alone could be either a thousand and
 * more or one and a bit.
 */
public final class NumberText {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "–", "—", ".", "..", "...", "…");
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");

    /**
     * How the cells of a column can be read.
     *
     * @param mark the decimal mark that reads them all, or 0 if none does
     * @param proven whether the other mark fails on some cell
     * @param offender a row that cannot be read, or that the two marks read differently; else -1
     */
    public record Reading(char mark, boolean proven, int offender) {}

    private NumberText() {}

    private static Pattern pattern(String mark, String separator) {
        return Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:(?:,\\d{2})*[" + separator + " '’]\\d{3})+)(?:" + mark
                + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    /** Without surrounding space, and with typographic spaces, digits and minus signs made plain. */
    public static String plain(@Nullable String cell) {
        return cell == null
                ? ""
                : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .strip();
    }

    /** Whether text is a number as programs write it: a decimal point, no separators, perhaps an exponent. */
    public static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    /** The value of an option: a plain, finite and valid number. Anything else is refused with the rule. */
    public static double require(String text, DoublePredicate valid, String rule) {
        double value = isPlain(text.strip()) ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value) || !valid.test(value)) {
            throw new IllegalArgumentException(rule);
        }
        return value;
    }

    public static boolean isMissing(@Nullable String cell) {
        return MISSING.contains(plain(cell).toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return reads(plain(cell), WITH_POINT) || reads(plain(cell), WITH_COMMA);
    }

    private static boolean reads(String cell, Pattern pattern) {
        return cell.length() < 400
                && (pattern.matcher(cell).matches() || INFINITE.matcher(cell).matches());
    }

    /**
     * {@code hint} settles cells that both marks can read. Without one, a point is a decimal point and a comma is in
     * doubt.
     */
    public static Reading judge(int rows, IntFunction<@Nullable String> cells, char hint) {
        boolean point = true;
        boolean comma = true;
        int doubtful = -1;
        for (int row = 0; row < rows; row++) {
            String cell = plain(cells.apply(row));
            if (!isMissing(cell)) {
                point = point && reads(cell, WITH_POINT);
                comma = comma && reads(cell, WITH_COMMA);
                if (!point && !comma) {
                    return new Reading((char) 0, false, row);
                }
                doubtful = doubtful < 0 && cell.indexOf(',') >= 0 ? row : doubtful;
            }
        }
        if (point != comma) {
            return new Reading(point ? '.' : ',', true, -1);
        }
        return hint != 0 ? new Reading(hint, false, -1) : new Reading(doubtful < 0 ? '.' : 0, false, doubtful);
    }

    /** A cell that the mark is known to read, without separators and with a decimal point. */
    public static String canonical(String cell, char mark) {
        var digits = new StringBuilder();
        plain(cell)
                .chars()
                .filter(c -> c == mark || ",. '’".indexOf(c) < 0)
                .forEach(c -> digits.append(c == mark ? '.' : (char) c));
        return digits.toString();
    }

    /** The value of such a cell, or NaN if it is missing. */
    public static double parse(@Nullable String cell, char mark) {
        if (cell == null || isMissing(cell)) {
            return Double.NaN;
        }
        String digits = canonical(cell, mark);
        return digits.length() > 2 && INFINITE.matcher(digits).matches()
                ? Double.POSITIVE_INFINITY
                : Double.parseDouble(digits);
    }
}
