/** Moves through the Moran scatterplot, and spatial Markov tables. Not API. */
@NullMarked
package io.moraine.analysis.internal.method.transitions;

import org.jspecify.annotations.NullMarked;
