package io.moraine.weights;

/**
 * How raw weights V are scaled to the matrix W that statistics use.
 *
 * @see SpatialWeights#normalized
 */
public enum Normalization {
    /** All weights together sum to 1: the unitized matrix of Chen's papers. This is the default. */
    TOTAL,
    /** Each feature's weights sum to 1: the row standardisation of GeoDa, PySAL and spdep. An isolate's row stays 0. */
    ROW
}
