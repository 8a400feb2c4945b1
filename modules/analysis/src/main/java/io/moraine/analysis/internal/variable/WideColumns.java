package io.moraine.analysis.internal.variable;

import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.layer.spi.time.Timeline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the periods in the names of columns, such as GDP2014, GDP_2020Q1 or 2014年GDP. */
final class WideColumns {
    private static final String GLUE = "[_. ]?";
    private static final Pattern YEAR = Pattern.compile("(?:1[5-9]|2[01])\\d\\d");

    /** A name without its period, and that period. */
    record Split(String stem, String period) {}

    private WideColumns() {}

    private static boolean isCalendar(String text) {
        return Timeline.of(List.of(text))
                .filter(timeline -> !timeline.unit().isEmpty())
                .isPresent();
    }

    /** The period is the longest stretch that starts with a year. */
    static Optional<Split> split(String name) {
        Matcher year = YEAR.matcher(name);
        return !year.find()
                ? Optional.empty()
                : IntStream.iterate(name.length(), end -> end >= year.end(), end -> end - 1)
                        .filter(end ->
                                !name.substring(end).matches("\\d.*") && isCalendar(name.substring(year.start(), end)))
                        .mapToObj(end -> new Split(
                                (name.substring(0, year.start()).replaceFirst(GLUE + "$", "") + name.substring(end))
                                        .replaceFirst("^" + GLUE, ""),
                                name.substring(year.start(), end).strip()))
                        .findFirst();
    }

    /** The columns that a stem stands for, each with the text of its period. */
    static Map<String, String> ofStem(Layer layer, String stem) {
        Pattern after =
                Pattern.compile(Pattern.quote(stem) + GLUE + "(.+)", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Map<String, String> periods = new LinkedHashMap<>();
        for (Column column : layer.columns()) {
            Matcher rest = after.matcher(column.name());
            if (rest.matches() && (rest.group(1).matches("\\d{1,9}") || isCalendar(rest.group(1)))) {
                periods.put(column.name(), rest.group(1));
            } else {
                split(column.name())
                        .filter(parts -> parts.stem().equalsIgnoreCase(stem))
                        .ifPresent(parts -> periods.put(column.name(), parts.period()));
            }
        }
        // Beside GDP2014, the likes of GDP2014_1 are copies and not months.
        if (Timeline.of(Set.copyOf(periods.values())).isEmpty()) {
            periods.values().removeIf(period -> !period.matches("\\d+"));
        }
        return periods;
    }
}
