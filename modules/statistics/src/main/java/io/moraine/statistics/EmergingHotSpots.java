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
 * Hot and cold spots over time. A bin is a feature in a period. Its Gi* takes the feature and its neighbours, in that
 * period and in those within the lag before it. The feature weighs as much as its heaviest neighbour.
 *
 * <pre>{@code
 * var spots = EmergingHotSpots.of(casesByMonth, SpaceTime.of(weights, 1, 2, 3, 4, 5, 6));
 * Optional<HotSpotPattern> first = spots.pattern(0);
 * }</pre>
 *
 * <p>The usual p-values of Gi* and of Mann–Kendall assume independent periods, and are far too small on series that
 * persist. Both tests here compare a neighbourhood with ones of whole series drawn at random. Under unequal weights,
 * those for the trend and for {@link Window#ALL} have the effective size (Σw)² / Σw². Both are two-sided.
 *
 * <p>The variable is given by period, then feature. NaN leaves out that bin alone. An isolate has no results.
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

    public static EmergingHotSpots of(double[][] values, SpaceTime weights) {
        return of(values, weights, Window.PERIOD, Inference.defaults());
    }

    public static EmergingHotSpots of(double[][] values, SpaceTime weights, Inference inference) {
        return of(values, weights, Window.PERIOD, inference);
    }

    /** There must be three or more periods. Of the weights, the dependence plays no part. */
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

    /** The z-scores of Gi* in a period. */
    public double[] scores(int period) {
        return scores[period].clone();
    }

    /** The test of every bin, period after period. A correction counts them all. */
    public LocalTest test() {
        return test;
    }

    /** {@return the test of every bin, the same as {@link #test()}} */
    public LocalTest localTest() {
        return test;
    }

    /** 1 if a bin is hot, −1 if it is cold, and else 0. */
    public int spot(int period, int feature) {
        int bin = period * n + Objects.checkIndex(feature, n);
        return test.isSignificant(bin) ? (test.isUpperTail(bin) ? 1 : -1) : 0;
    }

    /** Mann–Kendall's z of each feature's Gi* series. */
    public double[] trendScores() {
        return trends(scores);
    }

    /** The p-value of a trend in the mean of each neighbourhood. Uncorrected. */
    public double[] trendP() {
        return trendP.clone();
    }

    /** 1 for a significant rising trend, −1 for a falling one, and else 0. */
    public int trend(int feature) {
        return trendP[feature] <= alpha * (1 + 1e-12) ? (int) Math.signum(steadyTrends[feature]) : 0;
    }

    /** Among the periods in which a feature has a bin, its {@link #spot} in each. */
    public int[] spots(int feature) {
        return IntStream.range(0, scores.length)
                .filter(t -> !Double.isNaN(scores[t][feature]))
                .map(t -> spot(t, feature))
                .toArray();
    }

    /** Empty for an isolate, and for a feature without a value in the last period. */
    public Optional<HotSpotPattern> pattern(int feature) {
        return Double.isNaN(scores[scores.length - 1][feature])
                ? Optional.empty()
                : Optional.of(HotSpotPattern.of(spots(feature), trend(feature)));
    }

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
