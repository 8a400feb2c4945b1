/**
 * Null distributions for the statistics: random draws, exact moments and tail counts, which the public classes turn
 * into p-values. Not API.
 *
 * <p>V is the raw weights and W the normalised ones, except that a panel's V is its space-time matrix. There are n
 * features and M draws, a draw being one random rearrangement. The scatter of some values is the sum of their squared
 * deviations from their mean. Loadings are the fixed coefficients of a statistic that is linear in the drawn values.
 */
@NullMarked
package io.moraine.statistics.internal;

import org.jspecify.annotations.NullMarked;
