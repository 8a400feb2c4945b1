/**
 * Indices of spatial association on arrays, with their tests. Start at {@link io.moraine.statistics.Autocorrelation} or
 * {@link io.moraine.statistics.CrossCorrelation}. An array that a result hands out belongs to that result, and is not
 * copied.
 */
@NullMarked
package io.moraine.statistics;

import org.jspecify.annotations.NullMarked;
