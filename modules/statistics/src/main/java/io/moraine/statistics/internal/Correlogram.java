package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.statistics.Deviation;
import io.moraine.weights.internal.Distances;
import io.moraine.weights.internal.NeighbourGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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

    /**
     * The tests of the whole curve.
     *
     * @param shuffled against values, or pairs of them, that lie at random
     * @param spectral against two unrelated variables, each with its own pattern; null for one variable
     * @param draws the cumulative function under those hypotheses; null unless each was drawn
     */
    public record Tests(CurveTest shuffled, @Nullable CurveTest spectral, @Nullable CurveDraws draws) {
        public CurveTest all() {
            return spectral == null ? shuffled : shuffled.and(spectral);
        }
    }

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
        x = Vectors.standardize(values, variant.deviation().divisor(values.length));
        y = second == null ? x : Vectors.standardize(second, variant.deviation().divisor(second.length));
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
        double toSample = (n - 1.0) / variant.deviation().divisor(n);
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

    /**
     * The z-scores of {@link #ringIndices} when the last variable is shuffled, as {@link CrossCorrelation#shuffleTest}
     * does.
     */
    public double[] ringScores() {
        double divisor = variant.deviation().divisor(n);
        if (cross) {
            return Vectors.of(
                    rings.count(),
                    k -> PValues.score(
                            sums.get(RingSums.Sum.XY)[k],
                            0,
                            WeightSums.difference(
                                            mirrored.get(RingSums.Sum.LAG_SQUARED)[k],
                                            Math.pow(mirrored.get(RingSums.Sum.LAG)[k], 2) / n)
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

    /** The alternative is always two-sided. */
    public Tests test(Inference inference, Workers workers) {
        List<RingChance> chances = new ArrayList<>();
        chances.add(RingChance.shuffled(x, y, rings, distances, sums.pairSums(rings, distances), inference, workers));
        if (cross) {
            NeighbourGraph graph = NeighbourGraph.of(distances, workers);
            chances.add(RingChance.spectral(x, y, rings, distances, graph, inference, workers));
            chances.add(RingChance.spectral(y, x, rings, distances.transpose(), graph, inference, workers));
        }
        Function<RingChance, CurveTest> test =
                chance -> CurveTest.of(sums.get(RingSums.Sum.XY), chance, Offsets.rounding(n) * n * n);
        return new Tests(
                test.apply(chances.get(0)),
                cross ? test.apply(chances.get(1).pooledWith(chances.get(2))) : null,
                inference.global() == 0
                        ? null
                        : new CurveDraws(chances.stream().map(this::functions).toList()));
    }

    private double[][] functions(RingChance chance) {
        return Arrays.stream(chance.draws())
                .map(draw -> function(Arrays.copyOf(draw, rings.count()), draw[rings.count()]))
                .toArray(double[][]::new);
    }

    /** First differences. The first defined value is its own density. */
    public static double[] density(double[] cumulative) {
        return Vectors.of(
                cumulative.length,
                k -> cumulative[k] - (k == 0 || Double.isNaN(cumulative[k - 1]) ? 0 : cumulative[k - 1]));
    }

    /**
     * Solves the Yule–Walker equations by the Durbin–Levinson recursion; NaN from where they turn singular, or the
     * result would pass 1 in size and so be no correlation.
     */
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
            if (Math.abs(reflection) > 1 + 1e-12) {
                break;
            }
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
