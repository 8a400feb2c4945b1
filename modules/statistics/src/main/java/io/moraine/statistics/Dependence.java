package io.moraine.statistics;

/** Which observations of a panel are linked. */
public enum Dependence {
    /** Neighbours, in the same and in nearby periods. */
    BOTH,
    /** Neighbours in the same period. */
    SPACE,
    /** The unit itself, in the same and in nearby periods. */
    TIME,
    /** The unit itself in the same period. */
    NONE;

    /** Whether a unit is linked to its neighbours rather than to itself. */
    public boolean isSpatial() {
        return this == BOTH || this == SPACE;
    }

    /** Whether different periods are linked. */
    public boolean isTemporal() {
        return this == BOTH || this == TIME;
    }
}
