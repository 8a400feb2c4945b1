/** Sums over all pairs of points in linear time: near pairs directly, and far boxes by interpolation. */
@NullMarked
package io.moraine.weights.internal.far;

import org.jspecify.annotations.NullMarked;
