package io.moraine.statistics;

/**
 * The global results of a {@link PanelCorrelation}. The last three p-values come from draws if there were any, and are
 * analytic otherwise; {@link PanelCorrelation#test()} gives the two kinds apart.
 *
 * @param sci the space-time cross-correlation index xᵀVy
 * @param sciReverse yᵀVx, which differs from {@code sci} only if the spatial weights are not symmetric
 * @param periods the number of periods
 * @param xOnY the regression of the lag of y on x, and the test that shuffles x
 * @param yOnX the regression of the lag of x on y, and the test that shuffles y
 * @param allometricExponent the slope of log {@link PanelCorrelation.Period#r2YX() r2YX} on log
 *     {@link PanelCorrelation.Period#r2XY() r2XY} over the periods; NaN for a single period
 * @param pSpectral the p-value against x and y being unrelated, each with its own spatial pattern
 * @param pPairs the p-value against the pairs (x, y) lying at random; NaN if the dependence is not spatial
 * @param pRobust the larger of {@code pSpectral} and {@code pPairs}, or the former if the dependence is not spatial;
 *     the p-value to rely on
 */
public record PanelSummary(
        double sci,
        double sciReverse,
        int periods,
        Fit xOnY,
        Fit yOnX,
        double allometricExponent,
        double pSpectral,
        double pPairs,
        double pRobust) {
    /**
     * Creates a summary in which {@code pSpectral}, {@code pPairs} and {@code pRobust} are NaN.
     *
     * @param sci the space-time cross-correlation index xᵀVy
     * @param sciReverse yᵀVx, which differs from {@code sci} only if the spatial weights are not symmetric
     * @param periods the number of periods
     * @param xOnY the regression of the lag of y on x, and the test that shuffles x
     * @param yOnX the regression of the lag of x on y, and the test that shuffles y
     * @param allometricExponent the slope of log {@link PanelCorrelation.Period#r2YX() r2YX} on log
     *     {@link PanelCorrelation.Period#r2XY() r2XY} over the periods; NaN for a single period
     */
    public PanelSummary(double sci, double sciReverse, int periods, Fit xOnY, Fit yOnX, double allometricExponent) {
        this(sci, sciReverse, periods, xOnY, yOnX, allometricExponent, Double.NaN, Double.NaN, Double.NaN);
    }

    /**
     * The regression of the other variable's lag on one variable, with the test of Fitriani and others. That test
     * shuffles the one variable, and so assumes that it has no spatial pattern and no relation to the other at the same
     * unit. It has no analytic form.
     *
     * @param r2 the uncentred R² of the regression through the origin
     * @param pPermutation the permutation p-value; NaN if the test was not permuted
     */
    public record Fit(double r2, double pPermutation) {}
}
