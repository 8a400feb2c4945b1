package io.moraine.layer.support.time;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.support.Vectors;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The periods that some texts stand for, in the order of time. They are all in one {@link Notation}, or all numbers.
 */
public final class Timeline {
    private final List<Period> periods = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    /** When each period begins. The list is empty if the periods are plain numbers. */
    private final List<LocalDateTime> starts = new ArrayList<>();

    private final String unit;

    private Timeline(List<String> texts, double[] steps, List<LocalDateTime> times, String unit) {
        this.unit = unit;
        IntStream.range(0, steps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> steps[k]))
                .forEach(k -> {
                    if (periods.isEmpty() || periods.get(periods.size() - 1).step() != steps[k]) {
                        periods.add(new Period(cleanLabel(texts.get(k)), steps[k]));
                        if (!times.isEmpty()) {
                            starts.add(times.get(k));
                        }
                    }
                    indices.put(texts.get(k), periods.size() - 1);
                });
    }

    private static String cleanLabel(String text) {
        return text.strip().replaceFirst("(?<=\\d)(\\.0+|[T ]00:00(:00(\\.0+)?)?Z?)$", "");
    }

    /**
     * Parses distinct texts as periods. Returns empty if they are not all of one kind, or are dates whose day and month
     * could be swapped.
     */
    public static Optional<Timeline> of(Collection<String> distinct) {
        List<String> texts = List.copyOf(distinct);
        List<Notation> fitting = Stream.of(Notation.values())
                .filter(notation -> texts.stream()
                        .allMatch(text -> notation.start(cleanLabel(text)).isPresent()))
                .filter(notation -> notation != Notation.UNPADDED_MONTH
                        || texts.stream()
                                        .map(text -> cleanLabel(text).length())
                                        .distinct()
                                        .count()
                                > 1)
                .toList();
        if (texts.isEmpty() || (fitting.size() > 1 && fitting.get(0).compareTo(Notation.DAY_FIRST) >= 0)) {
            return Optional.empty();
        }
        if (fitting.isEmpty()) {
            return texts.stream().allMatch(text -> NumberText.isPlain(cleanLabel(text)))
                    ? Optional.of(ofNumbers(texts))
                    : Optional.empty();
        }
        Notation notation = fitting.get(0);
        List<LocalDateTime> times = texts.stream()
                .map(text -> notation.start(cleanLabel(text)).orElseThrow())
                .toList();
        return Optional.of(notation.months > 0 ? ofMonths(texts, times, notation.months) : ofDates(texts, times));
    }

    /** Whether a text is a period of the calendar, even a date that alone could be read in two ways. */
    public static boolean isPeriod(String text) {
        return Stream.of(Notation.values())
                .anyMatch(notation -> notation != Notation.UNPADDED_MONTH
                        && notation.start(cleanLabel(text)).isPresent());
    }

    private static Timeline ofNumbers(List<String> texts) {
        double[] numbers = texts.stream()
                .mapToDouble(text -> Double.parseDouble(cleanLabel(text)))
                .toArray();
        double first = texts.stream().allMatch(text -> text.matches("\\d\\d")) ? firstOfTwoDigits(numbers) : Double.NaN;
        return new Timeline(
                texts, Vectors.of(numbers.length, k -> numbers[k] + (numbers[k] < first ? 100 : 0)), List.of(), "");
    }

    /**
     * Returns the earliest of some two-digit years. If they run through 00, as 98, 99, 00 do, that is the one after the
     * longest gap.
     */
    private static double firstOfTwoDigits(double[] numbers) {
        double[] years = Arrays.stream(numbers).sorted().toArray();
        double first = years[0];
        double longest = years[0] + 100 - years[years.length - 1];
        for (int k = 1; k < years.length && years[0] < 10 && years[years.length - 1] >= 60; k++) {
            if (years[k] - years[k - 1] > longest) {
                longest = years[k] - years[k - 1];
                first = years[k];
            }
        }
        return first;
    }

    private static int month(LocalDateTime time) {
        return 12 * time.getYear() + time.getMonthValue() - 1;
    }

    private static Timeline ofMonths(List<String> texts, List<LocalDateTime> times, int months) {
        return new Timeline(
                texts,
                times.stream()
                        .mapToDouble(time -> Math.floorDiv(month(time), months))
                        .toArray(),
                times,
                Map.of(12, "year", 6, "half-year", 3, "quarter").getOrDefault(months, "month"));
    }

    /**
     * Makes a timeline of dates. Its step is the longest calendar unit that they follow: the last days of quarters, for
     * instance, count as quarters.
     */
    private static Timeline ofDates(List<String> texts, List<LocalDateTime> times) {
        // A GeoTools data store may give local midnights in UTC, which daylight saving time moves by an hour.
        List<LocalDateTime> days = times.stream()
                .map(time -> time.plusHours(12).truncatedTo(ChronoUnit.DAYS))
                .toList();
        if (days.stream().distinct().count() < times.stream().distinct().count()) {
            return new Timeline(
                    texts,
                    times.stream()
                            .mapToDouble(time -> time.toEpochSecond(ZoneOffset.UTC) / 3600.0)
                            .toArray(),
                    times,
                    "hour");
        }
        LocalDateTime first = days.get(0);
        if (days.stream().allMatch(day -> day.getDayOfMonth() == first.getDayOfMonth())
                || days.stream().allMatch(day -> day.plusDays(1).getDayOfMonth() == 1)
                || areWorkingDaysOfMonths(days)) {
            return ofMonths(
                    texts,
                    days,
                    IntStream.of(12, 6, 3, 1)
                            .filter(months -> days.stream().allMatch(day -> (month(day) - month(first)) % months == 0))
                            .findFirst()
                            .orElseThrow());
        }
        boolean weekly = days.stream().allMatch(day -> day.getDayOfWeek() == first.getDayOfWeek());
        return new Timeline(
                texts,
                days.stream()
                        .mapToDouble(
                                day -> (double) Math.floorDiv(day.toLocalDate().toEpochDay(), weekly ? 7 : 1))
                        .toArray(),
                days,
                weekly ? "week" : "day");
    }

    /**
     * Whether the dates are monthly data on working days: three or more in different months, all within a long weekend
     * of the month's start, or all of its end.
     */
    private static boolean areWorkingDaysOfMonths(List<LocalDateTime> days) {
        long dates = days.stream().distinct().count();
        return dates > 2
                && days.stream().mapToInt(Timeline::month).distinct().count() == dates
                && (days.stream().allMatch(day -> day.getDayOfMonth() <= 5)
                        || days.stream().allMatch(day -> day.plusDays(5).getDayOfMonth() <= 5));
    }

    /** Makes a timeline of texts that are not recognised as periods, in the given order. */
    public static Timeline inOrder(List<String> texts) {
        return new Timeline(texts, Vectors.of(texts.size(), k -> k + 1), List.of(), "");
    }

    public List<Period> periods() {
        return Collections.unmodifiableList(periods);
    }

    /**
     * Returns the index in {@link #periods} of one of the texts that the timeline was made from, or -1 for any other
     * text.
     */
    public int indexOf(@Nullable String text) {
        return indices.getOrDefault(text, -1);
    }

    /** The unit of one step, such as "month"; empty for plain numbers. */
    public String unit() {
        return unit;
    }

    /**
     * The periods that a user means: one by its label, all that begin within a longer one, or a range such as
     * 1990:2000.
     */
    public int[] find(String wanted) {
        IntPredicate chosen = t -> compare(t, wanted) == 0;
        int[] found = IntStream.range(0, periods.size()).filter(chosen).toArray();
        String[] ends = wanted.split(":", -1);
        return found.length > 0 || ends.length != 2
                ? found
                : IntStream.range(0, periods.size())
                        .filter(t -> compare(t, ends[0]) >= 0 && compare(t, ends[1]) <= 0)
                        .toArray();
    }

    /**
     * Compares period {@code t} with the span that a text names: negative if before it, 0 if within it and positive if
     * after. NaN if the text is no period.
     */
    private double compare(int t, String text) {
        String wanted = cleanLabel(text);
        for (Period period : periods) {
            if (period.label().equalsIgnoreCase(wanted)) {
                return periods.get(t).step() - period.step();
            }
        }
        if (starts.isEmpty()) {
            return NumberText.isPlain(wanted) ? periods.get(t).step() - Double.parseDouble(wanted) : Double.NaN;
        }
        // On a timeline of months, 2011-12 means December 2011 and not a split year.
        return Stream.of(Notation.values())
                .filter(notation -> notation != Notation.SPLIT_YEAR)
                .flatMap(notation -> notation.start(wanted).stream()
                        .map(start -> starts.get(t).isBefore(start)
                                ? -1.0
                                : starts.get(t).isBefore(notation.end(start)) ? 0 : 1.0))
                .findFirst()
                .orElse(Double.NaN);
    }

    /**
     * Finds the column of periods. Stata stores months and quarters as codes, so their column of labels is used
     * instead.
     */
    public static Column column(Layer table, String name) {
        Column stored = Fields.require(table, name);
        return Fields.find(table, stored.name() + "_label")
                .filter(spelt -> of(Set.copyOf(Keys.of(table, spelt)))
                        .filter(timeline -> !timeline.unit.isEmpty())
                        .isPresent())
                .orElse(stored);
    }
}
