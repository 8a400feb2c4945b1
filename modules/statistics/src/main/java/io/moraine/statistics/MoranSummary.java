package io.moraine.statistics;

/**
 * The global results of {@link Moran}, with the related quantities of Chen (2013).
 *
 * @param moranI Moran's I under the chosen standard deviation, as are its moments and {@code omega}
 * @param expected the expectation of I: −1 / (n − 1) under the population deviation, and −1 / n under the sample's
 * @param varianceNormal the variance of I if the values are independent and normal
 * @param varianceRandom the variance of I under randomisation
 * @param z the z-score under randomisation
 * @param p the analytic p-value, from {@code z} and the normal distribution, even if permutations were run; the same as
 *     {@link #pAnalytic()}
 * @param pPermutation the permutation p-value; NaN if the test was not permuted
 * @param gearyC the classical Geary's C, which uses the sample deviation
 * @param omega Σ wᵢⱼ(zᵢ² + zⱼ²) / (2·S0); under the same deviation, Geary's C is this minus I
 * @param residualSumOfSquares S_f, the sum of the squared {@linkplain Moran#residuals() residuals} of the scatterplot
 * @param standardError s_f, the square root of S_f / n
 * @param moranIPopulation I under the population deviation, which is the classical form
 * @param moranISample I under the sample deviation, which is (n − 1) / n times the classical form
 * @param gearyCPopulation Geary's C under the population deviation
 * @param psi {@code omega} under the sample deviation
 * @param gearyThreshold (n − 1) / n, the value of the classical C that Chen reads as no autocorrelation
 */
public record MoranSummary(
        double moranI,
        double expected,
        double varianceNormal,
        double varianceRandom,
        double z,
        double p,
        double pPermutation,
        double gearyC,
        double omega,
        double residualSumOfSquares,
        double standardError,
        double moranIPopulation,
        double moranISample,
        double gearyCPopulation,
        double psi,
        double gearyThreshold) {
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
