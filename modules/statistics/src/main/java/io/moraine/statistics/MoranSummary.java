package io.moraine.statistics;

/**
 * Global Moran's I, with the related quantities of Chen (2013).
 *
 * @param moranI the index, under the chosen standard deviation, as are its moments and {@code omega}
 * @param z the z-score under randomisation, which {@code p} is based on
 * @param gearyC the classical (sample) Geary's C
 * @param omega the weighted mean of the squared standardised values; Geary's C is this minus I
 * @param residualSumOfSquares S_f, of the Moran scatterplot about its trend line
 * @param standardError s_f, the root of S_f / n
 * @param psi the sample form of {@code omega}
 * @param gearyThreshold (n − 1) / n, where Chen places "no autocorrelation" for the sample C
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
    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
