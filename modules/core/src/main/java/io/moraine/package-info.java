/**
 * What every part of Moraine shares: the exception for bad input, and progress with cancellation.
 *
 * <p>Moraine measures spatial autocorrelation. The work is done in other packages, each in its own artifact:
 *
 * <ul>
 *   <li>{@code io.moraine.weights} says which features are neighbours.
 *   <li>{@code io.moraine.statistics} computes statistics and their tests on plain arrays.
 *   <li>{@code io.moraine.analysis} runs whole analyses on GeoTools feature collections.
 *   <li>{@code io.moraine.formats} reads and writes files.
 *   <li>{@code io.moraine.cartography} makes maps, plots, reports and styles.
 * </ul>
 *
 * <p>Packages named {@code internal} or {@code support} are not API, and may change in any release.
 *
 * <h2>Errors</h2>
 *
 * <p>Data or options that cannot be used give the unchecked {@link io.moraine.InputException}, whose message is written
 * for the end user. Mistakes in the calling program give the JDK's usual exceptions, such as
 * {@link java.lang.NullPointerException}. No parameter or result may be null unless it is marked {@code @Nullable}.
 *
 * <h2>Progress and cancellation</h2>
 *
 * <p>Long computations report to a {@link io.moraine.Progress}, which can also cancel them. Interrupting the calling
 * thread cancels them too. Either way, the call ends with a {@link java.util.concurrent.CancellationException}. Worker
 * threads end with the loop that started them, so there is no pool to shut down.
 */
@NullMarked
package io.moraine;

import org.jspecify.annotations.NullMarked;
