package io.moraine.weights;

/** How raw weights V are scaled to W. */
public enum Normalization {
    /** All weights together sum to 1: the unitized matrix of Chen's papers. */
    TOTAL,
    /** Each feature's weights sum to 1, as in GeoDa, PySAL and spdep. */
    ROW
}
