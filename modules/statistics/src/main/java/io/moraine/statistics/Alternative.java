package io.moraine.statistics;

/** Which departures from the null hypothesis count as evidence. */
public enum Alternative {
    /** Twice the smaller tail, at most 1. */
    TWO_SIDED,
    /** More positive association than expected. For Geary's C that is a smaller value. */
    GREATER,
    /** More negative association than expected. */
    LESS,
    /** The smaller tail, as GeoDa and PySAL print it. It rejects twice as often as its nominal level. */
    FOLDED,
    /** Draws at least as far from the expectation, in either direction. */
    ABSOLUTE;

    /** The smallest p-value that so many permutations can give; 0 for an analytic test, which has none. */
    public double smallestP(int permutations) {
        return permutations == 0 ? 0 : PValues.counted(0, 0, permutations, this);
    }

    /** The number of tails that share the significance level. */
    public int tails() {
        return this == TWO_SIDED || this == ABSOLUTE ? 2 : 1;
    }
}
