package io.moraine.cartography;

import io.moraine.InputException;
import io.moraine.cartography.internal.map.MapExtent;
import io.moraine.cartography.internal.map.MapProjection;
import io.moraine.cartography.internal.text.Phrasebook;
import io.moraine.layer.support.Layer;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Envelope;

/**
 * How {@link Figures} draws. Instances are immutable: start from {@link #defaults()}, and use the copy that each method
 * returns.
 *
 * <pre>{@code
 * FigureOptions journal = FigureOptions.defaults().palette(Palette.GREY).printWidth(85).dpi(600).withoutTitle();
 * Figure map = Figures.map(result, journal);
 * }</pre>
 *
 * <p>Each method checks its argument at once. What depends on the data, such as whether a field exists, is checked when
 * the figure is made.
 */
public final class FigureOptions {
    private final FigureSettings settings;

    private FigureOptions(FigureSettings settings) {
        this.settings = settings;
    }

    /**
     * {@return the options for clusters in GeoDa's colours, in English, with a title and a caption but no labels, at
     * twice screen resolution}
     */
    public static FigureOptions defaults() {
        return new FigureOptions(new FigureSettings());
    }

    FigureSettings settings() {
        return settings;
    }

    private FigureOptions with(Consumer<FigureSettings> change) {
        return new FigureOptions(settings.with(change));
    }

    /**
     * Sets what the colours of local results show, in a map, a report or a style. The default is
     * {@link MapType#CLUSTERS}, or {@link MapType#QUADRANTS} for a result without local tests. Choropleths and
     * neighbour graphs ignore it.
     *
     * @param type what to show
     * @return a copy of these options with that change
     */
    public FigureOptions mapType(MapType type) {
        Objects.requireNonNull(type, "type");
        return with(next -> next.type = type);
    }

    /**
     * Sets the colours. The default is {@link Palette#GEODA}.
     *
     * @param palette the family of colours
     * @return a copy of these options with that change
     */
    public FigureOptions palette(Palette palette) {
        Objects.requireNonNull(palette, "palette");
        return with(next -> next.palette = palette);
    }

    /**
     * Sets the field that labels features on a map and a scatterplot, and names them in a report. By default there are
     * no labels. Those that have no room are left out, with a {@linkplain Figure#warnings warning}.
     *
     * @param field the name of an attribute of the result's features
     * @return a copy of these options with that change
     */
    public FigureOptions label(String field) {
        Objects.requireNonNull(field, "field");
        return with(next -> next.label = field);
    }

    /**
     * Labels only the features that are significant, rather than all. This has no effect without a {@link #label}. With
     * one, the map of a result that has no local tests is refused.
     *
     * @return a copy of these options with that change
     */
    public FigureOptions labelOnlySignificant() {
        return with(next -> next.onlySignificant = true);
    }

    /**
     * Sets the title, which is shown as given and not translated. By default the analysis supplies one.
     *
     * @param title the text; if it is empty, the same as {@link #withoutTitle}
     * @return a copy of these options with that change
     */
    public FigureOptions title(String title) {
        Objects.requireNonNull(title, "title");
        return with(next -> next.title = title);
    }

    /**
     * Leaves out the title of a map or a plot, and the line under it that gives the global index. A report or a style
     * needs a name, and so has the default title.
     *
     * @return a copy of these options with that change
     */
    public FigureOptions withoutTitle() {
        return title("");
    }

    /**
     * Leaves out the sentences under a figure that state its weights, test and projection.
     *
     * @return a copy of these options with that change
     */
    public FigureOptions withoutCaption() {
        return with(next -> next.caption = false);
    }

    /**
     * Adds a north arrow to a map, which has none by default. Where north is not one direction, as on a map of the
     * world, there is a warning instead.
     *
     * @return a copy of these options with that change
     */
    public FigureOptions withNorthArrow() {
        return with(next -> next.northArrow = true);
    }

