package io.moraine.statistics;

/**
 * What a correlogram shows beyond its table (Chen 2021).
 *
 * @param band 1.96 / n, the paper's rule of thumb for an autocorrelation that differs from zero
 */
public record CorrelogramSummary(double band, Scaling scaling) {
    /**
     * Log-log slopes against distance between {@code from} and {@code to}.
     *
     * @param dimension the slope of the number of pairs: the correlation dimension
     * @param r2 how straight that line is
     */
    public record Scaling(
            double dimension, double gearyExponent, double getisExponent, double from, double to, double r2) {}
}
