package io.moraine.statistics;

/**
 * Lee's L.
 *
 * @param expected when the pairs (x, y) lie at random, as are {@code varianceExact}, {@code pPermutation} and
 *     {@code pPairs}. That test rejects wherever each variable has a pattern, even an unrelated one
 * @param variance as spdep gives it, with {@code z} and {@code p}. It is too large unless x and y are proportional
 * @param smoothingX Lee's spatial smoothing scalar, which is L of x with itself
 * @param pSpectral against x and y being unrelated, each with its own spatial pattern
 * @param pRobust the larger of that and {@code pPairs}, which the finding follows
 */
public record LeeSummary(
        double leeL,
        double expected,
        double variance,
        double z,
        double p,
        double pPermutation,
        double varianceExact,
        double pearson,
        double smoothingX,
        double smoothingY,
        double pSpectral,
        double pPairs,
        double pRobust) {
    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
