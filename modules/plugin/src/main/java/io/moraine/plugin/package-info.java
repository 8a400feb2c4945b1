/**
 * Offers Moraine's analyses as GeoTools processes, for GeoServer's WPS and as rendering transformations in styles.
 *
 * <p>A host finds {@link io.moraine.plugin.MoraineProcessFactory} on the class path, so no code is needed to install
 * it. The contract is the names of the processes, such as {@code moraine:LocalMoran}, and of their inputs and outputs.
 * In a Java program of your own, {@code io.moraine.analysis.Moraine} is simpler, and gives typed results.
 *
 * <h2>Inputs and outputs</h2>
 *
 * <p>Every process takes a {@code SimpleFeatureCollection} as {@code features}, and the options of its analysis under
 * their command-line names, such as {@code field}, {@code weights} and {@code permutations}. No input names a file or a
 * URL.
 *
 * <p>Every output is a {@code SimpleFeatureCollection}. The first is {@code result}: the features with their new
 * attributes, or a table. Unless a process gives only that table, it also has a {@code summary} of one row, and may
 * have further tables.
 *
 * <p>As a rendering transformation, a process analyses the whole layer whichever tile is drawn. Results are cached
 * under a digest of the data and the options, so edited data are analysed anew, unless the input {@code max-age} allows
 * an older read.
 *
 * <h2>Limits</h2>
 *
 * <p>Limits protect a shared server. They are system properties, or environment variables such as
 * {@code MORAINE_MAX_FEATURES}, and are read at the first request.
 *
 * <table>
 *   <caption>Settings of the host</caption>
 *   <tr><th scope="col">Property</th><th scope="col">Default</th></tr>
 *   <tr><td>moraine.max.features</td><td>250000</td></tr>
 *   <tr><td>moraine.max.vertices</td><td>25000000</td></tr>
 *   <tr><td>moraine.max.links</td><td>20000000</td></tr>
 *   <tr><td>moraine.max.permutations</td><td>99999</td></tr>
 *   <tr><td>moraine.max.work, in estimated steps</td><td>20000000000</td></tr>
 *   <tr><td>moraine.max.seconds, for one request</td><td>120</td></tr>
 *   <tr><td>moraine.max.concurrent, in analyses</td><td>2</td></tr>
 *   <tr><td>moraine.threads, for one analysis</td><td>2</td></tr>
 *   <tr><td>moraine.cache.bytes</td><td>67108864</td></tr>
 * </table>
 *
 * <h2>Degenerate input</h2>
 *
 * <ul>
 *   <li>Bad data or options, an exceeded limit and cancellation all give a
 *       {@link org.geotools.process.ProcessException}, whose message spells options as the inputs of a process.
 *   <li>An input that is present but null is refused rather than given its default, because GeoServer passes null for
 *       text that it cannot convert.
 *   <li>The features of a result are read from the host again as they are iterated. One that has changed since the
 *       analysis gives a {@code ProcessException}, or on a map is left out.
 *   <li>Warnings go to the host's progress listener, and into the summary.
 * </ul>
 */
@NullMarked
package io.moraine.plugin;

import org.jspecify.annotations.NullMarked;
