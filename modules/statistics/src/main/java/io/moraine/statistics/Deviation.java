package io.moraine.statistics;

/**
 * The form of the standard deviation by which values are standardised.
 *
 * @see Inference#deviation(Deviation)
 */
public enum Deviation {
    /** The population form, which divides the sum of squares by n. */
    POPULATION,
    /** The sample form, which divides the sum of squares by n − 1. */
    SAMPLE;

    /** The sum of the squared standard scores of n values. */
    int divisor(int n) {
        return this == SAMPLE ? n - 1 : n;
    }
}
