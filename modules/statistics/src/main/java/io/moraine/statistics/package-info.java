/**
 * Indices of spatial association on arrays, with their tests. Start at {@link io.moraine.statistics.Autocorrelation} or
 * {@link io.moraine.statistics.CrossCorrelation}. A result hands out copies of its arrays, so keep one rather than ask
 * again for each element.
 */
@NullMarked
package io.moraine.statistics;

import org.jspecify.annotations.NullMarked;
