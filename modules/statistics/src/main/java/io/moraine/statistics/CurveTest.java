package io.moraine.statistics;

import io.moraine.statistics.internal.RingNullDistribution;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One two-sided test of a whole {@link Correlogram}, by its most extreme departure from the null hypothesis.
 *
 * <p>With permutations, departures are ranked among the draws, over every ring and every cumulative band from distance
 * 0, since thin rings that each show little can show much together. Without them, the test takes the largest z-score of
 * the rings, which are nearly independent, with Šidák's correction.
 *
 * @see Correlogram#test()
 */
public final class CurveTest implements Evidence {

    private static final double TIE = 1e-12;

    /**
     * How far the curve is from its expectation at each radius. For two variables, each element is the weaker result
     * under the two null hypotheses, with z = 0 and p = 1 if they point in opposite directions. The arrays belong to
     * the test and are not copies, so do not change them.
     *
     * @param z the departure in standard deviations, which are taken from the draws if there are any; NaN where the sum
     *     cannot vary
     * @param p the p-value, adjusted for all the distances tested; NaN where z is
     */
    public record Departures(double[] z, double[] p) {
        /** What holds under both null hypotheses: the smaller departure, or none if they point opposite ways. */
        Departures and(Departures other) {
            return new Departures(
                    Vectors.of(
                            z.length,
                            k -> Math.max(0, Math.min(z[k], other.z[k])) + Math.min(0, Math.max(z[k], other.z[k]))),
                    Vectors.of(z.length, k -> z[k] * other.z[k] < 0 ? 1 : Math.max(p[k], other.p[k])));
        }

        @Override
        public String toString() {
            return "Departures[z=" + Arrays.toString(z) + ", p=" + Arrays.toString(p) + "]";
        }
    }

    private final double p;
    private final double pAnalytic;
    private final double pPermutation;
    private final Departures rings;
    private final Departures bands;
    private final double smallest;
    private final @Nullable Approximation approximation;

    private CurveTest(
            double p,
            double pAnalytic,
            double pPermutation,
            Departures rings,
            Departures bands,
            double smallest,
            @Nullable Approximation approximation) {
        this.p = p;
        this.pAnalytic = pAnalytic;
        this.pPermutation = pPermutation;
        this.rings = rings;
        this.bands = bands;
        this.smallest = smallest;
        this.approximation = approximation;
    }

    /** Tests the observed ring sums. A sum whose standard deviation is below {@code noise} is taken to be constant. */
    static CurveTest of(double[] observed, RingNullDistribution distribution, double noise) {
        return distribution.draws().length == 0
                ? analytic(observed, distribution, noise)
                : counted(observed, distribution, noise);
    }

    private static CurveTest analytic(double[] observed, RingNullDistribution distribution, double noise) {
        int count = observed.length;
        double[] z = Vectors.of(
                count,
                k -> distribution.variance()[k] > noise * noise
                        ? WeightSums.zScore(
                                observed[k],
                                distribution.expected()[k],
                                distribution.variance()[k])
                        : Double.NaN);
        int tests = PValues.tests(z);
        DoubleUnaryOperator adjusted =
                score -> -Math.expm1(tests * Math.log1p(-PValues.normal(score, Alternative.TWO_SIDED)));
        double largest = largest(z);
        double[] untested = Vectors.of(count, k -> Double.NaN);
        double p = adjusted.applyAsDouble(largest);
        return new CurveTest(
                p,
                p,
                Double.NaN,
                new Departures(z, Arrays.stream(z).map(adjusted).toArray()),
                new Departures(untested, untested),
                distribution.smallest(),
                new Approximation(largest, distribution.skewness(), tests));
    }

