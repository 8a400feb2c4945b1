package io.moraine.statistics;

/**
 * The overall results of {@link Transitions}.
 *
 * @param periods the number of periods
 * @param moves the number of moves from one period to the next, including those that stay in their quadrant
 * @param cohesion the share of moves in which a feature and its neighbours both stay, or cross the mean in the same
 *     direction
 * @param flux the share of moves in which either the feature or its neighbours cross the mean, but not both
 * @param mobility the probability of leaving a quadrant, averaged over the quadrants from which any move starts
 * @param likelihoodRatio how far the {@link SpatialMarkov} tables are from their pooled table
 * @param pMarkov the permutation p-value of {@code likelihoodRatio}; NaN without permutations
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
