package io.moraine.analysis.internal.variable;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Topic;
import io.moraine.statistics.Rates;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Message;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** How a count becomes a variable per head. */
public enum Rate {
    EB,
    RAW;

    public static final String CRUDE = "RATE";
    public static final String SMOOTHED = "RATE_EB";

    private static final Message STANDARDISED = Message.of("EB");

    /** The name of a variable, as its smoothed rate is called. */
    public static Message smoothed(Message name) {
        return name.replacing(STANDARDISED, Message.of("smoothed"));
    }

    public Convention convention() {
        return this == EB
                ? Convention.of(Topic.RATE, "z-scores by empirical Bayes, so that small populations count for less")
                        .withAdvice("{--rate raw} leaves it raw")
                : Convention.of(Topic.RATE, "raw, so it is noisier where the population is small");
    }

    Message describe(Message count, Message population) {
        Message rate = Message.of("{0} per {1}", count, population);
        return this == EB ? Message.of("{0} ({1})", rate, STANDARDISED) : rate;
    }

    /**
     * Divides a count by a population, among the rows that take part. {@code name} is that of the population without
     * its period.
     */
    TimeSlice apply(SampleBuilder sample, TimeSlice count, TimeSlice population, Message name) {
        var events = new Lazy<>(count.values());
        var people = new Lazy<>(() -> people(sample, population, name));
        Supplier<double[]> raw = () -> Vectors.of(events.get().length, row -> events.get()[row] / people.get()[row]);
        var rates = new Lazy<>(() -> {
            Rates found = Rates.of(counts(sample, count, events.get()), people.get());
            if (found.variance() == 0) {
                sample.warn(
                        "The rates of {0} vary no more than chance would make them{1}, so every smoothed rate is the overall one.",
                        count.field(), count.period() == null ? Message.EMPTY : Message.of(", in one period or more"));
            }
            return found;
        });
        SortedMap<String, Supplier<double[]>> companions = new TreeMap<>(Map.of(CRUDE, raw));
        if (this == EB) {
            companions.put(SMOOTHED, () -> rates.get().smoothed());
        }
        Message field = describe(count.field(), population.field());
        Message divisor = population.period() != null && count.namesItsPeriod() ? name : population.name();
        Supplier<double[]> values = this == EB ? () -> rates.get().standardized() : raw;
        return new TimeSlice(field, describe(count.name(), divisor), count.period(), values, companions);
    }

    /** Reads the population, with NaN in place of 0 so that the rate is missing there. */
    private static double[] people(SampleBuilder sample, TimeSlice population, Message name) {
        double[] people = population.values().get();
        requireNatural(sample, population, people, "A population cannot be negative.");
        int[] empty = sample.rowsWhere(row -> people[row] == 0);
        if (empty.length > 0) {
            sample.warn(
                    "{0} is 0 for {1} ({2}). A rate is missing where the population is 0.",
                    name, Message.count(empty.length, "feature"), sample.names(empty));
        }
        return Vectors.of(people.length, row -> people[row] > 0 ? people[row] : Double.NaN);
    }

    private static double[] counts(SampleBuilder sample, TimeSlice count, double[] events) {
        String remedy =
                "For an amount per head, give {--rate raw}. If it is not to be divided, give {--per} for each field, and {--per none} for this one.";
        requireNatural(sample, count, events, "An empirical Bayes rate needs a count of events. " + remedy);
        if (Arrays.stream(sample.rows()).anyMatch(row -> events[row] % 1 > 0)) {
            sample.warn(
                    "{0} has fractions, but an empirical Bayes rate takes it for a count of single events, and changes with its unit. {1}",
                    count.field(), remedy);
        }
        return events;
    }

    private static void requireNatural(SampleBuilder sample, TimeSlice slice, double[] values, String reason) {
        int[] negative = sample.rowsWhere(row -> values[row] < 0);
        if (negative.length > 0) {
            throw new InputException(slice.name() + " is negative for " + sample.names(negative) + ". " + reason);
        }
    }
}