    private static CurveTest counted(double[] observed, RingNullDistribution distribution, double noise) {
        int count = observed.length;
        // The observed curve is ranked and scaled with the rest, so that it is exchangeable with the draws and the
        // level is exact.
        List<double[]> curves = Stream.concat(Stream.of(observed), Arrays.stream(distribution.draws()))
                .map(sums -> departures(sums, distribution.expected()))
                .toList();
        double[] z = new double[2 * count];
        double[] scores = new double[2 * count];
        double[] extremes = Vectors.of(curves.size(), m -> Double.NEGATIVE_INFINITY);
        for (int k = 0; k < 2 * count; k++) {
            int column = k;
            double[] values = Vectors.of(curves.size(), m -> curves.get(m)[column]);
            double spread = Math.sqrt(Vectors.dot(values, values) / values.length);
            z[k] = spread > noise ? values[0] / spread : Double.NaN;
            scores[k] = Double.NaN;
            if (spread > noise) {
                double[] each = extremity(Vectors.of(values.length, m -> Math.abs(values[m]) / spread));
                scores[k] = each[0];
                Arrays.setAll(extremes, m -> Math.max(extremes[m], each[m]));
            }
        }
        double[] p = Arrays.stream(scores)
                .map(score -> Double.isNaN(score)
                        ? score
                        : Arrays.stream(extremes)
                                        .filter(extreme -> extreme >= score - TIE)
                                        .count()
                                / (double) extremes.length)
                .toArray();
        double pCurve = Arrays.stream(p).filter(Double::isFinite).min().orElse(Double.NaN);
        return new CurveTest(
                pCurve,
                analytic(observed, distribution, noise).p,
                pCurve,
                new Departures(Arrays.copyOf(z, count), Arrays.copyOf(p, count)),
                new Departures(Arrays.copyOfRange(z, count, 2 * count), Arrays.copyOfRange(p, count, 2 * count)),
                Math.max(distribution.smallest(), 1.0 / extremes.length),
                null);
    }

    /**
     * Scores how extreme each absolute departure is: minus the number that are at least as large, plus a fraction that
     * grows with its size. Ranks make distances with light and heavy tails comparable, and the fraction breaks the ties
     * among the many curves that rank first at some distance.
     */
    private static double[] extremity(double[] sizes) {
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        return Vectors.of(
                sizes.length,
                m -> Vectors.countBelow(sorted, sizes[m] - TIE) - sizes.length + sizes[m] / (1 + sizes[m]));
    }

    /** Returns the sum minus its expectation for each ring, followed by the same for each cumulative band. */
    private static double[] departures(double[] sums, double[] expected) {
        int count = expected.length;
        double[] both = new double[2 * count];
        for (int k = 0; k < count; k++) {
            both[k] = sums[k] - expected[k];
            both[count + k] = both[k] + (k == 0 ? 0 : both[count + k - 1]);
        }
        return both;
    }

    private static double largest(double[] z) {
        return Arrays.stream(z)
                .filter(score -> !Double.isNaN(score))
                .map(Math::abs)
                .max()
                .orElse(Double.NaN);
    }

    /** The test that rejects only if both do. Where both are analytic, this one must be the more skewed. */
    CurveTest and(CurveTest other) {
        return new CurveTest(
                Math.max(p, other.p),
                Math.max(pAnalytic, other.pAnalytic),
                Math.max(pPermutation, other.pPermutation),
                rings.and(other.rings),
                bands.and(other.bands),
                Math.max(smallest, other.smallest),
                approximation == null ? other.approximation : approximation);
    }

    /** {@return the departure of each ring by itself} */
    public Departures rings() {
        return rings;
    }

    /** {@return the departure of all pairs within each radius} Its elements are NaN if the values were not shuffled. */
    public Departures bands() {
        return bands;
    }

    /**
     * {@return the p-value of the whole curve, from draws if there were any and analytic otherwise} For two variables
     * it is the larger of two p-values, of which one may be analytic and the other not.
     */
    @Override
    public double p() {
        return p;
    }

    /**
     * {@return the p-value from the largest z-score of the rings, with Šidák's correction, whether or not permutations
     * were run} For two variables it is the larger of those under the two null hypotheses.
     */
    @Override
    public double pAnalytic() {
        return pAnalytic;
    }

    /**
     * {@return the p-value from the rank of the curve among the draws, or NaN if the values were not shuffled} For two
     * variables it is the larger of those under the two null hypotheses.
     */
    @Override
    public double pPermutation() {
        return pPermutation;
    }

    @Override
    public double smallest() {
        return smallest;
    }

    @Override
    public Optional<Approximation> approximation() {
        return Optional.ofNullable(approximation);
    }

    /** {@return 1, since a whole curve has no single direction} */
    @Override
    public int side() {
        return 1;
    }

    @Override
    public String toString() {
        return "CurveTest[rings=" + rings.z().length + ", p=" + Formatting.number(p) + ", pAnalytic="
                + Formatting.number(pAnalytic()) + ", pPermutation=" + Formatting.number(pPermutation()) + "]";
    }
}
