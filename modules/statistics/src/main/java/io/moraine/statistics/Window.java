package io.moraine.statistics;

/** What a bin of {@link EmergingHotSpots} is high or low against. */
public enum Window {
    /** The other places of its period. */
    PERIOD,
    /** All places in all periods. Steady growth then makes every place cold early and hot late. */
    ALL
}
