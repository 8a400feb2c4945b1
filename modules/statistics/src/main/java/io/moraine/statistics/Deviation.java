package io.moraine.statistics;

/** The standard deviation that values are standardised by. */
public enum Deviation {
    /** Divides the sum of squares by n. */
    POPULATION,
    /** Divides the sum of squares by n − 1. */
    SAMPLE;

    /** The sum of the squared standard scores of n values. */
    int divisor(int n) {
        return this == SAMPLE ? n - 1 : n;
    }
}
