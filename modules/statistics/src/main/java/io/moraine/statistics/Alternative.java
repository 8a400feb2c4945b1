package io.moraine.statistics;

/**
 * The alternative hypothesis: which departures from the null hypothesis count as evidence.
 *
 * <p>With M permutations, the p-value of one tail is (r + 1) / (M + 1), where r draws are at least as extreme as the
 * observed statistic. A draw that ties with it counts in both tails.
 *
 * @see Inference#alternative(Alternative)
 */
public enum Alternative {
    /** A departure in either direction. The p-value is twice that of the smaller tail, and at most 1. */
    TWO_SIDED,
    /** More positive association than expected. For Geary's C, that is a smaller value. */
    GREATER,
    /** More negative association than expected. For Geary's C, that is a larger value. */
    LESS,
    /** The smaller tail, not doubled, as GeoDa and PySAL print it. It rejects twice as often as its nominal level. */
    FOLDED,
    /**
     * A departure in either direction, counting the draws that are at least as far from the expectation as the observed
     * statistic. The analytic p-value is that of {@link #TWO_SIDED}.
     */
    ABSOLUTE;

    /**
     * Returns the smallest p-value that a permutation test can give under this alternative.
     *
     * @param permutations the number of permutations M, or 0 for an analytic test
     * @return 2 / (M + 1) for {@link #TWO_SIDED} and 1 / (M + 1) for the others; 0 for an analytic test
     */
    public double smallestP(int permutations) {
        return permutations == 0 ? 0 : PValues.counted(0, 0, permutations, this);
    }

    /**
     * {@return the number of tails that share the significance level} It is 2 for {@link #TWO_SIDED} and
     * {@link #ABSOLUTE}, and 1 for the others.
     */
    public int tails() {
        return this == TWO_SIDED || this == ABSOLUTE ? 2 : 1;
    }
}
