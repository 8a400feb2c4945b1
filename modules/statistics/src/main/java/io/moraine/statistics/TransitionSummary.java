package io.moraine.statistics;

/**
 * The moves between the quadrants of successive periods.
 *
 * @param cohesion the share in which a feature and its neighbours stay, or cross the mean together
 * @param flux the share in which only one of the two crosses
 * @param mobility the chance of leaving a quadrant, averaged over those that any move starts from
 * @param likelihoodRatio how far the {@link SpatialMarkov} tables are from their pooled one
 * @param pMarkov the permutation p-value of that
 */
public record TransitionSummary(
        int periods,
        long moves,
        double cohesion,
        double flux,
        double mobility,
        double likelihoodRatio,
        double pMarkov) {
    /**
     * {@return NaN} The likelihood ratio does not follow its usual χ² distribution, so no analytic p-value is reported.
     */
    public double pAnalytic() {
        return Double.NaN;
    }

    /** {@return the permutation p-value of the likelihood ratio} It equals {@link #pMarkov()}. */
    public double pPermutation() {
        return pMarkov;
    }
}
