package io.moraine.weights;

import io.moraine.weights.support.Distances;

/**
 * How a raw weight falls with u, the distance divided by the bandwidth. Past u = 1 every kernel is 0. The triangular,
 * Epanechnikov and quartic kernels are 0 at u = 1 too, so they do not link a pair that is exactly a bandwidth apart.
 *
 * @see SpatialWeights#kernel
 * @see SpatialWeights#adaptiveKernel
 */
public enum Kernel {
    /** The constant ½, which weighs all neighbours alike. */
    UNIFORM,
    /** The straight line 1 − u. */
    TRIANGULAR,
    /** The parabola ¾(1 − u²), also called quadratic. */
    EPANECHNIKOV,
    /** The curve (15/16)(1 − u²)², also called bisquare. */
    QUARTIC,
    /** The normal density exp(−u²/2) / √(2π), cut off past u = 1. */
    GAUSSIAN;

    /** Returns the weight of a link within the bandwidth. A share within rounding of 1 is taken as 1. */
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
