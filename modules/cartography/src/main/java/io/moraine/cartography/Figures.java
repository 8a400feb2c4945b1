package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.Outcome;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Makes maps, plots, reports and styles from the result of any analysis.
 *
 * <pre>{@code
 * Result<?> result = Moraine.moran(features, "INCOME");
 * FigureOptions options = FigureOptions.defaults().palette(Palette.COLORBLIND);
 * BufferedImage map = Figures.map(result, options).toImage();
 * Figure plots = Figures.plot(result, "all", options);
 * Files.writeString(Path.of("report.html"), Figures.report(result, "", options));
 * Files.writeString(Path.of("clusters.sld"), Figures.sld(result, Map.of(), options));
 * }</pre>
 *
 * <p>Asking for what a result does not have gives an {@link InputException}. A result must come from Moraine: another
 * implementation of {@link Result} gives an {@link IllegalArgumentException}.
 */
public final class Figures {
    private Figures() {}

    /**
     * Makes the map of a result. That is the map of its local results, with both directions side by side for
     * cross-correlation and small maps for several periods. A classification gives a choropleth, and an analysis of
     * weights the neighbour graph.
     *
     * @param result the result of an analysis
     * @param options how to draw it
     * @return the map, not yet drawn
     * @throws InputException if the result has nothing to map or no geometry, if its graph has more than 2,000,000
     *     links, or if the options do not suit it, as with a map type that it lacks, an unknown label field or an
     *     extent that holds no feature
     */
    public static Figure map(Result<?> result, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(options, "options");
        Outcome<?> outcome = Outcome.of(result);
        if (!MapPage.exists(outcome)) {
            throw new InputException("This analysis has no local results to map.");
        }
        var translator = new Translator(options.settings());
        var page = new MapPage(
                outcome,
                options.settings(),
                translator,
                new PeriodLayouts(outcome.features(), options.settings().mapExtent));
        return new Drawing(page.scene(), options.settings(), () -> Stream.concat(
                        page.warnings().stream(), translator.warnings().stream())
                .toList());
    }

    /**
     * Lists the kinds of plot that a result has, for {@link #plot}.
     *
     * @param result the result of an analysis
     * @return the names of the kinds, the main one first, as an unmodifiable list
     */
    public static List<String> plotKinds(Result<?> result) {
        Objects.requireNonNull(result, "result");
        return List.copyOf(Outcome.of(result).plots().keySet());
    }

    /**
     * Makes a figure of the plots of one kind, or of all. Several plots are set in a grid.
     *
     * @param result the result of an analysis
     * @param kind one of its {@link #plotKinds}, or "all"
     * @param options how to draw it; those about the geography of a map are ignored
     * @return the figure, not yet drawn
     * @throws InputException if the result has no such kind or nothing to show in it, or the options for labels do not
     *     suit it
     */
    public static Figure plot(Result<?> result, String kind, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(options, "options");
        var translator = new Translator(options.settings());
        return new Drawing(
                PlotPage.of(Outcome.of(result), kind, options.settings(), translator),
                options.settings(),
                translator::warnings);
    }

    /**
     * Makes an HTML page that needs no network or other files. It has the finding, the warnings, the numbers, linked
     * maps and plots, the tables and the sources. Above 2,000 features all are still drawn, but at most the 2,000 with
     * the most extreme local index respond to the pointer and are listed.
     *
     * @param result the result of an analysis
     * @param command the command line to show as the way to reproduce the result; if it is empty none is shown, and
     *     options are spelled as in Java
     * @param options how to draw the figures; the size and the resolution are ignored, and the page's own text is
     *     English in any language
     * @return the page, to be stored as UTF-8
     * @throws InputException if the options do not suit the result, as for {@link #map}
     */
    public static String report(Result<?> result, String command, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(command, "command");
        Objects.requireNonNull(options, "options");
        return new Report(Outcome.of(result), command, options.settings()).html();
    }

    /**
     * Makes an SLD 1.0 style, as GeoServer reads, that colours the result's features by their attributes. If the result
     * has several maps, it is the style of the first.
     *
     * @param result the result of an analysis
     * @param renamed for each attribute that was stored under another name, as in a shapefile, its name in the result
     *     and its name in the file; empty if none was
     * @param options the map type, palette, title and language; the others are ignored
     * @return the XML document, to be stored as UTF-8
     * @throws InputException if the result has neither local results nor classes, or its attributes cannot show the map
     *     type
     */
    public static String sld(Result<?> result, Map<String, String> renamed, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(renamed, "renamed");
        Objects.requireNonNull(options, "options");
        return Styles.of(Outcome.of(result), renamed, options.settings()).sld();
    }

    /**
     * Makes a rule-based QGIS style with the same classes and colours as {@link #sld}. QGIS applies it by itself if it
     * lies beside the layer's file, under the same name with the extension {@code .qml}.
     *
     * @param result the result of an analysis
     * @param renamed for each attribute that was stored under another name, as in a shapefile, its name in the result
     *     and its name in the file; empty if none was
     * @param options the map type, palette, title and language; the others are ignored
     * @return the XML document, to be stored as UTF-8
     * @throws InputException if the result has neither local results nor classes, or its attributes cannot show the map
     *     type
     */
    public static String qml(Result<?> result, Map<String, String> renamed, FigureOptions options) {
        Objects.requireNonNull(result, "result");
        Objects.requireNonNull(renamed, "renamed");
        Objects.requireNonNull(options, "options");
        return Styles.of(Outcome.of(result), renamed, options.settings()).qml();
    }
}
