package io.moraine.statistics;

/**
 * Global Geary's C.
 *
 * @param z under randomisation, and positive when neighbours are alike, as in spdep
 * @param threshold where Chen (2013) places "no autocorrelation": 1 for a population, (n − 1) / n for a sample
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
    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
