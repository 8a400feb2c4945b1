package io.moraine.analysis.internal.variable;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Sample;
import io.moraine.statistics.Rates;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** How a count becomes a variable per head. */
public enum Rate {
    EB("z-scores by empirical Bayes, so that small populations count for less; {--rate raw} leaves it raw"),
    RAW("raw, so it is noisier where the population is small");

    public static final String CRUDE = "RATE";
    public static final String SMOOTHED = "RATE_EB";

    private final String convention;

    Rate(String convention) {
        this.convention = convention;
    }

    /** The name of a variable, as its smoothed rate is called. */
    public static String smoothed(String name) {
        return name.replace(" (EB)", " (smoothed)");
    }

    public String convention() {
        return convention;
    }

    String describe(String count, String population) {
        return count + " per " + population + (this == EB ? " (EB)" : "");
    }

    /** Among the rows that take part. {@code name} is that of the population without its period. */
    TimeSlice apply(Sample sample, TimeSlice count, TimeSlice population, String name) {
        var events = new Lazy<>(count.values());
        var people = new Lazy<>(() -> people(sample, population, name));
        Supplier<double[]> raw = () -> Vectors.of(events.get().length, row -> events.get()[row] / people.get()[row]);
        var rates = new Lazy<>(() -> {
            Rates found = Rates.of(counts(sample, count, events.get()), people.get());
            if (found.variance() == 0) {
                sample.warn("The rates of " + count.field() + " vary no more than chance would make them"
                        + (count.period() == null ? "" : ", in one period or more")
                        + ", so every smoothed rate is the overall one.");
            }
            return found;
        });
        SortedMap<String, Supplier<double[]>> companions = new TreeMap<>(Map.of(CRUDE, raw));
        if (this == EB) {
            companions.put(SMOOTHED, () -> rates.get().smoothed());
        }
        return new TimeSlice(
                describe(count.field(), population.field()),
                describe(
                        count.name(),
                        population.period() != null && count.name().contains(" in ") ? name : population.name()),
                count.period(),
                this == EB ? () -> rates.get().standardized() : raw,
                companions);
    }

    /** With NaN in place of 0. */
    private static double[] people(Sample sample, TimeSlice population, String name) {
        double[] people = population.values().get();
        requireNatural(sample, population, people, "A population cannot be negative.");
        int[] empty =
                Arrays.stream(sample.rows()).filter(row -> people[row] == 0).toArray();
        if (empty.length > 0) {
            sample.warn(name + " is 0 for " + Formatting.count(empty.length, "feature") + " (" + sample.names(empty)
                    + "). A rate is missing where the population is 0.");
        }
        return Vectors.of(people.length, row -> people[row] > 0 ? people[row] : Double.NaN);
    }

    private static double[] counts(Sample sample, TimeSlice count, double[] events) {
        String remedy =
                "For an amount per head, give {--rate raw}. If it is not to be divided, give {--per} for each field, and {--per none} for this one.";
        requireNatural(sample, count, events, "An empirical Bayes rate needs a count of events. " + remedy);
        if (Arrays.stream(sample.rows()).anyMatch(row -> events[row] % 1 > 0)) {
            sample.warn(count.field()
                    + " has fractions, but an empirical Bayes rate takes it for a count of single events, and changes with its unit. "
                    + remedy);
        }
        return events;
    }

    private static void requireNatural(Sample sample, TimeSlice slice, double[] values, String reason) {
        int[] negative =
                Arrays.stream(sample.rows()).filter(row -> values[row] < 0).toArray();
        if (negative.length > 0) {
            throw new InputException(slice.name() + " is negative for " + sample.names(negative) + ". " + reason);
        }
    }
}
