package io.moraine.layer.support.time;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The notations of periods. Where several fit all the periods of a table, the first one declared is used. */
enum Notation {
    YEAR(12, "(?:FY|YR?)?(?<y>[12]\\d{3})(?: ?年度?| \\[YR\\d{4}])?"),
    /** Such as 2019/20, or 1980-1984, which counts as its first year. */
    SPLIT_YEAR(12, "(?:FY)?(?<y>\\d{4})[-/–_](?<n>\\d\\d|\\d{4})"),
    HALF(6, "(?<y>\\d{4})[-_ ]?[HS](?<n>[12])"),
    QUARTER(
            3,
            "(?<y>\\d{4})(?:[-_ .:]?Q|年第?)(?<n>[1-4一二三四])季?度?",
            "Q(?<n>[1-4])[-_ /]?(?<y>\\d{4})",
            "(?<y>(?:19|20)\\d\\d)(?<n>[1-4])"),
    MONTH(
            1,
            "(?<y>\\d{4})(?:[-_ ]?M|[-/_ 年])(?<n>\\d\\d?)月?份?",
            "(?<y>(?:1[89]|2[01])\\d\\d)\\.?(?<n>\\d\\d)",
            "(?<n>\\d\\d?|[A-Z]{3,9})[-/_ ](?<y>\\d{4})",
            "(?<y>\\d{4})[-_ ]?(?<n>[A-Z]{3,9})"),
    /** Such as 2019.9 before 2019.10, which as numbers would be out of order. */
    UNPADDED_MONTH(1, "(?<y>(?:19|20)\\d\\d)\\.?(?<n>\\d\\d?)"),
    WEEK(0, "(?<y>\\d{4})[-_ ]?W(?<n>\\d\\d?)"),
    DATE(
            0,
            "(?<y>\\d{4})[-/._年](?<n>\\d\\d?)[-/._月](?<d>\\d\\d?)日?(?:[T ](?<t>\\d\\d:\\d\\d(?::\\d\\d)?).*)?",
            "(?<y>(?:1[89]|2[01])\\d\\d)(?<n>\\d\\d)(?<d>\\d\\d)(?<t>)"),
    DAY_FIRST(0, "(?<d>\\d\\d?)[-/. ](?<n>\\d\\d?|[A-Z]{3,9})[-/. ](?<y>\\d{4})(?<t>)"),
    MONTH_FIRST(0, "(?<n>\\d\\d?)[-/](?<d>\\d\\d?)[-/](?<y>\\d{4})(?<t>)"),
    /** Dates with a year of two digits, which as in POSIX lies from 1969 to 2068. */
    SHORT_DAY_FIRST(0, "(?<d>\\d\\d?)[-/. ](?<n>\\d\\d?|[A-Z]{3,9})[-/. ](?<y>\\d\\d)(?<t>)"),
    SHORT_MONTH_FIRST(0, "(?<n>\\d\\d?)[-/.](?<d>\\d\\d?)[-/.](?<y>\\d\\d)(?<t>)"),
    SHORT_YEAR_FIRST(0, "(?<y>\\d\\d)[-/](?<n>\\d\\d?)[-/](?<d>\\d\\d?)(?<t>)");

    /** The length of a period in months, or 0 if it is not a whole number of months. */
    final int months;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Pattern> patterns;

    Notation(int months, String... patterns) {
        this.months = months;
        this.patterns = Stream.of(patterns)
                .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
                .toList();
    }

    /** When the period begins, if the text is in this notation. */
    Optional<LocalDateTime> start(String text) {
        try {
            return patterns.stream()
                    .map(pattern -> pattern.matcher(text))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(this::start);
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }

    private @Nullable LocalDateTime start(Matcher parts) {
        int written = Integer.parseInt(parts.group("y"));
        int year = parts.group("y").length() > 2 ? written : written + (written < 69 ? 2000 : 1900);
        int n = this == YEAR ? 1 : number(parts.group("n"));
        return switch (this) {
            case SPLIT_YEAR ->
                n > year || n == (year + 1) % 100 ? LocalDate.of(year, 1, 1).atStartOfDay() : null;
            case YEAR, HALF, QUARTER, MONTH, UNPADDED_MONTH ->
                LocalDate.of(year, 1 + months * (n - 1), 1).atStartOfDay();
            case WEEK ->
                LocalDate.of(year, 1, 4)
                        .with(DayOfWeek.MONDAY)
                        .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, n)
                        .atStartOfDay();
            case DATE, DAY_FIRST, MONTH_FIRST, SHORT_DAY_FIRST, SHORT_MONTH_FIRST, SHORT_YEAR_FIRST ->
                LocalDate.of(year, n, Integer.parseInt(parts.group("d")))
                        .atTime(
                                StringUtils.isEmpty(parts.group("t"))
                                        ? LocalTime.MIDNIGHT
                                        : LocalTime.parse(parts.group("t")));
        };
    }

    /** Parses digits, a Chinese numeral or the English name of a month. Returns 0 for anything else. */
    private static int number(String text) {
        if (text.matches("\\d+")) {
            return Integer.parseInt(text);
        }
        return text.length() == 1
                ? 1 + "一二三四".indexOf(text)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }

    LocalDateTime end(LocalDateTime start) {
        if (months > 0) {
            return start.plusMonths(months);
        }
        return start.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? start.plusDays(this == WEEK ? 7 : 1)
                : start.plusSeconds(1);
    }
}
