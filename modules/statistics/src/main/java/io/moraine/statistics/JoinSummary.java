package io.moraine.statistics;

/**
 * The joins that the finding of a join count is about: those within the chosen class, or else those within any class.
 *
 * @param classes how many there are
 */
public record JoinSummary(
        int classes, double joins, double expected, double variance, double z, double p, double pPermutation) {
    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
