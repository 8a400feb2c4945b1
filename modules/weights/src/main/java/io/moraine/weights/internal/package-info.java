/** Sparse weights, distances between points, and the searches that find neighbours. Not API. */
@NullMarked
package io.moraine.weights.internal;

import org.jspecify.annotations.NullMarked;
