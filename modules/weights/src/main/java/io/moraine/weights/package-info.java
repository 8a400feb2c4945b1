/** Spatial weights. {@link io.moraine.weights.Normalization} is API; the algorithms are internal. */
@NullMarked
package io.moraine.weights;

import org.jspecify.annotations.NullMarked;
