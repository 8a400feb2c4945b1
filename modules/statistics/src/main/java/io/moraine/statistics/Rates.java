package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rates of events per head, with the empirical Bayes estimates of Marshall (1991) and of Assunção and Reis (1999). The
 * raw rate of a small population is mostly noise, which makes false outliers and hides real clusters.
 *
 * <pre>{@code
 * double[] deaths = {0, 12, 3, 45, 9, 30};
 * double[] births = {150, 9000, 700, 12000, 8000, 6500};
 * Rates rates = Rates.of(deaths, births);
 * double[] toMap = rates.smoothed();
 * double[] toTest = rates.standardized();
 * }</pre>
 *
 * <p>With r a feature's raw rate, b the rate of all features together and a the variance of the true rates, r has the
 * variance v = a + b / population. A feature whose count or population is NaN, or whose population is 0, is left out of
 * a and b, and its rates are NaN.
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
     * Estimates the rates.
     *
     * @param events the number of events at each feature, counted singly and not in thousands, say
     * @param population the population at risk at each feature, in any unit
     * @return the raw, smoothed and standardised rates
     * @throws InputException if the arrays differ in length, or if a value is negative or infinite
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

    /** {@return the raw rate r of each feature, which is its events divided by its population} */
    public double[] raw() {
        return raw.clone();
    }

    /**
     * {@return the smoothed rate b + (r − b)a / v of each feature} Use it for maps; smoothing evens out the variances
     * too much for a test.
     */
    public double[] smoothed() {
        return Vectors.of(raw.length, i -> overall + (raw[i] - overall) * (between == 0 ? 0 : between / variances[i]));
    }

    /**
     * {@return the standardised rate (r − b) / √v of each feature, or 0 if there are no events at all} Use it for tests
     * of autocorrelation.
     */
    public double[] standardized() {
        return Vectors.of(raw.length, i -> overall == 0 ? raw[i] : (raw[i] - overall) / Math.sqrt(variances[i]));
    }

    /** {@return b, the sum of the events divided by the sum of the populations} */
    public double overall() {
        return overall;
    }

    /**
     * {@return a, the variance of the true rates, estimated by the method of moments} It is 0 if the raw rates differ
     * no more than Poisson noise would make them.
     */
    public double variance() {
        return between;
    }

    @Override
    public String toString() {
        return "Rates[features=" + raw.length + ", overall=" + Formatting.number(overall) + ", variance="
                + Formatting.number(between) + "]";
    }
}
