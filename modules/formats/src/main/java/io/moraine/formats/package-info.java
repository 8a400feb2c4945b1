/**
 * Reads and writes layers, tables and spatial weights.
 *
 * <p>{@link io.moraine.formats.Layers} reads features into a GeoTools {@code SimpleFeatureCollection}, joins tables to
 * them, and writes them. {@link io.moraine.formats.WeightsFiles} reads and writes weights, and reads distances.
 * {@link io.moraine.formats.ReadOptions} and {@link io.moraine.formats.JoinOptions} are needed only where the defaults
 * do not suit a file.
 *
 * <pre>{@code
 * SimpleFeatureCollection regions = Layers.read(Path.of("regions.shp"));
 * SimpleFeatureCollection income = Layers.read(Path.of("income.csv"));
 * SimpleFeatureCollection joined = Layers.join(regions, "NAME", income, "Region");
 * Layers.write(joined, Path.of("income.gpkg")).forEach(System.err::println);
 * }</pre>
 *
 * <h2>Formats</h2>
 *
 * <p>The extension of a file chooses its format, whatever its case. A file may also be read from a {@code .zip}
 * archive, or from a {@code .gz} file that is named for its content, such as {@code data.tsv.gz}.
 *
 * <table>
 *   <caption>Extensions by format</caption>
 *   <tr><th scope="col">Format</th><th scope="col">Read</th><th scope="col">Written</th></tr>
 *   <tr><td>Shapefile</td><td>shp, or dbf alone</td><td>shp</td></tr>
 *   <tr><td>GeoJSON</td><td>geojson, json, geojsonl, geojsons, jsonl, ndjson</td><td>geojson</td></tr>
 *   <tr><td>GeoPackage</td><td>gpkg</td><td>gpkg</td></tr>
 *   <tr><td>Text table</td><td>csv, tsv, txt</td><td>csv</td></tr>
 *   <tr><td>Excel workbook</td><td>xlsx, xls</td><td>xlsx</td></tr>
 *   <tr><td>Stata</td><td>dta</td><td>dta</td></tr>
 *   <tr><td>LaTeX or Markdown table</td><td>none</td><td>tex, md</td></tr>
 *   <tr><td>Weights</td><td>gal, gwt, kwt, mtx, swm, or a table</td><td>gal, gwt, mtx, swm, csv, dta</td></tr>
 * </table>
 *
 * <h2>Errors and warnings</h2>
 *
 * <p>A file that is missing, damaged or ambiguous gives the unchecked {@link io.moraine.InputException}, whose message
 * names the cause and any remedy. So does an output that is refused, for instance because it exists. Only a failure in
 * the course of writing gives an {@link java.io.IOException}. A null argument gives a
 * {@link java.lang.NullPointerException} before any file is touched.
 *
 * <p>What a reader had to guess, such as an encoding, stays with the collection that it returns, and appears among the
 * warnings of any analysis of that collection. Writers return their warnings.
 *
 * <h2>Memory, threads and failed writes</h2>
 *
 * <p>Files are read whole, and nothing has to be closed. The collections and the options are immutable, and all methods
 * may be called from several threads.
 *
 * <p>A file is written under a temporary name and renamed when it is complete, and an existing GeoPackage is changed in
 * one transaction. So an error while the data are written leaves any earlier file as it was.
 */
@NullMarked
package io.moraine.formats;

import org.jspecify.annotations.NullMarked;
