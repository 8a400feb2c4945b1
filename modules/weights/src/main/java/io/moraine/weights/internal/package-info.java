/** Weights as statistics see them: products and sums, with no geometry. Not API. */
@NullMarked
package io.moraine.weights.internal;

import org.jspecify.annotations.NullMarked;
