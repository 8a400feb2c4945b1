/** From geometry to neighbours and centroids, on packed coordinates. Not API. */
@NullMarked
package io.moraine.weights.internal.geometry;

import org.jspecify.annotations.NullMarked;
