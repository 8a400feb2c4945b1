package io.moraine.statistics;

/**
 * The type of a move between {@linkplain Quadrant quadrants} (Rey 2001), by whether the feature, its neighbours or both
 * cross the mean.
 *
 * @see Quadrant#to(Quadrant)
 */
public enum Move {
    /** Neither the feature nor its neighbours cross the mean (type 0). */
    NONE,
    /** The feature crosses the mean, and its neighbours do not (type I). */
    FEATURE_ALONE,
    /** The neighbours cross the mean, and the feature does not (type II). */
    NEIGHBOURS_ALONE,
    /** Both cross the mean in the same direction, between high-high and low-low (type IIIA). */
    TOGETHER,
    /** Both cross the mean in opposite directions, between high-low and low-high (type IIIB). */
    OPPOSED
}
