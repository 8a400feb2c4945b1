package io.moraine.statistics;

import io.moraine.statistics.internal.GlobalPermutation;
import io.moraine.statistics.internal.MissingValues;
import io.moraine.statistics.internal.NullDistribution;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Spatial Markov tables (Rey 2001): the moves of features between classes of value, counted separately for each class
 * of the neighbours' mean at the start of the move.
 *
 * <p>Values are divided by the mean of their period, or are standardised within it if any value is negative. Classes
 * are quantiles over all periods, numbered from 0, and a value at a break is in the lower class.
 *
 * <p>The test asks whether all the tables have the transition probabilities of the pooled table. Many cells are nearly
 * empty and the moves of a feature are not independent, so the usual χ² distribution does not hold. The test moves
 * whole series among the features instead.
 *
 * @see Transitions#markov()
 */
public final class SpatialMarkov {
    /** The most lags that a draw sorts to find its quantiles. */
    private static final int SORTED = 20_000;

    private final int classes;
    private final boolean relative;
    private final double[] breaks;
    private final double[] lagBreaks;
    private final long[][][] counts;
    private final GlobalTest test;

    SpatialMarkov(double[][] given, NormalizedMatrix w, int classes, Inference inference) {
        this.classes = classes;
        relative = Arrays.stream(given).flatMapToDouble(Arrays::stream).noneMatch(value -> value < 0);
        double[][] values = Arrays.stream(given)
                .map(period -> relative
                        ? Vectors.scaled(
                                period,
                                1
                                        / Arrays.stream(MissingValues.present(period))
                                                .average()
                                                .orElseThrow())
                        : MissingValues.standardize(period))
                .toArray(double[][]::new);
        breaks = quantiles(values, Integer.MAX_VALUE);
        double[][] lags = neighbourMeans(values, w, w.workers());
        lagBreaks = quantiles(lags, Integer.MAX_VALUE);
        counts = count(values, lags, lagBreaks);
        double[] draws = new double[inference.plan().series(w.raw(), values.length)];
        long seed = inference.settings(draws.length).seed();
        w.workers().forEach("Permutations", draws.length, 4, (from, to) -> {
            for (int m = from; m < to; m++) {
                int[][] order = GlobalPermutation.orders(w.size(), seed, m, m + 1);
                double[][] moved = Arrays.stream(values)
                        .map(period -> GlobalPermutation.shuffled(period, order)[0])
                        .toArray(double[][]::new);
                draws[m] = statistic(moved, neighbourMeans(moved, w, w.workers().nested()));
            }
        });
        double observed = statistic(values, lags);
        double mean = Vectors.sum(draws) / draws.length;
        // The draws need not vary for the observed value to lie beyond them all.
        double variance =
                draws.length == 0 ? 0 : (Vectors.scatter(draws) + Math.pow(observed - mean, 2)) / draws.length;
        test = GlobalTest.of(
                new NullDistribution(observed, mean, variance < 1e-18 ? 0 : variance, 0, draws, 1e-9),
                Alternative.GREATER);
    }

    private double statistic(double[][] values, double[][] lags) {
        return likelihoodRatio(count(values, lags, quantiles(lags, SORTED)));
    }

    private static double[][] neighbourMeans(double[][] values, NormalizedMatrix w, Workers workers) {
        boolean gaps = MissingValues.occurIn(values);
        double[][] sums = w.raw()
                .multiply(
                        gaps ? Arrays.stream(values).map(MissingValues::zeroed).toArray(double[][]::new) : values,
                        workers);
        double[][] weights = gaps
                ? w.raw()
                        .multiply(
                                Arrays.stream(values)
                                        .map(MissingValues::indicator)
                                        .toArray(double[][]::new),
                                workers)
                : null;
        for (int t = 0; t < sums.length; t++) {
            double[] totals = weights == null ? w.rawRows().sums() : weights[t];
            for (int i = 0; i < totals.length; i++) {
                sums[t][i] = Double.isNaN(values[t][i]) ? Double.NaN : sums[t][i] / totals[i];
            }
        }
        return sums;
    }

