package io.moraine.statistics.internal;

import io.moraine.statistics.Alternative;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * One two-sided test of a whole correlogram, by its largest standardised departure from chance.
 *
 * <p>With draws, that is taken over every ring and every band from distance 0, since thin rings that each show little
 * can show much together. Without draws, it is taken over the rings, which are nearly independent, with Šidák's
 * correction.
 *
 * @param rings the test of each ring, and {@code bands} that of all pairs within each radius
 */
public record CurveTest(
        @Override double p,
        Departures rings,
        Departures bands,
        @Override double smallest,
        @Override Optional<Approximation> approximation)
        implements Evidence {

    /**
     * @param z NaN where a sum cannot vary
     * @param p adjusted for all the distances tested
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
    }

    /** A sum whose deviation is less than {@code noise} cannot vary. */
    static CurveTest of(double[] observed, RingChance chance, double noise) {
        return chance.draws().length == 0 ? analytic(observed, chance, noise) : counted(observed, chance, noise);
    }

    private static CurveTest analytic(double[] observed, RingChance chance, double noise) {
        int count = observed.length;
        double[] z = Vectors.of(
                count,
                k -> chance.variance()[k] > noise * noise
                        ? PValues.score(observed[k], chance.expected()[k], chance.variance()[k])
                        : Double.NaN);
        int tests = PValues.tests(z);
        DoubleUnaryOperator adjusted =
                score -> -Math.expm1(tests * Math.log1p(-PValues.normal(score, Alternative.TWO_SIDED)));
        double largest = largest(z);
        double[] untested = Vectors.of(count, k -> Double.NaN);
        return new CurveTest(
                adjusted.applyAsDouble(largest),
                new Departures(z, Arrays.stream(z).map(adjusted).toArray()),
                new Departures(untested, untested),
                chance.smallest(),
                Optional.of(new Approximation(largest, chance.skewness(), tests)));
    }

    private static CurveTest counted(double[] observed, RingChance chance, double noise) {
        int count = observed.length;
        // The observed curve helps to set the scale, so that it is exchangeable with the draws and the level is exact.
        List<double[]> curves = Stream.concat(Stream.of(observed), Arrays.stream(chance.draws()))
                .map(sums -> departures(sums, chance.expected()))
                .toList();
        double[] squares = new double[2 * count];
        curves.forEach(curve -> Vectors.addScaled(squares, 1.0 / curves.size(), Vectors.times(curve, curve)));
        double[] scale =
                Vectors.of(2 * count, k -> squares[k] > noise * noise ? 1 / Math.sqrt(squares[k]) : Double.NaN);
        double[] extremes = curves.stream()
                .mapToDouble(curve -> largest(Vectors.times(curve, scale)))
                .toArray();
        DoubleUnaryOperator adjusted = score -> Double.isNaN(score)
                ? Double.NaN
                : Arrays.stream(extremes)
                                .filter(extreme -> extreme >= Math.abs(score) * (1 - 1e-12))
                                .count()
                        / (double) extremes.length;
        double[] z = Vectors.times(curves.get(0), scale);
        double[] p = Arrays.stream(z).map(adjusted).toArray();
        return new CurveTest(
                adjusted.applyAsDouble(extremes[0]),
                new Departures(Arrays.copyOf(z, count), Arrays.copyOf(p, count)),
                new Departures(Arrays.copyOfRange(z, count, 2 * count), Arrays.copyOfRange(p, count, 2 * count)),
                Math.max(chance.smallest(), 1.0 / extremes.length),
                Optional.empty());
    }

    /** Of each ring, then of each band. */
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

    /** The test that rejects only if both do. */
    public CurveTest and(CurveTest other) {
        return new CurveTest(
                Math.max(p, other.p),
                rings.and(other.rings),
                bands.and(other.bands),
                Math.max(smallest, other.smallest),
                Stream.of(approximation, other.approximation)
                        .flatMap(Optional::stream)
                        .max(Comparator.comparingDouble(Approximation::skewness)));
    }

    /** The whole curve has no one direction. */
    @Override
    public int side() {
        return 1;
    }
}
