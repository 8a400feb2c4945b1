package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.CurveEnvelope;
import io.moraine.statistics.internal.Curves;
import io.moraine.statistics.internal.PairSums;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.RingNullDistribution;
import io.moraine.statistics.internal.RingSums;
import io.moraine.statistics.internal.RingSweep;
import io.moraine.statistics.internal.ScalingRange;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.Places;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.FeatureLocations;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The spatial autocorrelation functions of Chen (2021), or the cross-correlation function of two variables, at every
 * radius from one pass over the pairs. A value is NaN where it is undefined. Geary and Getis functions are always of
 * the first variable.
 *
 * <pre>{@code
 * Correlogram correlogram = Correlogram.of(values, Places.of(geometries), Rings.of(100, 100, 20), Inference.defaults());
 * }</pre>
 *
 * <p>The variables must be as {@link Autocorrelation} says. Time grows with n², and memory with n.
 */
public final class Correlogram {
    /** The functions of distance. */
    public enum Curve {
        /** zᵀV(r)z / total, over all pairs within each radius. */
        CUMULATIVE,
        /** Its first differences. */
        DENSITY,
        /** The partial function of the cumulative one, by the Durbin–Levinson recursion. */
        PARTIAL,
        PARTIAL_DENSITY;

        /** This function of a cumulative one, such as {@link Correlogram#geary}. */
        public double[] from(double[] cumulative) {
            Objects.requireNonNull(cumulative, "cumulative");
            return switch (this) {
                case CUMULATIVE -> cumulative;
                case DENSITY -> Curves.density(cumulative);
                case PARTIAL -> Curves.partial(cumulative);
                case PARTIAL_DENSITY -> Curves.partial(Curves.density(cumulative));
            };
        }
    }

    /**
     * The bounds at each radius that hold the central draws, under every null hypothesis.
     *
     * @param level the chance that a curve lies inside at one radius: 1 − alpha, or the nearest that the draws allow
     */
    public record Envelope(double[] low, double[] high, double level) {
        @Override
        public String toString() {
            return "Envelope[low=" + Arrays.toString(low) + ", high=" + Arrays.toString(high) + ", level=" + level
                    + "]";
        }
    }

    /**
     * {@code spectral} is null for one variable, and {@code draws} unless every hypothesis was drawn at least twice.
     */
    private record Tests(CurveTest shuffled, @Nullable CurveTest spectral, @Nullable CurveEnvelope draws) {}

    /** Steps that the partial functions of the draws may take. */
    private static final double PARTIAL_WORK = 1e8;

    private final double[] values;
    private final double[] x;
    private final double[] y;
    private final boolean cross;
    private final FeatureLocations places;
    private final Distances distances;
    private final Rings options;
    private final RingSweep rings;
    private final Inference inference;
    private final RingSums sums;

    /** Sums with the roles of i and j exchanged. */
    private final RingSums mirrored;

    private final double[] pairs;
    private final int n;
    private final int divisor;
    private final Lazy<Tests> tests = new Lazy<>(this::runTests);

    private Correlogram(double[] values, double @Nullable [] second, Places where, Rings options, Inference inference) {
        this.options = options;
        this.inference = inference;
        Workers workers = inference.workers();
        places = WeightsInternals.locations(where);
        n = places.size();
        this.values = Vectors.inRange(ArgumentChecks.values(values, n));
        distances = places.distances(workers);
        rings = options.sweep();
        divisor = inference.divisor(n, Deviation.POPULATION);
        cross = second != null;
        x = Vectors.standardize(values, divisor);
        y = second == null ? x : Vectors.standardize(ArgumentChecks.values(second, n), divisor);
        sums = RingSums.of(rings, distances, cross ? new double[][] {x, y} : new double[][] {x}, workers);
        mirrored =
                distances.isSymmetric() ? sums : RingSums.of(rings, distances.transpose(), new double[][] {x}, workers);
        pairs = cumulate(sums.get(RingSums.Sum.PAIRS), n);
    }

    public static Correlogram of(double[] values, Places places, Rings rings) {
        return of(values, places, rings, Inference.defaults());
    }

    /** Autocorrelation against distance. */
    public static Correlogram of(double[] values, Places places, Rings rings, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(rings, "rings");
        Objects.requireNonNull(inference, "inference");
        return new Correlogram(values, null, places, rings, inference);
    }

    public static Correlogram of(double[] x, double[] y, Places places, Rings rings) {
        return of(x, y, places, rings, Inference.defaults());
    }