    /** Returns R's default (type 7) quantiles, from a regular subsample if there are more than {@code most} values. */
    private double[] quantiles(double[][] panel, int most) {
        int n = panel[0].length;
        int stride = 1 + (int) ((long) n * panel.length / most);
        double[] sorted = MissingValues.present(
                Vectors.of(n * panel.length / stride, k -> panel[k * stride / n][k * stride % n]));
        Arrays.sort(sorted);
        return Vectors.of(sorted.length == 0 ? 0 : classes - 1, k -> {
            double place = (sorted.length - 1.0) * (k + 1) / classes;
            return sorted[(int) place] + (place - (int) place) * (sorted[(int) Math.ceil(place)] - sorted[(int) place]);
        });
    }

    private static int classOf(double value, double[] breaks) {
        int below = 0;
        for (double limit : breaks) {
            below += value > limit + Vectors.ZERO ? 1 : 0;
        }
        return below;
    }

    private long[][][] count(double[][] values, double[][] lags, double[] limits) {
        long[][][] tables = new long[classes][classes][classes];
        for (int t = 1; t < values.length; t++) {
            for (int i = 0; i < values[t].length; i++) {
                if (!Double.isNaN(lags[t - 1][i] + values[t][i])) {
                    tables[classOf(lags[t - 1][i], limits)][classOf(values[t - 1][i], breaks)][
                            classOf(values[t][i], breaks)]++;
                }
            }
        }
        return tables;
    }

    private double likelihoodRatio(long[][][] tables) {
        double sum = 0;
        for (int from = 0; from < classes; from++) {
            double[] pooled = new double[classes];
            for (long[][] table : tables) {
                Vectors.addScaled(
                        pooled, 1, LongStream.of(table[from]).asDoubleStream().toArray());
            }
            for (long[][] table : tables) {
                double share = (double) LongStream.of(table[from]).sum() / Vectors.sum(pooled);
                for (int to = 0; to < classes; to++) {
                    double count = (double) table[from][to];
                    sum += count == 0 ? 0 : 2 * count * Math.log(count / (share * pooled[to]));
                }
            }
        }
        return sum;
    }

    /** {@return the number of classes, both of the values and of the neighbours' means} */
    public int classes() {
        return classes;
    }

    /** {@return whether values were divided by the mean of their period, rather than standardised} */
    public boolean isRelative() {
        return relative;
    }

    /** {@return the upper limit of each class of value but the last, on the relative or standardised scale} */
    public double[] breaks() {
        return breaks.clone();
    }

    /**
     * {@return the upper limit of each class of the neighbours' means but the last, on the same scale as
     * {@link #breaks()}}
     */
    public double[] lagBreaks() {
        return lagBreaks.clone();
    }

    /**
     * Returns one cell of one table.
     *
     * @param lagClass the class of the neighbours' mean at the start of the move
     * @param from the class of the feature at the start of the move
     * @param to the class of the feature in the next period
     * @return the number of such moves
     * @throws IndexOutOfBoundsException if there is no such class
     */
    public long count(int lagClass, int from, int to) {
        return counts[lagClass][from][to];
    }

    /**
     * {@return the likelihood ratio statistic 2 Σ count · ln(probability / pooled probability), summed over all cells}
     */
    public double likelihoodRatio() {
        return likelihoodRatio(counts);
    }

    /**
     * {@return the upper-tail test of the likelihood ratio against the series lying at random} Its moments are
     * estimated from the draws, so without permutations it has no p-value of either kind. Rely on
     * {@link GlobalTest#pPermutation()}. On large data it gets 99 permutations, unless a number was set.
     */
    public GlobalTest test() {
        return test;
    }

    @Override
    public String toString() {
        return "SpatialMarkov[classes=" + classes + ", likelihoodRatio=" + Formatting.number(likelihoodRatio()) + ", p="
                + Formatting.number(test.p()) + "]";
    }
}
