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
 * Spatial correlation as a function of distance (Chen 2021), which shows how far the correlation reaches.
 *
 * <p>With z the standard scores, the autocorrelation function is zᵀV(r)z / total, where V(r) is 1 for the pairs no
 * farther apart than r, and {@link Rings} sets the radii and the total. For two variables it is the cross-correlation
 * function xᵀV(r)y / total. Values are standardised by the population deviation by default.
 *
 * <pre>{@code
 * Places places = Places.of(new double[] {0, 1, 2, 3, 4, 5}, new double[6]);
 * double[] values = {1, 2, 4, 9, 7, 7};
 * Correlogram correlogram = Correlogram.of(values, places, Rings.of(1, 1, 4));
 * double[] acf = correlogram.curve(Correlogram.Curve.CUMULATIVE);
 * double p = correlogram.test().p();
 * }</pre>
 *
 * <p>Each array has one element for each radius, which is NaN where the function is undefined. Time grows with n², and
 * memory with n. The test is two-sided and runs when it, an envelope or the summary is first read. The values are not
 * shuffled if n² times the permutations exceeds 10⁹, unless {@link Inference#permutations} or
 * {@link Inference#globalPermutations} asks for it.
 */
public final class Correlogram {
    /** The forms in which a function of distance can be read. */
    public enum Curve {
        /** The function over all pairs within each radius, such as zᵀV(r)z / total. */
        CUMULATIVE,
        /** The first differences of the cumulative function. The first defined value is kept as it is. */
        DENSITY,
        /**
         * The partial correlations of the cumulative function, by the Durbin–Levinson recursion. They are NaN from the
         * radius at which the equations become singular or the result would exceed 1 in size.
         */
        PARTIAL,
        /** The partial correlations of the {@link #DENSITY}, by the same recursion as {@link #PARTIAL}. */
        PARTIAL_DENSITY;

        /**
         * Converts a cumulative function to this form.
         *
         * @param cumulative the value at each radius, such as {@link Correlogram#geary()} returns
         * @return the converted function; for {@link #CUMULATIVE}, the argument itself
         */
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
     * The pointwise bounds between which a curve lies under the null hypothesis. For two variables, they are the widest
     * bounds under any of the null hypotheses.
     *
     * @param low the lower bound at each radius
     * @param high the upper bound at each radius
     * @param level the probability that a random curve lies inside at one radius: 1 − alpha, or as near as the number
     *     of draws allows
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

    /** The most operations spent on the partial functions of the draws, each of which is quadratic in the radii. */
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

    /**
     * Computes the autocorrelation of one variable against distance with the {@linkplain Inference#defaults() default
     * inference}.
     *
     * @param values one finite value for each place
     * @param places the locations of the features
     * @param rings the radii, in the unit of the distances between the places
     * @return the correlogram
     * @throws InputException if a variable is constant or does not have one finite value for each of four or more
     *     places
     */
    public static Correlogram of(double[] values, Places places, Rings rings) {
        return of(values, places, rings, Inference.defaults());
    }

    /**
     * Computes the autocorrelation of one variable against distance.
     *
     * @param values one finite value for each place
     * @param places the locations of the features
     * @param rings the radii, in the unit of the distances between the places
     * @param inference how to standardise and test
     * @return the correlogram
     * @throws InputException if a variable is constant or does not have one finite value for each of four or more
     *     places
     */
    public static Correlogram of(double[] values, Places places, Rings rings, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(places, "places");
        Objects.requireNonNull(rings, "rings");
        Objects.requireNonNull(inference, "inference");
        return new Correlogram(values, null, places, rings, inference);
    }

    /**
     * Computes the cross-correlation of two variables against distance with the {@linkplain Inference#defaults()
     * default inference}.
     *
     * @param x the first variable, with one finite value for each feature
     * @param y the second variable, with one finite value for each feature
     * @param places the locations of the features
     * @param rings the radii, in the unit of the distances between the places
     * @return the correlogram
     * @throws InputException if a variable is constant or does not have one finite value for each of four or more
     *     places
     */
    public static Correlogram of(double[] x, double[] y, Places places, Rings rings) {
        return of(x, y, places, rings, Inference.defaults());
    }

    /**
     * Computes the cross-correlation of two variables against distance.
     *
     * @param x the first variable, with one finite value for each feature
     * @param y the second variable, with one finite value for each feature
     * @param places the locations of the features
     * @param rings the radii, in the unit of the distances between the places
     * @param inference how to standardise and test
     * @return the correlogram
     * @throws InputException if a variable is constant or does not have one finite value for each of four or more
     *     places
     */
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

    /**
     * {@return the number of ordered pairs within each radius} It includes the n pairs of a feature with itself if the
     * rings have the {@linkplain Rings#diagonal diagonal}.
     */
    public double[] pairs() {
        return pairs.clone();
    }

    /**
     * Returns the autocorrelation function, or for two variables the cross-correlation function.
     *
     * @param curve the form of the function
     * @return its value at each radius
     */
    public double[] curve(Curve curve) {
        Objects.requireNonNull(curve, "curve");
        return curve.from(function(sums.get(RingSums.Sum.XY), Vectors.dot(x, y)));
    }

    /**
     * {@return Geary's function Σ (zᵢ − zⱼ)² / (2·total), summed over the pairs within each radius} It is of the first
     * variable, and always uses the sample deviation.
     */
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

    /**
     * {@return Getis's function uᵀV(r)u / total at each radius, with u = x / Σx} It is of the first variable, and is
     * NaN throughout if that has a negative value.
     */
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

    /**
     * {@return Moran's I, or the cross-correlation index, with the pairs of each ring alone as binary weights} It is
     * NaN for an empty ring.
     */
    public double[] ringIndices() {
        return Vectors.of(rings.count(), k -> sums.get(RingSums.Sum.XY)[k] / sums.get(RingSums.Sum.PAIRS)[k]);
    }

    /**
     * {@return the z-score of each of the {@link #ringIndices()}, from its exact moments under randomisation} Of two
     * variables only y is shuffled, as in {@link CrossCorrelation#shuffleTest()}.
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

    /**
     * {@return the test of the whole curve} For two variables it rejects only if both null hypotheses of a
     * {@link RobustTest} are rejected.
     */
    public CurveTest test() {
        Tests all = tests.get();
        return all.spectral() == null ? all.shuffled() : all.shuffled().and(all.spectral());
    }

    /**
     * Returns the pointwise envelope of a curve under the null hypothesis, at the level set by
     * {@link Inference#alpha(double)}.
     *
     * @param curve the form of the function
     * @return the envelope, or empty if the values were shuffled fewer than two times
     */
    public Optional<Envelope> envelope(Curve curve) {
        Objects.requireNonNull(curve, "curve");
        return draws(curve).map(draws -> {
            int rank = Math.max(1, (int) (inference.alpha() / 2 * (draws.count() + 1) + 1e-9));
            return new Envelope(draws.lowest(rank), draws.highest(rank), 1 - 2.0 * rank / (draws.count() + 1));
        });
    }

    /**
     * Measures how well the rule-of-thumb {@linkplain CorrelogramSummary#band() band} of ±1.96 / n holds random curves.
     *
     * @param curve the form of the function
     * @return the share of the draws that lie inside the band, at the radius where that share is least; NaN under a
     *     variable total, or if there is no {@linkplain #envelope envelope}
     */
    public double bandLevel(Curve curve) {
        Objects.requireNonNull(curve, "curve");
        return Double.isNaN(band())
                ? Double.NaN
                : draws(curve).map(draws -> draws.shareWithin(band())).orElse(Double.NaN);
    }

    /**
     * {@return the p-values of the whole curve, and power laws fitted over an automatic range} That range is the
     * longest run of five or more radii on which log pairs against log radius has an R² of at least 0.995; if there is
     * none, it is every positive radius with pairs.
     */
    public CorrelogramSummary summary() {
        return summary(ScalingRange.suggest(rings.radii(), pairs));
    }

    /**
     * Returns the p-values of the whole curve, and power laws fitted over a given range of distances.
     *
     * @param from the least radius to include
     * @param to the greatest radius to include
     * @return the summary
     * @throws InputException if the range holds fewer than two radii
     */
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
