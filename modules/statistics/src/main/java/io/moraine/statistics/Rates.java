package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts of events per head, with the empirical Bayes estimates of Marshall (1991) and of Assunção and Reis (1999). The
 * raw rate of a small population is mostly noise, and would make false outliers and hide real clusters.
 *
 * <pre>{@code
 * Moran moran = Autocorrelation.moran(Rates.of(deaths, births).standardized(), weights);
 * }</pre>
 *
 * <p>With r the raw rate, b that of all features together and a the variance of the true rates, a rate has the variance
 * v = a + b / population. Where a value is NaN or the population is 0, every result is NaN.
 */
public final class Rates {
    private final double[] raw;
    private final double[] variances;
    private final double overall;
    private final double between;

    private Rates(double[] events, double[] population) {
        raw = Vectors.of(events.length, i -> population[i] > 0 ? events[i] / population[i] : Double.NaN);
        int[] known = IntStream.range(0, raw.length)
                .filter(i -> !Double.isNaN(raw[i]))
                .toArray();
        double people = Arrays.stream(known).mapToDouble(i -> population[i]).sum();
        overall = Arrays.stream(known).mapToDouble(i -> events[i]).sum() / people;
        double scatter = Arrays.stream(known)
                .mapToDouble(i -> population[i] * Math.pow(raw[i] - overall, 2))
                .sum();
        between = Math.max(0, (scatter - overall * known.length) / people);
        variances = Vectors.of(raw.length, i -> between + overall / population[i]);
    }

    /**
     * No value may be negative or infinite. The unit of the population does not matter, but events must be counted
     * singly.
     */
    public static Rates of(double[] events, double[] population) {
        Objects.requireNonNull(events, "events");
        Objects.requireNonNull(population, "population");
        if (events.length != population.length
                || Stream.of(events, population)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(value -> value < 0 || Double.isInfinite(value))) {
            throw new InputException(
                    "Rates need a count and a population for each feature, and none may be negative or infinite.");
        }
        return new Rates(events, population);
    }

    public double[] raw() {
        return raw.clone();
    }

    /** b + (r − b)a / v, which is the one to map. Smoothing evens out the variances too much for a test. */
    public double[] smoothed() {
        return Vectors.of(raw.length, i -> overall + (raw[i] - overall) * (between == 0 ? 0 : between / variances[i]));
    }

    /** (r − b) / √v, which is the one to test. */
    public double[] standardized() {
        return Vectors.of(raw.length, i -> overall == 0 ? raw[i] : (raw[i] - overall) / Math.sqrt(variances[i]));
    }

    /** b. */
    public double overall() {
        return overall;
    }

    /** a. It is 0 where the rates differ no more than chance would make them. */
    public double variance() {
        return between;
    }

    @Override
    public String toString() {
        return "Rates[features=" + raw.length + ", overall=" + Formatting.number(overall) + ", variance="
                + Formatting.number(between) + "]";
    }
}
