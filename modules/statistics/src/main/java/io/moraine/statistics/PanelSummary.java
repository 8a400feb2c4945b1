package io.moraine.statistics;

/**
 * The space-time cross-correlation index of Fitriani and others.
 *
 * @param sci xᵀVy
 * @param sciReverse yᵀVx, which differs only if the spatial weights are not symmetric
 * @param periods the number of periods
 * @param allometricExponent the log-log slope of the periods' R² of y on x against their R² of x on y
 */
public record PanelSummary(double sci, double sciReverse, int periods, Fit xOnY, Fit yOnX, double allometricExponent) {
    /** The regression of one variable's lag on the other variable, and the test that shuffles the latter. */
    public record Fit(double r2, double pPermutation) {}
}
