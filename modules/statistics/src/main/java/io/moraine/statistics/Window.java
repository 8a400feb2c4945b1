package io.moraine.statistics;

/** What a bin of {@link EmergingHotSpots} is compared with to decide whether it is high or low. */
public enum Window {
    /** The other features in the same period: each period is standardised by itself. This is the default. */
    PERIOD,
    /**
     * All features in all periods, which share one mean and deviation. Steady growth then makes early bins low and late
     * ones high.
     */
    ALL
}
