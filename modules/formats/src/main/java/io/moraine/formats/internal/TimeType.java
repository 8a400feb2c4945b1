package io.moraine.formats.internal;

import io.moraine.layer.support.Column;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a column holds dates or times, for formats that have types for them. In a layer, they are ISO 8601 text. */
public enum TimeType {
    NONE,
    DATES,
    /** Some values have a time of day, and none has a time zone. */
    LOCAL,
    /** Some values have a time zone, which only text and GeoPackages can hold. */
    ZONED;

    private static final Pattern ISO = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)?(Z|[-+]\\d\\d:?\\d\\d)?");

    private static final DateTimeFormatter MILLISECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT);

    public static TimeType of(Column column, int rows) {
        TimeType widest = column.type() == java.sql.Date.class ? DATES : NONE;
        for (int row = 0; column.mayHoldTimes() && row < rows; row++) {
            String text = column.text(row);
            TimeType kind = text == null ? widest : of(text);
            if (kind == NONE && text != null) {
                return NONE;
            }
            widest = kind.compareTo(widest) > 0 ? kind : widest;
        }
        return widest;
    }

    private static TimeType of(String text) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            return NONE;
        }
        try {
            parse(parts.group(2) == null ? text : text.substring(0, parts.start(2)));
        } catch (DateTimeParseException noSuchDay) {
            return NONE;
        }
        if (parts.group(2) != null) {
            return ZONED;
        }
        return parts.group(1) == null ? DATES : LOCAL;
    }

    /** Parses a cell of a {@link #DATES} or {@link #LOCAL} column. */
    public static LocalDateTime parse(String text) {
        return text.length() == 10 ? LocalDate.parse(text).atStartOfDay() : LocalDateTime.parse(text.replace(' ', 'T'));
    }

    public static String spell(LocalDateTime time, boolean withTimeOfDay) {
        return (withTimeOfDay ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE).format(time);
    }

    /** Whether an ISO time is in UTC and in whole milliseconds, so that {@link #inUtc} changes only its notation. */
    public static boolean fitsUtc(@Nullable String text) {
        return text == null || (!withoutUtc(text).equals(text) && !text.matches(".*\\.\\d{3}0*[1-9].*"));
    }

    /** Formats a time in the only notation that a GeoPackage allows. */
    public static @Nullable String inUtc(@Nullable String text) {
        return text == null ? null : MILLISECONDS.format(parse(withoutUtc(text)));
    }

    private static String withoutUtc(String text) {
        return text.replaceFirst("(Z|[-+]00:?00)$", "");
    }
}
