package io.moraine.layer.support;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses numbers as people type them. A whole column is examined at once, because "1,234" alone could mean 1234 or
 * 1.234.
 */
public final class NumberText {
    private static final Set<String> MISSING = Set.of(
            ("|na|n/a|n.a.|n.a|nan|null|none|-|--|---|–|—|——|.|..|...|:|*|**|***|?|/|x|nd|n.d.|n/d|s/d|k.a.|(x)|(d)|(s)|(na)|(n)|[x]|[c]|[z]|[w]|[u]"
                            + "|#n/a|#div/0!|#value!|#ref!|#num!|#name?|#null!|missing|no data|not available|not applicable|suppressed|confidential|withheld|unknown")
                    .split("\\|", -1));

    /** A hint that a point may be a thousands separator, so that "1.234" is as doubtful as "1,234". */
    public static final char DOUBT = '?';

    private static final String CURRENCY = "[A-Z]{0,2}\\p{Sc}|Rp\\.?|Rs\\.?|kr\\.?|zł|Kč|元|EUR|USD|GBP|CHF";
    private static final Pattern SIGNED =
            Pattern.compile("([-+]?) ?(" + CURRENCY + ")? ?([-+]?[.,]?\\d[\\d.,'’ ]*?) ?(%|‰|" + CURRENCY + ")?");
    private static final Pattern BOUND = Pattern.compile("(?:[<>]=?|[≤≥]) ?\\D{0,3}[\\d.,]+ ?%?|[\\d.,]+\\+");
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", "\\.");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");

    /**
     * How the cells of a column can be read.
     *
     * @param mark the decimal mark with which all cells can be read, or 0 if there is none
     * @param proven whether the other mark fails on some cell
     * @param offender a row that cannot be read, or that the two marks read differently; else -1
     * @param sign the percent or currency sign that the cells have, if any
     */
    public record Reading(char mark, boolean proven, int offender, String sign) {}

    /** A cell split into its number and its percent or currency sign. */
    private record Amount(String digits, String sign) {
        static Amount of(String cell) {
            boolean bare = cell.isEmpty()
                    || cell.length() > 60
                    || (Character.isDigit(cell.charAt(0)) && Character.isDigit(cell.charAt(cell.length() - 1)));
            Matcher parts = bare ? null : SIGNED.matcher(cell);
            return parts == null || !parts.matches()
                    ? new Amount(cell, "")
                    : new Amount(
                            parts.group(1) + parts.group(3),
                            Objects.toString(parts.group(2), "") + Objects.toString(parts.group(4), ""));
        }
    }

    private NumberText() {}

    private static Pattern pattern(String mark, String separator) {
        return Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:(?:,\\d{2})*[" + separator + " '’]\\d{3})+)(?:" + mark
                + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    /** Trims a cell, and replaces typographic spaces, digits and minus signs with plain ones. */
    public static String plain(@Nullable String cell) {
        if (cell != null && isAscii(cell)) {
            return cell.strip();
        }
        return cell == null
                ? ""
                : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .strip();
    }

    private static boolean isAscii(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    /** Whether text is a number as programs write it: a decimal point, no separators, perhaps an exponent. */
    public static boolean isPlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    /**
     * Parses the value of an option, which must be a plain finite number that passes {@code valid}. Otherwise the error
     * states {@code rule}.
     */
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
        String digits = Amount.of(plain(cell)).digits();
        return reads(digits, WITH_POINT) || reads(digits, WITH_COMMA);
    }

    /** Whether a cell only bounds its value, as in "&lt;5". */
    static boolean isBound(String cell) {
        return cell.length() < 60 && BOUND.matcher(plain(cell)).matches();
    }

    /** The percent or currency sign of a cell, or nothing. */
    static String sign(String cell) {
        return Amount.of(plain(cell)).sign();
    }

    private static boolean reads(String cell, Pattern pattern) {
        return cell.length() < 400
                && (pattern.matcher(cell).matches() || INFINITE.matcher(cell).matches());
    }

    /**
     * Finds the decimal mark of a column. {@code hint} decides where both marks can read the cells; without one, a
     * point is a decimal point and a comma is ambiguous. A column cannot be read if it has different signs, or
     * percentages among plain numbers, which may be fractions.
     */
    public static Reading judge(int rows, IntFunction<@Nullable String> cells, char hint) {
        boolean point = true;
        boolean comma = true;
        int doubtful = -1;
        int unsigned = -1;
        String sign = "";
        for (int row = 0; row < rows; row++) {
            String cell = plain(cells.apply(row));
            if (!isMissing(cell)) {
                Amount amount = Amount.of(cell);
                point = point && reads(amount.digits(), WITH_POINT);
                comma = comma && reads(amount.digits(), WITH_COMMA);
                sign = sign.isEmpty() ? amount.sign() : sign;
                if ((!point && !comma)
                        || !(amount.sign().isEmpty() || amount.sign().equals(sign))) {
                    return new Reading((char) 0, false, row, sign);
                }
                doubtful = doubtful < 0
                                && (cell.indexOf(',') >= 0
                                        || ((hint == DOUBT || !(sign.isEmpty() || sign.matches("[%‰]")))
                                                && cell.indexOf('.') >= 0))
                        ? row
                        : doubtful;
                unsigned = unsigned < 0 && amount.sign().isEmpty() && !cell.matches("[0.,]+") ? row : unsigned;
            }
        }
        if (unsigned >= 0 && sign.matches("[%‰]")) {
            return new Reading((char) 0, false, unsigned, sign);
        }
        if (point != comma) {
            return new Reading(point ? '.' : ',', true, -1, sign);
        }
        if (hint != 0 && hint != DOUBT) {
            return new Reading(hint, false, -1, sign);
        }
        // Dollars, pounds and yuan are written with decimal points, while euros and rupiah go either way.
        if (sign.matches("(US|A|C|NZ|HK)?[$]|[£¥₹₩元]|USD|GBP")) {
            return new Reading('.', false, -1, sign);
        }
        return new Reading(doubtful < 0 ? '.' : 0, false, doubtful, sign);
    }

    /** Rewrites a cell whose decimal mark is known, without thousands separators and with a decimal point. */
    public static String canonical(String cell, char mark) {
        var digits = new StringBuilder();
        Amount.of(plain(cell))
                .digits()
                .chars()
                .filter(c -> c == mark || ",. '’".indexOf(c) < 0)
                .forEach(c -> digits.append(c == mark ? '.' : (char) c));
        return digits.toString();
    }

    /** Parses a cell whose decimal mark is known. Returns NaN if it is missing. */
    public static double parse(@Nullable String cell, char mark) {
        if (cell == null || isMissing(cell)) {
            return Double.NaN;
        }
        String digits = canonical(cell, mark);
        return digits.length() > 2 && INFINITE.matcher(digits).matches()
                ? (digits.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : Double.parseDouble(digits);
    }
}
