package io.moraine.analysis.internal.variable;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.time.Period;
import io.moraine.layer.support.time.Timeline;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A variable in each of its periods, in the order of time.
 *
 * @param timeline null if it has no periods, and so one slice. It may have more periods than the slices
 */
public record Series(Message name, List<TimeSlice> slices, @Nullable Timeline timeline) {
    static Series of(TimeSlice only) {
        return new Series(only.name(), List.of(only), null);
    }

    public List<Period> periods() {
        return slices.stream().map(TimeSlice::period).filter(Objects::nonNull).toList();
    }

    /** The time of each period. */
    public double[] steps() {
        return periods().stream().mapToDouble(Period::step).toArray();
    }

    public TimeSlice first() {
        return slices.get(0);
    }

    /** Such as "1929 to 2009". */
    public Message span() {
        return span(slices.get(0).label(), slices.get(slices.size() - 1).label());
    }

    public static Message span(String first, String last) {
        return first.equals(last) ? Message.verbatim(first) : Message.of("{0} to {1}", first, last);
    }

    /** A variable without periods is the same in all. */
    public Optional<TimeSlice> in(@Nullable Period period) {
        return slices.stream()
                .filter(slice -> slice.period() == null
                        || (period != null && slice.period().step() == period.step()))
                .findFirst();
    }

    /** The slices of the periods that a text names, as {@link Timeline#find} reads it. */
    List<TimeSlice> find(String text) {
        Set<Period> found = timeline == null
                ? Set.of()
                : Arrays.stream(timeline.find(text))
                        .mapToObj(timeline.periods()::get)
                        .collect(Collectors.toSet());
        return slices.stream()
                .filter(slice -> slice.period() != null && found.contains(slice.period()))
                .toList();
    }

    public Series with(List<TimeSlice> others) {
        return new Series(name, others, timeline);
    }

    /** Another variable in the same periods, made from this one slice by slice. */
    Series map(Message otherName, UnaryOperator<TimeSlice> change) {
        return new Series(otherName, slices.stream().map(change).toList(), timeline);
    }

    /** The mean of each row over the periods in which it has a value. */
    public double[] mean() {
        return meanOf(slices.stream().map(slice -> slice.values().get()).toList());
    }

    public static double[] meanOf(List<double[]> periods) {
        return periods.size() == 1
                ? periods.get(0)
                : Vectors.of(periods.get(0).length, row -> periods.stream()
                        .mapToDouble(values -> values[row])
                        .filter(value -> !Double.isNaN(value))
                        .average()
                        .orElse(Double.NaN));
    }

    /** The median time from one period to the next. There must be two. */
    public double usualGap() {
        double[] steps = steps();
        return Vectors.median(Vectors.of(steps.length - 1, t -> steps[t + 1] - steps[t]));
    }

    /** Warns if the periods are unevenly spaced, with what follows from that. */
    public void checkSpacing(SampleBuilder sample, String consequence) {
        List<Period> periods = periods();
        double[] steps = steps();
        double usual = periods.size() < 2 ? 1 : usualGap();
        IntStream.range(1, periods.size())
                .filter(t -> Math.abs(Math.log((steps[t] - steps[t - 1]) / usual)) > Math.log(1.25))
                .findFirst()
                .ifPresent(t -> sample.warn(
                        "The periods are unevenly spaced: {0} is followed by {1}. {2}",
                        periods.get(t - 1).label(), periods.get(t).label(), consequence));
    }
}
