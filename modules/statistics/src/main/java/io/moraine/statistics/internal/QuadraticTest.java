package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The null distribution under randomisation of Σ wᵢⱼ(bᵢbⱼ + gᵢ + gⱼ), where b is a variable's {@link CentredValues} and
 * g a function of them.
 *
 * <p>Up to a factor and a constant, that is Moran's I if g = −mean·b, Getis's G if g = median·b, and minus Geary's C if
 * g = −b² / 2. In this form the square of an outlier is multiplied only by the centred margins of W, so it cannot swamp
 * the other values.
 */
public final class QuadraticTest {
    private QuadraticTest() {}

    /** {@code rawLag} is V times the centred values. */
    public static NullDistribution of(
            CentredValues x, DoubleUnaryOperator g, double[] rawLag, NormalizedMatrix w, PermutationSettings settings) {
        double[] b = x.values();
        int n = b.length;
        double[] margins = WeightsMargins.centred(w);
        double[] rows = PairSums.rowSumsOfProducts(b);
        Arrays.setAll(rows, i -> rows[i] + (n - 2) * g.applyAsDouble(b[i]));
        PairSums weights = WeightsMargins.pairSums(w, margins);
        PairSums values = PairSums.ofProducts(b).withRows(rows);
        double variance = weights.variance(values);
        double share = weights.marginVariance(values) / variance;
        double skewness = Math.pow(1 - share, 1.5) * Math.pow(SkewnessCheck.of(b), 2) * WeightsMargins.concentration(w)
                + (share > 0
                        ? Math.pow(share, 1.5) * SkewnessCheck.of(rows) * WeightsMargins.concentration(margins)
                        : 0);

        GlobalPermutation.Statistic statistic = (arranged, product) -> {
            double linear = 0;
            for (int i = 0; i < n; i++) {
                linear += margins[i] * g.applyAsDouble(arranged[i]);
            }
            return product + linear;
        };
        double[] draws = GlobalPermutation.quadratic(b, w, settings, statistic);
        double tolerance =
                w.s0() * x.typical() * x.resolution() + CentredValues.rounding(n) * Vectors.largestMagnitude(draws);
        double observed = statistic.of(b, Vectors.dot(w.scale(), rawLag, b));
        return new NullDistribution(observed, weights.expected(values), variance, skewness, draws, tolerance);
    }
}
