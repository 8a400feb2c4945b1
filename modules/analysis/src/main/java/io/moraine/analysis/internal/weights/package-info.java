/** From the weights that a user names to those of a sample. */
@NullMarked
package io.moraine.analysis.internal.weights;

import org.jspecify.annotations.NullMarked;