    /** Cross-correlation against distance. */
    public static Correlogram of(double[] x, double[] y, Places places, Rings rings, Inference inference) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(rings, "rings");
        Objects.requireNonNull(inference, "inference");
        return new Correlogram(x, y, places, rings, inference);
    }

    private double[] cumulate(double[] byRing, double diagonal) {
        double[] running = new double[byRing.length];
        for (int k = 0; k < running.length; k++) {
            running[k] = byRing[k] + (k > 0 ? running[k - 1] : options.hasDiagonal() ? diagonal : 0);
        }
        return running;
    }

    private double[] function(double[] byRing, double diagonal) {
        double[] running = cumulate(byRing, diagonal);
        double all = n * (options.hasDiagonal() ? n : n - 1.0);
        return Vectors.of(running.length, k -> running[k] / (options.hasVariableTotal() ? pairs[k] : all));
    }

    /** The ordered pairs within each radius. */
    public double[] pairs() {
        return pairs.clone();
    }

    public double[] curve(Curve curve) {
        Objects.requireNonNull(curve, "curve");
        return curve.from(function(sums.get(RingSums.Sum.XY), Vectors.dot(x, y)));
    }

    /** Geary's function, always in the classical sample form. */
    public double[] geary() {
        double toSample = (n - 1.0) / divisor;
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

        if (cross) {
            return Vectors.of(
                    rings.count(),
                    k -> WeightSums.zScore(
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
                k -> WeightSums.zScore(
                        sums.get(RingSums.Sum.XY)[k],
                        weights.apply(k).expected(products),
                        weights.apply(k).variance(products)));
    }

    /** The test of the whole curve. For two variables it rejects only under both hypotheses of a {@link RobustTest}. */
    public CurveTest test() {
        Tests all = tests.get();
        return all.spectral() == null ? all.shuffled() : all.shuffled().and(all.spectral());
    }

    /** Empty without permutations. */
    public Optional<Envelope> envelope(Curve curve) {
        Objects.requireNonNull(curve, "curve");
        return draws(curve).map(draws -> {
            int rank = Math.max(1, (int) (inference.alpha() / 2 * (draws.count() + 1) + 1e-9));
            return new Envelope(draws.lowest(rank), draws.highest(rank), 1 - 2.0 * rank / (draws.count() + 1));
        });
    }

    /** The share of draws inside the paper's band, at the radius where it is least; NaN if there is no band or draw. */
    public double bandLevel(Curve curve) {
        Objects.requireNonNull(curve, "curve");
        return Double.isNaN(band())
                ? Double.NaN
                : draws(curve).map(draws -> draws.shareWithin(band())).orElse(Double.NaN);
    }

    /** With power laws over the longest run of five or more radii on which the pairs follow one; else over all. */
    public CorrelogramSummary summary() {
        return summary(ScalingRange.suggest(rings.radii(), pairs));
    }

    /** With power laws over the radii between two distances, which must be two or more. */
    public CorrelogramSummary summary(double from, double to) {
        ScalingRange range = ScalingRange.between(rings.radii(), from, to);
        if (range.to() - range.from() < 2) {
            throw new InputException("A scaling range must cover at least two of the radii.");
        }
        return summary(range);
    }

    private CorrelogramSummary summary(ScalingRange range) {
        double[] r = rings.radii();
        PowerLaw ofPairs = range.fit(r, pairs);
        var scaling = new CorrelogramSummary.Scaling(
                ofPairs.exponent(),
                range.fit(r, geary()).exponent(),
                range.fit(r, getis()).exponent(),
                r[range.from()],
                r[range.to() - 1],
                ofPairs.r2());
        double pCurve = test().p();
        Tests all = tests.get();
        return all.spectral() == null
                ? new CorrelogramSummary(band(), scaling, pCurve, Double.NaN, Double.NaN, Double.NaN)
                : new CorrelogramSummary(
                        band(),
                        scaling,
                        pCurve,
                        all.spectral().p(),
                        all.shuffled().p(),
                        pCurve);
    }

    private double band() {
        return options.hasVariableTotal() ? Double.NaN : 1.96 / n;
    }

    private Optional<CurveEnvelope> draws(Curve curve) {
        boolean partial = curve == Curve.PARTIAL || curve == Curve.PARTIAL_DENSITY;
        int most = partial ? (int) Math.max(2, PARTIAL_WORK / Math.pow(rings.count(), 2)) : Integer.MAX_VALUE;
        return Optional.ofNullable(tests.get().draws()).map(draws -> draws.map(curve::from, most));
    }

    private Tests runTests() {
        Workers workers = inference.workers();
        PermutationSettings shuffles = inference.settings(inference.plan().curves(n));
        List<RingNullDistribution> distributions = new ArrayList<>();
        distributions.add(RingNullDistribution.shuffled(
                x, y, rings, distances, sums.pairSums(rings, distances), shuffles, workers));
        if (cross) {
            PermutationSettings signs = inference.settings(inference.plan().permutations());
            distributions.add(
                    RingNullDistribution.spectral(x, y, rings, distances, places.graph(workers), signs, workers));
            distributions.add(RingNullDistribution.spectral(
                    y, x, rings, distances.transpose(), places.graph(workers), signs, workers));
        }
        Function<RingNullDistribution, CurveTest> test = distribution ->
                CurveTest.of(sums.get(RingSums.Sum.XY), distribution, CentredValues.rounding(n) * n * n);
        return new Tests(
                test.apply(distributions.get(0)),
                cross ? test.apply(distributions.get(1).pooledWith(distributions.get(2))) : null,
                shuffles.count() < 2
                        ? null
                        : new CurveEnvelope(
                                distributions.stream().map(this::functions).toList()));
    }

    private double[][] functions(RingNullDistribution distribution) {
        return Arrays.stream(distribution.draws())
                .map(draw -> function(Arrays.copyOf(draw, rings.count()), draw[rings.count()]))
                .toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return "Correlogram[features=" + n + ", variables=" + (cross ? 2 : 1) + ", rings=" + options + "]";
    }
}
