package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.Alternative;
import java.util.Optional;

/**
 * A statistic against its distribution under one null hypothesis. If the statistic is undefined or cannot vary, z and
 * the p-values are NaN.
 *
 * @param draws the statistic under each permutation; empty if there were none
 * @param z positive for more association than expected
 * @param skewness an estimate of the size of the distribution's skewness
 */
public record GlobalTest(
        double observed,
        double expected,
        double variance,
        double[] draws,
        double z,
        double pNormal,
        double pPermutation,
        @Override int side,
        @Override double smallest,
        double skewness)
        implements Evidence {

    static final GlobalTest UNDEFINED = untested(Double.NaN, Double.NaN, Double.NaN);

    /** The exact moments of a statistic under the null hypothesis, and an estimate of its skewness. */
    record Moments(double expected, double variance, double skewness) {}

    private static GlobalTest untested(double observed, double expected, double variance) {
        return new GlobalTest(observed, expected, variance, new double[0], Double.NaN, Double.NaN, Double.NaN, 0, 0, 0);
    }

    /** Larger values must mean more association. A draw within {@code tolerance} of the observed value is a tie. */
    static GlobalTest of(double observed, Moments moments, double[] draws, double tolerance, Alternative alternative) {
        double z = PValues.score(observed, moments.expected(), moments.variance());
        if (Double.isNaN(z)) {
            return untested(observed, moments.expected(), moments.variance());
        }
        double upper = PValues.upperLimit(observed, moments.expected(), tolerance, alternative);
        double lower = PValues.lowerLimit(observed, moments.expected(), tolerance, alternative);
        int above = 0;
        int below = 0;
        for (double draw : draws) {
            above += draw >= upper ? 1 : 0;
            below += draw <= lower ? 1 : 0;
        }
        return new GlobalTest(
                observed,
                moments.expected(),
                moments.variance(),
                draws,
                z,
                PValues.normal(z, alternative),
                draws.length == 0 ? Double.NaN : PValues.counted(above, below, draws.length, alternative),
                PValues.side(above, below, z, alternative),
                PValues.smallest(draws.length, alternative),
                moments.skewness());
    }

    /** A test from a normal approximation alone. */
    static GlobalTest analytic(double observed, Moments moments, Alternative alternative) {
        return of(observed, moments, new double[0], 0, alternative);
    }

    /** The same test of the index {@code centre + factor × (statistic − expected)}. */
    GlobalTest ofIndex(double centre, double factor) {
        return new GlobalTest(
                centre + factor * (observed - expected),
                centre,
                factor * variance * factor,
                Vectors.of(draws.length, m -> centre + factor * (draws[m] - expected)),
                z,
                pNormal,
                pPermutation,
                side,
                smallest,
                skewness);
    }

    /** The same test, where something besides the number of draws keeps the p-value from falling lower. */
    GlobalTest withSmallest(double p) {
        return new GlobalTest(
                observed, expected, variance, draws, z, pNormal, pPermutation, side, Math.max(smallest, p), skewness);
    }

    /** The test against an even mixture of two distributions of this statistic, which have the same mean. */
    GlobalTest pooledWith(GlobalTest other, Alternative alternative) {
        GlobalTest normal = analytic(observed, new Moments(expected, (variance + other.variance) / 2, 0), alternative);
        return new GlobalTest(
                observed,
                expected,
                normal.variance,
                Vectors.concatenated(new double[][] {draws, other.draws}),
                normal.z,
                normal.pNormal,
                (pPermutation + other.pPermutation) / 2,
                normal.side,
                (smallest + other.smallest) / 2,
                Math.max(skewness, other.skewness));
    }

    public boolean isAnalytic() {
        return draws.length == 0;
    }

    /** From the permutations if there were any. */
    @Override
    public double p() {
        return isAnalytic() ? pNormal : pPermutation;
    }

    @Override
    public Optional<Approximation> approximation() {
        return isAnalytic() && !Double.isNaN(z) ? Optional.of(new Approximation(z, skewness, 1)) : Optional.empty();
    }
}
