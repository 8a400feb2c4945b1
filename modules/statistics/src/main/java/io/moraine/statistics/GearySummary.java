package io.moraine.statistics;

/**
 * The global results of {@link Geary} or {@link JointGeary}.
 *
 * @param gearyC Geary's C under the chosen standard deviation, as are its moments
 * @param expected the expectation of C: 1 under the sample deviation, and n / (n − 1) under the population's
 * @param varianceNormal the variance of C if the values are independent and normal; NaN for {@link JointGeary}
 * @param varianceRandom the variance of C under randomisation
 * @param z the z-score under randomisation, which is positive when neighbours are alike, as in spdep
 * @param p the analytic p-value, from {@code z} and the normal distribution, even if permutations were run; the same as
 *     {@link #pAnalytic()}
 * @param pPermutation the permutation p-value; NaN if the test was not permuted
 * @param gearyCPopulation C under the population deviation, the C* of Chen (2013)
 * @param threshold the value that Chen (2013) reads as no autocorrelation: 1 under the population deviation, and (n −
 *     1) / n under the sample's
 */
public record GearySummary(
        double gearyC,
        double expected,
        double varianceNormal,
        double varianceRandom,
        double z,
        double p,
        double pPermutation,
        double gearyCPopulation,
        double threshold) {
    /**
     * {@return the analytic p-value, the same as {@link #pAnalytic()}} Unlike {@link GlobalTest#p()}, it is never the
     * permutation p-value.
     */
    @Override
    public double p() {
        return p;
    }

    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
