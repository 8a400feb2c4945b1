/**
 * Analyses of spatial autocorrelation on GeoTools features, with labelled clusters, warnings and a finding in words.
 *
 * <p>Call a method of {@link Moraine} with the features, the names of fields and {@link Options}, and read the
 * {@link Result}:
 *
 * <pre>{@code
 * Options options = Options.defaults().weights("knn:5").permutations(9999);
 * Result<MoranSummary> result = Moraine.moran(features, "GRP_PC", options);
 * System.out.println(result.finding());
 * SimpleFeatureCollection withClusters = result.features();
 * }</pre>
 *
 * <p>The features may be any {@code SimpleFeatureCollection}. This package opens no files and draws nothing: for that,
 * see {@code io.moraine.formats} and {@code io.moraine.cartography}. For numbers alone, from arrays, see
 * {@code io.moraine.statistics}.
 *
 * <h2>Where to start</h2>
 *
 * <ul>
 *   <li>Do neighbours have similar values, and where? {@link Moraine#moran moran} and {@link Moraine#geary geary}, or
 *       {@link Moraine#jointGeary jointGeary} for several fields as one.
 *   <li>Where are the hot and cold spots? {@link Moraine#getis getis}.
 *   <li>Where do values vary most? {@link Moraine#losh losh}.
 *   <li>Do neighbours belong to the same class? {@link Moraine#joins joins}.
 *   <li>Do two fields go together in space? {@link Moraine#cross cross} and {@link Moraine#lee lee}.
 *   <li>Does a regression leave a spatial pattern? {@link Moraine#residuals residuals}.
 *   <li>How far does the correlation reach? {@link Moraine#correlogram correlogram}.
 *   <li>What happens over time? {@link Moraine#panel panel}, {@link Moraine#transitions transitions} and
 *       {@link Moraine#emerging emerging}.
 *   <li>Which features are neighbours, and which weights fit best? {@link Moraine#weights weights} and
 *       {@link Moraine#compare compare}.
 * </ul>
 *
 * <p>{@link Moraine#map map} puts values into classes for a choropleth, and {@link Moraine#simulate simulate} measures
 * the power of the panel test. {@link MethodOption} has the options that belong to particular methods.
 *
 * <h2>Degenerate input</h2>
 *
 * <ul>
 *   <li>A feature with a missing value is left out, with a warning. It stays among the features of the result, with
 *       null for its numbers and {@code MISSING} for its cluster.
 *   <li>An isolate, a feature without neighbours, has no local test, and {@code ISOLATE} for its cluster. See
 *       {@link Options#dropIsolates}, {@link Options#link} and {@link Options#connect}.
 *   <li>Weights that link every pair equally can test nothing, and get a warning.
 *   <li>Data that cannot be tested throw {@link io.moraine.InputException}: for example an unknown or constant field,
 *       fewer than four features, or weights without any link. Its {@code warnings()} often hold the cause.
 *   <li>A new attribute whose name the layer has already is renamed, with a warning. {@link Options#prefix} avoids
 *       that.
 *   <li>A null argument to a method throws {@link NullPointerException}.
 * </ul>
 *
 * <h2>Threads and compatibility</h2>
 *
 * <p>Analyses, options and results are safe to use from several threads, and the same {@linkplain Options#seed seed}
 * gives the same numbers on any number of threads. Packages named {@code internal} or {@code support} are not API.
 */
@NullMarked
package io.moraine.analysis;

import org.jspecify.annotations.NullMarked;