    /**
     * Sets the size in pixels, in place of any {@link #printWidth}. By default the size follows from the content.
     *
     * @param width the width, from 200 to 12,000
     * @param height the height, from 200 to 12,000; or 0 to have it follow from the width
     * @return a copy of these options with that change
     * @throws InputException if either is out of range
     */
    public FigureOptions size(int width, int height) {
        if (width < 200 || width > 12_000 || (height != 0 && (height < 200 || height > 12_000))) {
            throw new InputException("The width and height of a figure must be from 200 to 12,000 pixels.");
        }
        return with(next -> {
            next.width = width;
            next.height = height;
            next.millimetres = 0;
        });
    }

    /**
     * Sets the width on paper, in place of any {@link #size}. The layout adapts, so that no text is below 6 pt, and the
     * height follows from it.
     *
     * @param millimetres the width, from 50 to 1,000
     * @return a copy of these options with that change
     * @throws InputException if the width is out of range
     */
    public FigureOptions printWidth(double millimetres) {
        if (!(millimetres >= 50 && millimetres <= 1000)) {
            throw new InputException("The {--width} of a figure must be from 50 to 1,000 mm.");
        }
        return with(next -> {
            next.width = 0;
            next.height = 0;
            next.millimetres = millimetres;
        });
    }

    /**
     * Sets the resolution of a PNG or a TIFF. With a {@link #printWidth}, the default is 300. With a {@link #size} the
     * number of pixels is fixed, so this sets how large the figure is on paper.
     *
     * @param dots the pixels to an inch, from 72 to 1,200
     * @return a copy of these options with that change
     * @throws InputException if the resolution is out of range
     */
    public FigureOptions dpi(int dots) {
        if (dots < 72 || dots > 1200) {
            throw new InputException("{--dpi} must be from 72 to 1,200.");
        }
        return with(next -> next.dpi = dots);
    }

    /**
     * Shows only a part of a map, without insets. The legend still counts the whole layer. The limits are in the
     * layer's coordinates. In degrees, an east that is less than the west lies across 180°.
     *
     * @param west the left limit
     * @param south the lower limit
     * @param east the right limit
     * @param north the upper limit
     * @return a copy of these options with that change
     * @throws InputException if a limit is not finite, south is not below north, or west is not below east and the two
     *     cannot be longitudes across 180°
     */
    public FigureOptions extent(double west, double south, double east, double north) {
        boolean across = east < west && west <= 180 && east >= -180;
        if (!Double.isFinite(west + south + east + north) || south >= north || (west >= east && !across)) {
            throw new InputException("{--extent} is west, south, east and north, in that order.");
        }
        var box = new Envelope(west, across ? east + 360 : east, south, north);
        return with(next ->
                next.mapExtent = new MapExtent(box, false, next.mapExtent.projection(), next.mapExtent.backgrounds()));
    }

    /**
     * Leaves far-off parts where they are. By default, parts that would shrink the rest of the map go into insets.
     *
     * @return a copy of these options with that change
     */
    public FigureOptions withoutInsets() {
        return with(next -> next.mapExtent = new MapExtent(
                next.mapExtent.extent(), false, next.mapExtent.projection(), next.mapExtent.backgrounds()));
    }

    /**
     * Sets the projection of a map, which does not affect the analysis. The default, "auto", chooses an equal-area
     * projection for a layer in degrees, and leaves any other layer as it is. With "none", the coordinates are not
     * projected. All others need a layer whose coordinate reference system is known.
     *
     * @param name "auto", "albers", "azimuthal", "equal-earth", "mercator" or "none" in any case, or a code such as
     *     "EPSG:3035"
     * @return a copy of these options with that change
     * @throws InputException if the name or the code is unknown, or Moraine cannot project to that system
     */
    public FigureOptions projection(String name) {
        Objects.requireNonNull(name, "name");
        String checked = MapProjection.checked(name);
        return with(next -> next.mapExtent =
                new MapExtent(next.mapExtent.extent(), next.mapExtent.insets(), checked, next.mapExtent.backgrounds()));
    }

