package io.moraine.statistics.internal;

import io.moraine.internal.Workers;
import io.moraine.statistics.Deviation;
import io.moraine.weights.internal.Distances;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The spatial autocorrelation functions of Chen (2021), or the cross-correlation function of two variables, at every
 * radius from one pass over the pairs. A value is NaN where it is undefined. Geary and Getis functions are always of
 * the first variable.
 */
public final class Correlogram {
    /**
     * Which of the four functions of the paper to compute.
     *
     * @param diagonal whether each feature is paired with itself
     * @param variableTotal whether to divide by the pairs within the radius rather than by all pairs
     */
    public record Variant(boolean diagonal, boolean variableTotal, Deviation deviation) {}

    /** The bounds, at each radius, that hold the central share of the shuffled functions. */
    public record Envelope(double[] low, double[] high, double[] densityLow, double[] densityHigh) {}

    private final double[] values;
    private final double[] x;
    private final double[] y;
    private final boolean cross;
    private final Distances distances;
    private final Rings rings;
    private final Variant variant;
    private final RingSums sums;
    /** Sums with the roles of i and j exchanged. */
    private final RingSums mirrored;

    private final double[] pairs;
    private final int n;

    public Correlogram(
            double[] values,
            double @Nullable [] second,
            Distances distances,
            Rings rings,
            Variant variant,
            Workers workers) {
        this.values = Vectors.inRange(values);
        this.distances = distances;
        this.rings = rings;
        this.variant = variant;
        n = values.length;
        cross = second != null;
        x = Vectors.standardize(values, variant.deviation());
        y = second == null ? x : Vectors.standardize(second, variant.deviation());
        sums = RingSums.of(rings, distances, cross ? new double[][] {x, y} : new double[][] {x}, workers);
        mirrored =
                distances.isSymmetric() ? sums : RingSums.of(rings, distances.transpose(), new double[][] {x}, workers);
        pairs = cumulate(sums.get(RingSums.Sum.PAIRS), n);
    }

    private double[] cumulate(double[] byRing, double diagonal) {
        double[] running = new double[byRing.length];
        for (int k = 0; k < running.length; k++) {
            running[k] = byRing[k] + (k > 0 ? running[k - 1] : variant.diagonal() ? diagonal : 0);
        }
        return running;
    }

    private double[] function(double[] byRing, double diagonal) {
        double[] running = cumulate(byRing, diagonal);
        double all = n * (variant.diagonal() ? n : n - 1.0);
        return Vectors.of(running.length, k -> running[k] / (variant.variableTotal() ? pairs[k] : all));
    }

    /** The ordered pairs within each radius. */
    public double[] pairs() {
        return pairs;
    }

    public double[] acf() {
        return function(sums.get(RingSums.Sum.XY), Vectors.dot(x, y));
    }

    /** Geary's function, always in the classical sample form. */
    public double[] geary() {
        double toSample = (n - 1.0) / Vectors.divisor(n, variant.deviation());
        return function(
                Vectors.of(
                        rings.count(),
                        k -> toSample
                                * WeightSums.difference(
                                        bothEnds(RingSums.Sum.X_SQUARED, k) / 2, sums.get(RingSums.Sum.XX)[k])),
                0);
    }

