package io.moraine.statistics;

/**
 * The tests and scaling exponents of a {@link Correlogram} (Chen 2021). Each p-value comes from draws if there were
 * any, and is analytic otherwise; {@link Correlogram#test()} gives the two kinds apart.
 *
 * @param band 1.96 / n, Chen's rule of thumb for a correlation that differs from zero; NaN under a variable total,
 *     where it does not apply
 * @param scaling the power laws fitted against distance
 * @param pCurve the p-value of the whole curve; for two variables it equals {@code pRobust}
 * @param pSpectral the p-value against x and y being unrelated, each with its own spatial pattern; NaN for one variable
 * @param pPairs the p-value against the pairs (x, y) lying at random; NaN for one variable
 * @param pRobust the larger of {@code pSpectral} and {@code pPairs}; NaN for one variable
 */
public record CorrelogramSummary(
        double band, Scaling scaling, double pCurve, double pSpectral, double pPairs, double pRobust) {
    /**
     * Creates a summary whose p-values are all NaN.
     *
     * @param band 1.96 / n, Chen's rule of thumb for a correlation that differs from zero; NaN under a variable total,
     *     where it does not apply
     * @param scaling the power laws fitted against distance
     */
    public CorrelogramSummary(double band, Scaling scaling) {
        this(band, scaling, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /**
     * The slopes of least-squares lines on log-log axes against the radius. A slope is NaN if fewer than two points are
     * positive.
     *
     * @param dimension the slope of the number of pairs, which is the correlation dimension
     * @param gearyExponent the slope of Geary's function
     * @param getisExponent the slope of Getis's function
     * @param from the first radius of the fit
     * @param to the last radius of the fit
     * @param r2 the R² of the line of the number of pairs
     */
    public record Scaling(
            double dimension, double gearyExponent, double getisExponent, double from, double to, double r2) {}
}
