package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.LocalPermutation;
import io.moraine.statistics.internal.MannKendall;
import io.moraine.statistics.internal.MissingValues;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.statistics.internal.RandomNeighbourhoods;
import io.moraine.statistics.internal.SpaceTimeCube;
import io.moraine.statistics.internal.TailCounts;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Hot and cold spots over time, classified as new, persistent, fading and so on.
 *
 * <p>A bin is a feature in a period. Its Gi* sums the feature and its neighbours, in that period and in the earlier
 * ones within the {@linkplain SpaceTime#lag lag}. The feature weighs as much as its heaviest neighbour.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * double[][] cases = {{1, 2, 4, 9, 7, 7}, {2, 1, 4, 9, 9, 8}, {1, 1, 3, 8, 12, 11}};
 * EmergingHotSpots spots = EmergingHotSpots.of(cases, SpaceTime.of(weights, 2021, 2022, 2023));
 * Optional<HotSpotPattern> pattern = spots.pattern(4);
 * }</pre>
 *
 * <p>The usual p-values of Gi* and of the Mann–Kendall trend test assume independent periods, and are far too small on
 * series that persist. Both tests here compare a neighbourhood with neighbourhoods of whole series drawn at random;
 * with 0 permutations they give the usual p-values. Under unequal weights, the neighbourhoods drawn for the trend and
 * for {@link Window#ALL} have equal weights and the effective size (Σw)² / Σw². Both tests are always two-sided.
 *
 * <p>A value of NaN leaves out that bin alone. An isolate has no results.
 */
public final class EmergingHotSpots {
    private final int n;
    private final double[][] scores;
    /**
     * The weighted mean of each bin's neighbourhood. Unlike Gi*, it is no smaller in the first period, which has none
     * before it.
     */
    private final double[][] means;

    private final double[] steadyTrends;
    private final double[] trendP;
    private final LocalTest test;
    private final double alpha;

    private EmergingHotSpots(double[][] values, SpaceTime weights, Window window, Inference inference) {
        NormalizedMatrix w = ArgumentChecks.linked(weights.space(), inference);
        n = w.size();
        alpha = inference.alpha();
        double[] all = MissingValues.standardize(Vectors.concatenated(
                window == Window.ALL
                        ? values
                        : Arrays.stream(values).map(MissingValues::standardize).toArray(double[][]::new)));
        if (Vectors.isConstant(MissingValues.present(all))) {
            throw new InputException("The values do not vary from place to place.");
        }
        SpaceTimeCube cube = SpaceTimeCube.of(
                IntStream.range(0, values.length)
                        .mapToObj(t -> Arrays.copyOfRange(all, t * n, (t + 1) * n))
                        .toArray(double[][]::new),
                weights.earliest());
        scores = new double[values.length][n];
        means = new double[values.length][n];
        measure(values, cube, weights.space(), w);
        steadyTrends = trends(means);
        trendP = Vectors.of(n, i -> PValues.normal(steadyTrends[i], Alternative.TWO_SIDED));
        int[] above = new int[all.length];
        int[] below = new int[all.length];
        if (inference.plan().permutations() > 0) {
            permute(cube, w, window, inference, above, below);
        }
        test = new LocalTest(
                Vectors.concatenated(scores), above, below, bin -> false, Alternative.TWO_SIDED, inference);
    }

    /**
     * Finds hot and cold spots with {@link Window#PERIOD} and the {@linkplain Inference#defaults() default inference}.
     *
     * @param values the variable, indexed by period and then by feature, with NaN for a missing value
     * @param weights the spatial weights, the times and the lag; their {@link Dependence} is ignored
     * @return the spots, trends and patterns
     * @throws InputException if there are fewer than three periods or not as many as the weights have, if a period has
     *     the wrong length, an infinite value or fewer than four values, if the values do not vary, or if no feature
     *     has a neighbour
     */
    public static EmergingHotSpots of(double[][] values, SpaceTime weights) {
        return of(values, weights, Window.PERIOD, Inference.defaults());
    }

    /**
     * Finds hot and cold spots with {@link Window#PERIOD}, which compares each bin with its own period.
     *
     * @param values the variable, indexed by period and then by feature, with NaN for a missing value
     * @param weights the spatial weights, the times and the lag; their {@link Dependence} is ignored
     * @param inference how to test; its alternative and deviation are ignored
     * @return the spots, trends and patterns
     * @throws InputException if there are fewer than three periods or not as many as the weights have, if a period has
     *     the wrong length, an infinite value or fewer than four values, if the values do not vary, or if no feature
     *     has a neighbour
     */
    public static EmergingHotSpots of(double[][] values, SpaceTime weights, Inference inference) {
        return of(values, weights, Window.PERIOD, inference);
    }

    /**
     * Finds the hot and cold spots of every period and their trends.
     *
     * @param values the variable, indexed by period and then by feature, with NaN for a missing value
     * @param weights the spatial weights, the times and the lag; their {@link Dependence} is ignored
     * @param window what each bin is compared with
     * @param inference how to test; its alternative and deviation are ignored
     * @return the spots, trends and patterns
     * @throws InputException if there are fewer than three periods or not as many as the weights have, if a period has
     *     the wrong length, an infinite value or fewer than four values, if the values do not vary, or if no feature
     *     has a neighbour
     */
    public static EmergingHotSpots of(double[][] values, SpaceTime weights, Window window, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(window, "window");
        Objects.requireNonNull(inference, "inference");
        if (values.length != weights.periods()) {
            throw new InputException(
                    "The variable needs values for each of the " + Formatting.count(weights.periods(), "period") + ".");
        }
        return new EmergingHotSpots(
                ArgumentChecks.periods(values, weights.space().size(), 3), weights, window, inference);
    }

    private void measure(double[][] values, SpaceTimeCube cube, SpatialWeights space, NormalizedMatrix w) {
        boolean gaps = MissingValues.occurIn(values);
        RawMatrix.Rows rows = w.rawRows();
        double[][] sums = w.rawTimes(cube.sums());
        double[][] totals = gaps ? w.rawTimes(cube.counts()) : null;
        double[][] squares = gaps
                ? WeightsInternals.matrix(space.times(space)).on(w.workers()).rawTimes(cube.counts())
                : null;
        for (int t = 0; t < values.length; t++) {
            for (int i = 0; i < n; i++) {
                double own = rows.largest()[i];
                double count = cube.counts()[t][i];
                double sum = w.isIsolate(i) || Double.isNaN(values[t][i])
                        ? Double.NaN
                        : sums[t][i] + own * cube.sums()[t][i];
                double total = own * count + (totals == null ? count * rows.sums()[i] : totals[t][i]);
                scores[t][i] = cube.z(
                        sum, total, own * own * count + (squares == null ? count * rows.squares()[i] : squares[t][i]));
                means[t][i] = sum / total;
            }
        }
    }

    private double[] trends(double[][] series) {
        return Vectors.of(n, i -> {
            double[] own = MissingValues.present(Vectors.of(series.length, t -> series[t][i]));
            return own.length < 3 ? Double.NaN : MannKendall.z(own);
        });
    }

    private void permute(
            SpaceTimeCube cube, NormalizedMatrix w, Window window, Inference inference, int[] above, int[] below) {
        RawMatrix.Rows rows = w.rawRows();
        double[] sizes = Vectors.of(
                n,
                i -> Math.pow(rows.sums()[i] + rows.largest()[i], 2)
                        / (rows.squares()[i] + Math.pow(rows.largest()[i], 2)));
        int permutations = inference.plan().permutations();
        SortedMap<Integer, List<Integer>> bySize = IntStream.range(0, n)
                .filter(i -> !w.isIsolate(i))
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> (int) Math.min(Math.round(sizes[i]), n - 1), TreeMap::new, Collectors.toList()));
        var draws = new RandomNeighbourhoods(cube, bySize.lastKey(), inference.settings(permutations), w.workers());
        bySize.forEach((size, features) -> {
            draws.growTo(size);
            for (int i : features) {
                for (int t = 0; window == Window.ALL && t < scores.length; t++) {
                    above[t * n + i] = draws.above(scores[t][i]);
                    below[t * n + i] = draws.below(scores[t][i]);
                }
                trendP[i] = Double.isNaN(steadyTrends[i])
                        ? Double.NaN
                        : (1.0 + draws.steeper(steadyTrends[i])) / (permutations + 1);
            }
        });
        // Within a period, drawing whole series is shuffling their sums over the lag.
        for (int t = 0; window == Window.PERIOD && t < scores.length; t++) {
            CentredValues x = CentredValues.of(cube.sums()[t]);
            TailCounts tails = LocalPermutation.count(
                    NeighbourSum.withOwn(x, w.rawTimes(x.values())[0], w),
                    inference.plan().local(w.raw()),
                    inference.settings(permutations),
                    false);
            for (int i = 0; i < n; i++) {
                above[t * n + i] = tails.above(i);
                below[t * n + i] = tails.below(i);
            }
        }
    }

    /**
     * Returns the z-scores of Gi* in one period.
     *
     * @param period the index of the period, from 0
     * @return the z-score of each feature; NaN for an isolate or a missing value
     * @throws IndexOutOfBoundsException if there is no such period
     */
    public double[] scores(int period) {
        return scores[period].clone();
    }

    /**
     * {@return the test of every bin} With n features, the bin of feature i in period t has the index t·n + i. A
     * correction for multiple testing counts the tested bins of all periods.
     */
    public LocalTest test() {
        return test;
    }

    /** {@return the test of every bin, the same as {@link #test()}} */
    public LocalTest localTest() {
        return test;
    }

    /**
     * Tells whether a bin is a significant hot or cold spot.
     *
     * @param period the index of the period, from 0
     * @param feature the index of the feature, from 0
     * @return 1 if it is hot, −1 if it is cold, and 0 otherwise
     * @throws IndexOutOfBoundsException if there is no such period or feature
     */
    public int spot(int period, int feature) {
        int bin = period * n + Objects.checkIndex(feature, n);
        return test.isSignificant(bin) ? (test.isUpperTail(bin) ? 1 : -1) : 0;
    }

    /**
     * {@return the Mann–Kendall z-score of each feature's series of Gi*, or NaN if it has fewer than three bins}
     * {@link #trendP()} is not the p-value of this score.
     */
    public double[] trendScores() {
        return trends(scores);
    }

    /**
     * {@return the p-value of a trend at each feature, not corrected for multiple testing} It tests the weighted mean
     * of the neighbourhood, because Gi* itself is smaller in the first periods and so seems to rise in any lasting hot
     * spot. It is NaN if the feature has fewer than three bins.
     */
    public double[] trendP() {
        return trendP.clone();
    }

    /**
     * Tells whether a feature's {@linkplain #trendP() trend} is significant at alpha, without any correction.
     *
     * @param feature the index of the feature, from 0
     * @return 1 for a rising trend, −1 for a falling one, and 0 otherwise
     * @throws IndexOutOfBoundsException if there is no such feature
     */
    public int trend(int feature) {
        return trendP[feature] <= alpha * (1 + 1e-12) ? (int) Math.signum(steadyTrends[feature]) : 0;
    }

    /**
     * Returns the history of one feature.
     *
     * @param feature the index of the feature, from 0
     * @return its {@link #spot} in each period, in order, leaving out the periods in which it has no Gi*
     * @throws IndexOutOfBoundsException if there is no such feature
     */
    public int[] spots(int feature) {
        return IntStream.range(0, scores.length)
                .filter(t -> !Double.isNaN(scores[t][feature]))
                .map(t -> spot(t, feature))
                .toArray();
    }

    /**
     * Classifies the history of one feature.
     *
     * @param feature the index of the feature, from 0
     * @return its pattern; empty for an isolate, and for a feature without a value in the last period
     * @throws IndexOutOfBoundsException if there is no such feature
     */
    public Optional<HotSpotPattern> pattern(int feature) {
        return Double.isNaN(scores[scores.length - 1][feature])
                ? Optional.empty()
                : Optional.of(HotSpotPattern.of(spots(feature), trend(feature)));
    }

    /** {@return the numbers of features with each kind of pattern and trend} */
    public EmergingSummary summary() {
        List<HotSpotPattern> found = IntStream.range(0, n)
                .mapToObj(this::pattern)
                .flatMap(Optional::stream)
                .filter(pattern -> pattern != HotSpotPattern.NONE)
                .toList();
        int hot = (int) found.stream()
                .filter(pattern -> pattern.compareTo(HotSpotPattern.INTENSIFYING_COLD) < 0)
                .count();
        IntUnaryOperator trending = sign ->
                (int) IntStream.range(0, n).filter(i -> trend(i) == sign).count();
        return new EmergingSummary(
                scores.length, hot, found.size() - hot, trending.applyAsInt(1), trending.applyAsInt(-1));
    }

    @Override
    public String toString() {
        EmergingSummary summary = summary();
        return "EmergingHotSpots[features=" + n + ", periods=" + scores.length + ", hot=" + summary.hot() + ", cold="
                + summary.cold() + "]";
    }
}
