package io.moraine.statistics;

import io.moraine.statistics.internal.NullDistribution;
import io.moraine.statistics.internal.TailLimits;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The test of one global statistic against its distribution under one null hypothesis.
 *
 * <p>{@link #pAnalytic()} comes from the z-score, {@link #pPermutation()} from random draws, and {@link #p()} prefers
 * the latter. If the statistic is undefined or cannot vary, z and all p-values are NaN.
 */
public final class GlobalTest implements Evidence {
    static final GlobalTest UNDEFINED =
            of(new NullDistribution(Double.NaN, Double.NaN, Double.NaN, 0, new double[0], 0), Alternative.TWO_SIDED);

    /** What the test found, whatever unit the statistic is shown in. */
    private record Outcome(double z, double pNormal, double pPermutation, int side, double smallest) {}

    private final NullDistribution distribution;
    private final Outcome outcome;

    private GlobalTest(NullDistribution distribution, Outcome outcome) {
        this.distribution = distribution;
        this.outcome = outcome;
    }

    static GlobalTest of(NullDistribution distribution, Alternative alternative) {
        var limits = TailLimits.of(
                distribution.observed(),
                distribution.expected(),
                distribution.tolerance(),
                alternative == Alternative.ABSOLUTE);
        int above = 0;
        int below = 0;
        for (double draw : distribution.draws()) {
            above += draw >= limits.upper() ? 1 : 0;
            below += draw <= limits.lower() ? 1 : 0;
        }
        return counted(distribution, above, below, distribution.draws().length, alternative);
    }

    /** Builds the test from the number of the {@code count} draws that fell in each tail. */
    static GlobalTest counted(NullDistribution distribution, int above, int below, int count, Alternative alternative) {
        double z = WeightSums.zScore(distribution.observed(), distribution.expected(), distribution.variance());
        if (Double.isNaN(z)) {
            return new GlobalTest(
                    new NullDistribution(
                            distribution.observed(),
                            distribution.expected(),
                            distribution.variance(),
                            0,
                            new double[0],
                            0),
                    new Outcome(z, Double.NaN, Double.NaN, 0, 0));
        }
        double pPermutation = count == 0 ? Double.NaN : PValues.counted(above, below, count, alternative);
        int side = PValues.side(above, below, z, alternative);
        return new GlobalTest(
                distribution,
                new Outcome(z, PValues.normal(z, alternative), pPermutation, side, alternative.smallestP(count)));
    }

    /**
     * The test against an even mixture of two distributions with the same mean.
     *
     * @param floor a bound on the p-value that more draws would not lower
     */
    static GlobalTest pooled(NullDistribution one, NullDistribution other, double floor, Alternative alternative) {
        var mixture = new NullDistribution(
                one.observed(),
                one.expected(),
                (one.variance() + other.variance()) / 2,
                Math.max(one.skewness(), other.skewness()),
                Vectors.concatenated(new double[][] {one.draws(), other.draws()}),
                Math.max(one.tolerance(), other.tolerance()));
        Outcome both = of(mixture, alternative).outcome;
        // The two share their random numbers, so they count as one set of draws, not as twice as many.
        double pPermutation =
                (of(one, alternative).pPermutation() + of(other, alternative).pPermutation()) / 2;
        double smallest = Math.max(floor, alternative.smallestP(one.draws().length));
        return new GlobalTest(mixture, new Outcome(both.z(), both.pNormal(), pPermutation, both.side(), smallest));
    }

    /** The same test of the index {@code centre + factor × (statistic − expected)}. */
    GlobalTest ofIndex(double centre, double factor) {
        DoubleUnaryOperator index = statistic -> centre + factor * (statistic - expected());
        return new GlobalTest(
                new NullDistribution(
                        index.applyAsDouble(observed()),
                        centre,
                        factor * variance() * factor,
                        distribution.skewness(),
                        Arrays.stream(draws()).map(index).toArray(),
                        0),
                outcome);
    }

    double skewness() {
        return distribution.skewness();
    }

    /** {@return the value of the statistic on the data} */
    public double observed() {
        return distribution.observed();
    }

    /** {@return the mean of the statistic under the null hypothesis} */
    public double expected() {
        return distribution.expected();
    }

    /**
     * {@return the variance of the statistic under the null hypothesis} It comes from a formula, not from the draws,
     * except in {@link SpatialMarkov#test()}.
     */
    public double variance() {
        return distribution.variance();
    }

    /**
     * {@return the statistic under each permutation} The array is empty if there were none, or if they were not kept.
     */
    public double[] draws() {
        return distribution.draws().clone();
    }

    /**
     * {@return the distance of the statistic from its expectation, in standard deviations} It is positive for more
     * association than expected, which for Geary's C is a smaller value.
     */
    public double z() {
        return outcome.z();
    }

    /** {@return the p-value from {@link #z()} and the normal distribution, the same as {@link #pAnalytic()}} */
    public double pNormal() {
        return outcome.pNormal();
    }

    /** {@return the p-value from {@link #z()} and the normal distribution, whether or not permutations were run} */
    @Override
    public double pAnalytic() {
        return pNormal();
    }

    /** {@return the p-value from the draws, or NaN if the test {@linkplain #isAnalytic() is analytic}} */
    @Override
    public double pPermutation() {
        return outcome.pPermutation();
    }

    /**
     * {@return whether there is no permutation p-value} That is so if no permutations were asked for, if they were left
     * out as too costly, or if the statistic cannot vary.
     */
    public boolean isAnalytic() {
        return Double.isNaN(pPermutation());
    }

    /** {@return {@link #pPermutation()} if there were permutations, and {@link #pAnalytic()} otherwise} */
    @Override
    public double p() {
        return isAnalytic() ? pNormal() : pPermutation();
    }

    @Override
    public int side() {
        return outcome.side();
    }

    @Override
    public double smallest() {
        return outcome.smallest();
    }

    @Override
    public Optional<Approximation> approximation() {
        return isAnalytic() && !Double.isNaN(z())
                ? Optional.of(new Approximation(z(), distribution.skewness(), 1))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return "GlobalTest[observed=" + Formatting.number(observed()) + ", expected=" + Formatting.number(expected())
                + ", z=" + Formatting.number(z()) + ", pAnalytic=" + Formatting.number(pAnalytic()) + ", pPermutation="
                + Formatting.number(pPermutation()) + "]";
    }
}
