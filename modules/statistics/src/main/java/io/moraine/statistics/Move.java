package io.moraine.statistics;

/** Who crosses the mean in a move between {@linkplain Quadrant quadrants}: the types of Rey (2001). */
public enum Move {
    /** Type 0. */
    NONE,
    /** Type I. */
    FEATURE_ALONE,
    /** Type II. */
    NEIGHBOURS_ALONE,
    /** Type IIIA, between H-H and L-L. */
    TOGETHER,
    /** Type IIIB, between H-L and L-H. */
    OPPOSED
}
