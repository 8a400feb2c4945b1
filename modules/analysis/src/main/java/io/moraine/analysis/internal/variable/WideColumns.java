package io.moraine.analysis.internal.variable;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.time.Timeline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the periods in the names of columns, such as GDP2014, GDP_2020Q1 or 2014年GDP. */
final class WideColumns {
    private static final String SEPARATOR = "[_. ]?";
    private static final Pattern YEAR = Pattern.compile("(?:1[5-9]|2[01])\\d\\d");

    private static final Pattern DATE_AT_END =
            Pattern.compile("(.*?\\D)??" + SEPARATOR + "(?<![\\d/.-])(\\d\\d?[-/.]\\d\\d?[-/.](?:\\d\\d){1,2})");

    /** The bytes of a name in a shapefile. */
    private static final int SHAPEFILE_NAME = 10;

    /** A name without its period, and that period. */
    record Split(String stem, String period) {}

    private WideColumns() {}

    private static boolean isCalendar(String text) {
        return Timeline.of(List.of(text))
                .filter(timeline -> !timeline.unit().isEmpty())
                .isPresent();
    }

    /** The period is the whole name, a date at its end, or else the longest stretch that starts with a year. */
    static Optional<Split> split(String name) {
        Matcher date = DATE_AT_END.matcher(name);
        if (Timeline.isPeriod(name)
                && !YEAR.matcher(name).lookingAt()
                && !name.matches("(?i)(FY|YR?)?\\d+.?|(FY|YR?)\\d.*")) {
            return Optional.of(new Split("", name));
        }
        if (date.matches() && Timeline.isPeriod(date.group(2))) {
            return Optional.of(new Split(Objects.toString(date.group(1), ""), date.group(2)));
        }
        Matcher year = YEAR.matcher(name);
        if (!year.find()) {
            return Optional.empty();
        }
        String before = name.substring(0, year.start()).replaceFirst(SEPARATOR + "$", "");
        for (int end = name.length(); end >= year.end(); end--) {
            String period = name.substring(year.start(), end);
            String after = name.substring(end);
            if (!after.matches("\\d.*") && isCalendar(period)) {
                return Optional.of(new Split((before + after).replaceFirst("^" + SEPARATOR, ""), period.strip()));
            }
        }
        return Optional.empty();
    }

    /** The columns that a stem stands for, each with the text of its period. */
    static Map<String, String> ofStem(Layer layer, String stem) {
        Pattern after = Pattern.compile(
                Pattern.quote(stem) + SEPARATOR + "(.+)", Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Map<String, String> periods = new LinkedHashMap<>();
        for (Column column : layer.columns()) {
            String name = Fields.spelling(layer, column);
            Matcher rest = after.matcher(name);
            if (rest.matches() && (rest.group(1).matches("\\d{1,9}") || isCalendar(rest.group(1)))) {
                periods.put(name, rest.group(1));
            } else {
                split(name)
                        .filter(parts -> parts.stem().equalsIgnoreCase(stem))
                        .ifPresent(parts -> periods.put(name, parts.period()));
            }
        }
        periods.keySet().retainAll(inCaseOf(List.copyOf(periods.keySet()), name -> name.contains(stem)));
        // Beside GDP2014, the likes of GDP2014_1 are copies and not months.
        if (Timeline.of(Set.copyOf(periods.values())).isEmpty()) {
            periods.values().removeIf(period -> !period.matches("\\d+"));
        }
        return periods;
    }

    /**
     * The columns of a stem in further years, with a mark such as p for provisional, which may also mean something
     * else.
     */
    static List<String> marked(Layer layer, String stem) {
        Pattern pattern = Pattern.compile(
                Pattern.quote(stem) + SEPARATOR + "(" + YEAR + ")\\D.{0,2}",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        Map<String, String> periods = ofStem(layer, stem);
        return layer.columns().stream()
                .map(column -> pattern.matcher(Fields.spelling(layer, column)))
                .filter(name ->
                        name.matches() && !periods.containsKey(name.group()) && !periods.containsValue(name.group(1)))
                .map(Matcher::group)
                .toList();
    }

    /** Where names differ only in case they are different variables, and those in the case that was typed are meant. */
    static List<String> inCaseOf(List<String> names, Predicate<String> isAsTyped) {
        Stream<String> lowerCase = names.stream().map(name -> name.toLowerCase(Locale.ROOT));
        boolean twins = lowerCase.distinct().count() < names.size();
        List<String> asTyped = names.stream().filter(isAsTyped).toList();
        return twins && !asTyped.isEmpty() ? asTyped : names;
    }

    /**
     * The columns of a stem in their order, if a shapefile has cut the years off their names; else none. The first
     * keeps the start of its year, as in income_200, and later ones that would then be alike become income_2_1 and so
     * on.
     */
    static List<String> cutShort(Layer layer, String stem) {
        List<String> full = layer.columns().stream()
                .map(Column::name)
                .filter(name -> name.getBytes(layer.encoding()).length == SHAPEFILE_NAME)
                .toList();
        Map<String, String> periods = ofStem(layer, stem);
        for (String first : full) {
            String digits = periods.getOrDefault(first, "");
            if (digits.matches("[12]|(19|20)\\d?") && !first.matches(".*_\\d")) {
                String start = first.substring(0, first.length() - 2);
                List<String> numbered = full.stream()
                        .filter(name -> name.matches(Pattern.quote(start) + "_\\d|" + Pattern.quote(start) + "\\d\\d|"
                                + Pattern.quote(start.substring(0, start.length() - 1)) + "_\\d\\d"))
                        .toList();
                if (digits.length() == 3 || numbered.contains(start + "_1")) {
                    return full.stream()
                            .filter(name -> periods.containsKey(name) || numbered.contains(name))
                            .toList();
                }
            }
        }
        return List.of();
    }
}
