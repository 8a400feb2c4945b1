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
    /** Draws at least as large in absolute value. Geary and Getis statistics are measured from their expectation. */
    ABSOLUTE
}
