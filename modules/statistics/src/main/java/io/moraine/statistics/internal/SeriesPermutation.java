package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.spi.Plan;
import io.moraine.weights.spi.WeightMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Conditional permutation of a panel's local index Σⱼ vᵢⱼ Σₜ xᵢₜyⱼₜ. A unit keeps its series, and its neighbours' whole
 * series are drawn from those of the others.
 *
 * <p>As in {@link HeaviestPermutation}, all units share a table of draws for their heaviest weights. Units with the
 * same weights also share the weighted sums of those series, which leaves each a product over the periods.
 */
public final class SeriesPermutation {
    /** The most drawn values held at once. */
    private static final int MOST_VALUES = 2_000_000;

    private static final double TIE = 1e-9;

    public final double[] z;
    public final int[] above;
    public final int[] below;
    private final double[][] x;
    private final double[][] y;
    private final WeightMatrix w;
    private final int heaviest;
    private final Mixture.Totals[] terms;
    private final TailLimits[] limits;

    /** Both variables are by period, then unit, and each period of y sums to 0. */
    public SeriesPermutation(double[][] x, double[][] y, WeightMatrix w, Sampling sampling, boolean absolute) {
        this.x = x;
        this.y = y;
        this.w = w;
        int n = w.size();
        heaviest = Math.min(Math.min(Plan.HEAVIEST, n - 2), TablePermutation.width(w.raw()) - 1);
        z = new double[n];
        above = new int[n];
        below = new int[n];
        terms = new Mixture.Totals[n];
        limits = new TailLimits[n];
        moments(absolute);
        // Units with as many neighbours follow each other, since they may well have the same weights.
        int[] order = IntStream.range(0, n)
                .filter(i -> !Double.isNaN(z[i]))
                .mapToLong(i -> ((long) w.raw().neighbourCount(i) << 32) | i)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        IntFunction<double[]> heaviestOf = w.raw().heaviest(heaviest);
        int stripe = Math.max(16, Math.min(1024, MOST_VALUES / ((heaviest + 1) * x.length)));
        for (int first = 0; first < sampling.count(); first += stripe) {
            var table = new Table(sampling.seed(), first, Math.min(stripe, sampling.count() - first));
            w.workers()
                    .forEach(
                            "Permutations",
                            order.length,
                            128,
                            (from, to) -> table.count(Arrays.copyOfRange(order, from, to), heaviestOf));
        }
    }

    private double term(int i, int j) {
        double sum = 0;
        for (int t = 0; t < x.length; t++) {
            sum += x[t][i] * y[t][j];
        }
        return sum;
    }

    private void moments(boolean absolute) {
        int n = w.size();
        double[][] lags = w.rawTimes(y);
        // A unit's squared terms sum to a quadratic form in its series, which is cheaper unless the periods outnumber
        // the units.
        double[][] gram = IntStream.range(0, y.length < n ? y.length : 0)
                .mapToObj(s -> Vectors.of(y.length, t -> Vectors.dot(y[s], y[t])))
                .toArray(double[][]::new);
        w.workers().forEach("Local moments", n, 1024, (from, to) -> {
            for (int unit = from; unit < to; unit++) {
                int i = unit;
                double[] own = Vectors.of(x.length, t -> x[t][i]);
                double squares = gram.length > 0
                        ? Vectors.dot(own, Vectors.of(own.length, t -> Vectors.dot(gram[t], own)))
                        : Vectors.sum(Vectors.of(n, j -> Math.pow(term(i, j), 2)));
                double itself = term(i, i);
                terms[i] = new Mixture.Totals(
                        -itself, WeightSums.difference(squares, itself * itself * n / (n - 1)) / (n - 2));
                double sum = w.rawRows().sums()[i];
                double observed = Vectors.dot(own, Vectors.of(own.length, t -> lags[t][i]));
                double expected = -sum * itself / (n - 1);
                double variance =
                        terms[i].spread() * WeightSums.difference(w.rawRows().squares()[i], sum * sum / (n - 1));
                z[i] = w.isIsolate(i) || Vectors.largestMagnitude(own) <= Vectors.ZERO
                        ? Double.NaN
                        : WeightSums.score(observed, expected, variance);
                limits[i] = TailLimits.of(observed, expected, TIE * Math.sqrt(variance), absolute);
            }
        });
    }

    /** Some draws, each of distinct units and a normal variate. */
    private final class Table {
        private final int[][] rows;
        private final double[] normal;
        /** By column, period and draw. */
        private final double[][][] values;
        /** For each unit, the draws and columns that hold it. */
        private final Map<Integer, List<int[]>> places = new HashMap<>();

        Table(long seed, int first, int count) {
            rows = new int[count][heaviest + 1];
            normal = new double[count];
            values = new double[heaviest][y.length][count];
            long[] taken = new long[(w.size() >> 6) + 1];
            for (int m = 0; m < count; m++) {
                var random = new Draws(seed, (long) first + m);
                random.distinct(w.size(), rows[m], taken);
                normal[m] = random.normal();
                for (int c = 0; c < heaviest; c++) {
                    places.computeIfAbsent(rows[m][c], unit -> new ArrayList<>())
                            .add(new int[] {m, c});
                    for (int t = 0; t < y.length; t++) {
                        values[c][t][m] = y[t][rows[m][c]];
                    }
                }
            }
        }

        void count(int[] units, IntFunction<double[]> heaviestOf) {
            double[] loadings = {};
            double[][] sums = {};
            double[] draws = new double[rows.length];
            for (int i : units) {
                Mixture mixture = mixture(i, heaviestOf.apply(i));
                if (!Arrays.equals(loadings, mixture.loadings())) {
                    loadings = mixture.loadings();
                    sums = weighted(loadings);
                }
                Arrays.fill(draws, mixture.constant());
                Vectors.addScaled(draws, mixture.spread(), normal);
                for (int t = 0; t < sums.length; t++) {
                    Vectors.addScaled(draws, x[t][i], sums[t]);
                }
                // Where a unit drew itself, the row's last entry stands in.
                for (int[] place : places.getOrDefault(i, List.of())) {
                    draws[place[0]] += place[1] < loadings.length
                            ? loadings[place[1]] * (term(i, rows[place[0]][heaviest]) - term(i, i))
                            : 0;
                }
                for (double draw : draws) {
                    above[i] += draw >= limits[i].upper() ? 1 : 0;
                    below[i] += draw <= limits[i].lower() ? 1 : 0;
                }
            }
        }

        private double[][] weighted(double[] loadings) {
            double[][] sums = new double[y.length][rows.length];
            for (int c = 0; c < loadings.length; c++) {
                for (int t = 0; t < y.length; t++) {
                    Vectors.addScaled(sums[t], loadings[c], values[c][t]);
                }
            }
            return sums;
        }

        private Mixture mixture(int i, double[] weights) {
            return weights.length == w.raw().neighbourCount(i)
                    ? new Mixture(0, weights, 0)
                    : Mixture.of(
                            weights,
                            w.size() - 1,
                            new Mixture.Totals(
                                    w.rawRows().sums()[i], w.rawRows().squares()[i]),
                            terms[i]);
        }
    }
}
