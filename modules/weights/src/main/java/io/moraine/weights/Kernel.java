package io.moraine.weights;

import io.moraine.weights.support.Distances;

/** How a weight falls with u, the distance over the bandwidth. Past u = 1 it is 0. */
public enum Kernel {
    /** ½. */
    UNIFORM,
    /** 1 − u. */
    TRIANGULAR,
    /** ¾(1 − u²). */
    EPANECHNIKOV,
    /** (15/16)(1 − u²)², also called bisquare. */
    QUARTIC,
    /** exp(−u²/2) / √(2π). */
    GAUSSIAN;

    /** For a link within the bandwidth. One that only rounding keeps from its edge is on it. */
    double at(double share) {
        double u = share > 1 - Distances.ROUNDING ? 1 : share;
        return switch (this) {
            case UNIFORM -> 0.5;
            case TRIANGULAR -> 1 - u;
            case EPANECHNIKOV -> 0.75 * (1 - u * u);
            case QUARTIC -> 15.0 / 16 * (1 - u * u) * (1 - u * u);
            case GAUSSIAN -> Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
        };
    }
}
