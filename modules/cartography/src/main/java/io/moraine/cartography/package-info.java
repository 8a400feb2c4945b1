/**
 * Turns the result of an analysis into maps, plots, HTML reports, and styles for GeoServer and QGIS.
 *
 * <p>{@link io.moraine.cartography.Figures} makes them, as {@link io.moraine.cartography.FigureOptions} say. A map or a
 * plot is a {@link io.moraine.cartography.Figure}, which can be written as PNG, TIFF, SVG or PDF. Reports and styles
 * are strings.
 *
 * <pre>{@code
 * Result<?> result = Moraine.moran(features, "INCOME");
 * Figure map = Figures.map(result, FigureOptions.defaults().label("NAME").printWidth(170));
 * try (OutputStream out = Files.newOutputStream(Path.of("clusters.pdf"))) {
 *     map.writePdf(out);
 * }
 * map.warnings().forEach(System.err::println);
 * }</pre>
 *
 * <h2>Layout</h2>
 *
 * <p>A figure has a title, a legend, and a caption that states the weights and the test. By default a layer in degrees
 * is drawn in an equal-area projection that suits its extent, and any other layer in its own coordinates. Parts that
 * lie far from the rest go into insets.
 *
 * <p>Fonts for Latin and Chinese text are bundled, so a figure needs no display and looks the same on every machine.
 * Scripts that they lack, or that need shaping as Arabic does, are drawn with the machine's fonts.
 *
 * <h2>Degenerate input</h2>
 *
 * <ul>
 *   <li>Asking for what a result lacks, such as a map of a table without geometry, throws
 *       {@link io.moraine.InputException}.
 *   <li>Features without neighbours and features without a value have classes of their own, which a legend shows if
 *       they occur.
 *   <li>Labels that have no room are left out, characters that no font has are drawn as boxes, and phrases without a
 *       translation stay in English. Each gives a {@linkplain io.moraine.cartography.Figure#warnings warning}.
 *   <li>A map has no scale bar if its unit is unknown, or if its scale varies so much that one would mislead.
 *   <li>Above 12,000 features, a map has neither outlines nor hatching, which would hide the colours.
 *   <li>A null argument throws {@link java.lang.NullPointerException}.
 * </ul>
 *
 * <h2>Threads</h2>
 *
 * <p>Options are immutable, and the methods of {@code Figures} may be called from several threads. One {@code Figure}
 * collects warnings as it is drawn, so use it from one thread at a time.
 */
@NullMarked
package io.moraine.cartography;

import org.jspecify.annotations.NullMarked;