    /** Getis's function. The shares x / Σx are linear in the standard scores, so they need no pass of their own. */
    public double[] getis() {
        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
            return Vectors.of(rings.count(), k -> Double.NaN);
        }
        double squares = Vectors.dot(x, x);
        double mean = 1.0 / n;
        double slope = Vectors.dot(Vectors.centred(values), x) / squares / Vectors.sum(values);
        return function(
                Vectors.of(
                        rings.count(),
                        k -> WeightSums.difference(
                                mean * mean * sums.get(RingSums.Sum.PAIRS)[k],
                                -slope * (mean * bothEnds(RingSums.Sum.X, k) + slope * sums.get(RingSums.Sum.XX)[k]))),
                mean + slope * slope * squares);
    }

    private double bothEnds(RingSums.Sum sum, int k) {
        return sums.get(sum)[k] + mirrored.get(sum)[k];
    }

    /** The ordinary Moran's I, or cross-correlation index, with each ring as binary weights. */
    public double[] ringIndices() {
        return Vectors.of(rings.count(), k -> sums.get(RingSums.Sum.XY)[k] / sums.get(RingSums.Sum.PAIRS)[k]);
    }

    /** The z-scores of {@link #ringIndices} when the first variable is shuffled. */
    public double[] ringScores() {
        double divisor = Vectors.divisor(n, variant.deviation());
        if (cross) {
            return Vectors.of(
                    rings.count(),
                    k -> PValues.score(
                            sums.get(RingSums.Sum.XY)[k],
                            0,
                            WeightSums.difference(
                                            sums.get(RingSums.Sum.LAG_SQUARED)[k],
                                            Math.pow(sums.get(RingSums.Sum.LAG)[k], 2) / n)
                                    * divisor
                                    / (n - 1)));
        }
        PairSums products = PairSums.ofProducts(x);
        IntFunction<PairSums> weights = sums.pairSums(rings, distances);
        return Vectors.of(
                rings.count(),
                k -> PValues.score(
                        sums.get(RingSums.Sum.XY)[k],
                        weights.apply(k).expected(products),
                        weights.apply(k).variance(products)));
    }

    /** The pointwise envelope of the function at level alpha. The first variable is shuffled. */
    public Envelope envelope(int permutations, long seed, double alpha, Workers workers) {
        double[][] cumulative = new double[permutations][];
        workers.forEach("Envelope", permutations, GlobalPermutation.BATCH, (from, to) -> {
            double[][] shuffled = GlobalPermutation.shuffled(x, GlobalPermutation.orders(n, seed, from, to));
            double[][] byRing = new double[shuffled.length][rings.count()];
            Rings.Visitor visitor = (i, counts, lags) -> {
                for (int m = 0; m < shuffled.length; m++) {
                    for (int k = 0; k < rings.count(); k++) {
                        byRing[m][k] += shuffled[m][i] * lags[cross ? 0 : m][k];
                    }
                }
            };
            rings.sweep(distances, cross ? new double[][] {y} : shuffled, () -> visitor, workers.nested());
            for (int m = 0; m < shuffled.length; m++) {
                cumulative[from + m] = function(byRing[m], Vectors.dot(shuffled[m], cross ? y : shuffled[m]));
            }
        });
        double[][] densities =
                Arrays.stream(cumulative).map(Correlogram::density).toArray(double[][]::new);
        int low = Math.max(0, (int) (alpha / 2 * (permutations + 1) + 1e-9) - 1);
        int high = permutations - 1 - low;
        return new Envelope(
                ranked(cumulative, low), ranked(cumulative, high), ranked(densities, low), ranked(densities, high));
    }

    private double[] ranked(double[][] functions, int rank) {
        return Vectors.of(rings.count(), k -> Arrays.stream(functions)
                .mapToDouble(function -> function[k])
                .sorted()
                .toArray()[rank]);
    }

    /** First differences. The first defined value is its own density. */
    public static double[] density(double[] cumulative) {
        return Vectors.of(
                cumulative.length,
                k -> cumulative[k] - (k == 0 || Double.isNaN(cumulative[k - 1]) ? 0 : cumulative[k - 1]));
    }

    /** Solves the Yule–Walker equations by the Durbin–Levinson recursion; NaN from where they turn singular. */
    public static double[] partial(double[] acf) {
        double[] partial = Vectors.of(acf.length, k -> Double.NaN);
        int start = (int) Arrays.stream(acf).takeWhile(Double::isNaN).count();
        double[] phi = new double[acf.length];
        double innovation = 1;
        for (int m = 0; start + m < acf.length && Math.abs(innovation) > 1e-12; m++) {
            double rest = acf[start + m];
            for (int j = 0; j < m; j++) {
                rest -= phi[j] * acf[start + m - 1 - j];
            }
            double reflection = rest / innovation;
            double[] previous = Arrays.copyOf(phi, m);
            for (int j = 0; j < m; j++) {
                phi[j] -= reflection * previous[m - 1 - j];
            }
            phi[m] = reflection;
            partial[start + m] = reflection;
            innovation *= 1 - reflection * reflection;
        }
        return partial;
    }
}
