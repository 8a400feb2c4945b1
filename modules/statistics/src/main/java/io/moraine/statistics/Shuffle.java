package io.moraine.statistics;

/** How a panel is permuted. */
public enum Shuffle {
    /** Each unit's whole series moves together, which keeps its persistence over time. */
    UNIT,
    /** Each period is shuffled by itself. This rejects far too often when series are persistent. */
    PERIOD
}
