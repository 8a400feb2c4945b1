/** Weights that are computed rather than stored, and the products and sums of any weights. */
@NullMarked
package io.moraine.weights.internal.algebra;

import org.jspecify.annotations.NullMarked;
