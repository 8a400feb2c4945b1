/**
 * The conclusion of an analysis, and summaries that have no counterpart among the statistics on arrays.
 *
 * <ul>
 *   <li>{@link Conclusion} is the verdict of any analysis, from {@link io.moraine.analysis.Result#conclusion}.
 *   <li>{@link IndicesSummary} is the summary of {@code moran}, {@code geary} and {@code getis} on a list of fields.
 *   <li>{@link MapSummary} is the summary of {@link io.moraine.analysis.Moraine#map}.
 * </ul>
 *
 * <p>The summary of a single statistic, such as {@link io.moraine.statistics.MoranSummary}, is in
 * {@code io.moraine.statistics}. Those of {@code compare}, {@code weights} and {@code simulate} are in
 * {@link io.moraine.analysis}.
 *
 * <p>Get a summary from {@link io.moraine.analysis.Result#summary} and read it, rather than construct one. The names of
 * its components are also keys of {@link io.moraine.analysis.Result#toMap}.
 */
@NullMarked
package io.moraine.analysis.summary;

import org.jspecify.annotations.NullMarked;
