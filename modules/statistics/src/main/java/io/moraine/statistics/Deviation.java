package io.moraine.statistics;

/** The standard deviation that values are standardised by. */
public enum Deviation {
    /** Divides the sum of squares by n. */
    POPULATION,
    /** Divides the sum of squares by n − 1. */
    SAMPLE
}
