package io.moraine.statistics;

/**
 * What a correlogram shows beyond its table (Chen 2021).
 *
 * @param band 1.96 / n, the paper's rule of thumb for an autocorrelation that differs from zero; NaN under a variable
 *     total, where it does not apply
 * @param pCurve the test of the whole curve, which the finding follows. For two variables it is {@code pRobust}.
 * @param pSpectral for two variables, that test against their being unrelated, each with its own spatial pattern
 * @param pPairs likewise, against the pairs (x, y) lying at random
 * @param pRobust the larger of those two
 */
public record CorrelogramSummary(
        double band, Scaling scaling, double pCurve, double pSpectral, double pPairs, double pRobust) {
    /** A summary without tests. */
    public CorrelogramSummary(double band, Scaling scaling) {
        this(band, scaling, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /**
     * Log-log slopes against distance between {@code from} and {@code to}.
     *
     * @param dimension the slope of the number of pairs: the correlation dimension
     * @param r2 how straight that line is
     */
    public record Scaling(
            double dimension, double gearyExponent, double getisExponent, double from, double to, double r2) {}
}
