/**
 * Spatial weights from geometries, coordinates, distances or lists. Start at {@link io.moraine.weights.SpatialWeights}.
 */
@NullMarked
package io.moraine.weights;

import org.jspecify.annotations.NullMarked;
