/** The method {@code weights}. */
@NullMarked
package io.moraine.analysis.internal.method.weights;

import org.jspecify.annotations.NullMarked;
