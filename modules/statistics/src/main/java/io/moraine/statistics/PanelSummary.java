package io.moraine.statistics;

/**
 * The space-time cross-correlation index of Fitriani and others.
 *
 * @param sci xᵀVy
 * @param sciReverse yᵀVx, which differs only if the spatial weights are not symmetric
 * @param periods the number of periods
 * @param allometricExponent the log-log slope of the periods' R² of y on x against their R² of x on y
 * @param pSpectral against x and y being unrelated, each with its own spatial pattern
 * @param pPairs against the pairs (x, y) lying at random; NaN if V has no spatial part
 * @param pRobust the larger of those two, which the finding follows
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
    /** A summary without the robust tests. */
    public PanelSummary(double sci, double sciReverse, int periods, Fit xOnY, Fit yOnX, double allometricExponent) {
        this(sci, sciReverse, periods, xOnY, yOnX, allometricExponent, Double.NaN, Double.NaN, Double.NaN);
    }

    /**
     * The regression of one variable's lag on the other variable, and the test that shuffles the latter, which assumes
     * that it has no spatial pattern and no relation to the former in place.
     */
    public record Fit(double r2, double pPermutation) {}
}