    /**
     * Adds a layer of context to a map; each call adds one more. Polygons lie beneath the features, and points over
     * them. Lines lie over polygons, but beneath points and other lines.
     *
     * @param features the layer, which may be in another coordinate reference system; if it or the map's layer has
     *     none, both are taken to be in the same
     * @return a copy of these options with that change
     */
    public FigureOptions background(SimpleFeatureCollection features) {
        Objects.requireNonNull(features, "features");
        List<Layer> all = Stream.concat(settings.mapExtent.backgrounds().stream(), Stream.of(Layer.of(features)))
                .toList();
        return with(next -> next.mapExtent =
                new MapExtent(next.mapExtent.extent(), next.mapExtent.insets(), next.mapExtent.projection(), all));
    }

    /**
     * Sets the language of the text in figures and styles, in place of any {@link #phrases}. The default is English.
     *
     * @param code "en" for English or "zh" for Chinese
     * @return a copy of these options with that change
     * @throws InputException if the code is any other
     */
    public FigureOptions language(String code) {
        Objects.requireNonNull(code, "code");
        Phrasebook book = code.equals("en")
                ? Phrasebook.ENGLISH
                : Phrasebook.bundled(code)
                        .filter(any -> code.length() == 2)
                        .orElseThrow(() -> new InputException(
                                "There is no language '" + code + "'. Choose en or zh, or give a file of phrases."));
        return with(next -> {
            next.phrases = book;
            next.language = code;
        });
    }

    /**
     * Sets your own translations, in place of any {@link #language}. A phrase that they lack stays in English, and a
     * {@linkplain Figure#warnings warning} of the figure names it.
     *
     * @param text lines of <code>English =&gt; translation</code>, in which {0}, {1} and so on stand for the parts that
     *     vary; empty lines and those that start with # are skipped
     * @return a copy of these options with that change
     * @throws InputException if a line has another form, or its translation has a numbered part that its English lacks
     */
    public FigureOptions phrases(String text) {
        Objects.requireNonNull(text, "text");
        var book = new Phrasebook(text);
        return with(next -> {
            next.phrases = book;
            next.language = FigureSettings.OWN_PHRASES;
        });
    }

    /** {@return the options that differ from the defaults, for a log} The form may change between releases. */
    @Override
    public String toString() {
        MapExtent map = settings.mapExtent;
        return Stream.of(
                        settings.type == null ? "" : "mapType=" + settings.type,
                        settings.palette == Palette.GEODA ? "" : "palette=" + settings.palette,
                        settings.label == null ? "" : "label=" + settings.label,
                        settings.onlySignificant ? "labelOnlySignificant" : "",
                        settings.title == null
                                ? ""
                                : settings.title.isEmpty() ? "withoutTitle" : "title=" + settings.title,
                        settings.caption ? "" : "withoutCaption",
                        settings.northArrow ? "withNorthArrow" : "",
                        settings.width == 0 ? "" : "size=" + settings.width + "x" + settings.height,
                        settings.millimetres == 0 ? "" : "printWidth=" + settings.millimetres,
                        settings.dpi == 0 ? "" : "dpi=" + settings.dpi,
                        map.extent() != null ? "extent=" + map.extent() : map.insets() ? "" : "withoutInsets",
                        map.projection().equals(MapProjection.AUTO) ? "" : "projection=" + map.projection(),
                        map.backgrounds().isEmpty()
                                ? ""
                                : "backgrounds=" + map.backgrounds().size(),
                        settings.language.equals("en") ? "" : "language=" + settings.language)
                .filter(option -> !option.isEmpty())
                .collect(Collectors.joining(", ", "FigureOptions[", "]"));
    }
}
