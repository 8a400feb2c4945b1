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

/** How to draw. Immutable: each method checks its argument and returns a changed copy. */
public final class FigureOptions {
    private final FigureSettings settings;

    private FigureOptions(FigureSettings settings) {
        this.settings = settings;
    }

    /** Clusters in GeoDa's colours, in English, without labels, at twice screen resolution. */
    public static FigureOptions defaults() {
        return new FigureOptions(new FigureSettings());
    }

    FigureSettings settings() {
        return settings;
    }

    private FigureOptions with(Consumer<FigureSettings> change) {
        return new FigureOptions(settings.with(change));
    }

    public FigureOptions mapType(MapType type) {
        Objects.requireNonNull(type, "type");
        return with(next -> next.type = type);
    }

    public FigureOptions palette(Palette palette) {
        Objects.requireNonNull(palette, "palette");
        return with(next -> next.palette = palette);
    }

    /** The field that labels features on a map and a scatterplot, and names them in a report. */
    public FigureOptions label(String field) {
        Objects.requireNonNull(field, "field");
        return with(next -> next.label = field);
    }

    /** Labels only the features that are significant. */
    public FigureOptions labelOnlySignificant() {
        return with(next -> next.onlySignificant = true);
    }

    public FigureOptions title(String title) {
        Objects.requireNonNull(title, "title");
        return with(next -> next.title = title);
    }

    /** Also without the line that gives the global index. */
    public FigureOptions withoutTitle() {
        return title("");
    }

    public FigureOptions withoutCaption() {
        return with(next -> next.caption = false);
    }

    public FigureOptions withNorthArrow() {
        return with(next -> next.northArrow = true);
    }

    /**
     * The size in pixels, each from 200 to 12,000. A height of 0 follows from the width. It replaces a
     * {@link #printWidth}.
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
     * The width on paper, from 50 to 1,000 mm. The layout adapts, so that no text is below 6 pt. It replaces a
     * {@link #size}.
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

    /** The resolution of a PNG or a TIFF, from 72 to 1,200. With a {@link #printWidth}, the default is 300. */
    public FigureOptions dpi(int dots) {
        if (dots < 72 || dots > 1200) {
            throw new InputException("{--dpi} must be from 72 to 1,200.");
        }
        return with(next -> next.dpi = dots);
    }

    /**
     * Shows only this part of a map, in the layer's coordinates. In degrees, an east that is less than the west lies
     * across 180°.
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

    /** Leaves far-off parts where they are. */
    public FigureOptions withoutInsets() {
        return with(next -> next.mapExtent = new MapExtent(
                next.mapExtent.extent(), false, next.mapExtent.projection(), next.mapExtent.backgrounds()));
    }

    /** One of auto, albers, azimuthal, equal-earth, mercator and none, or a code such as EPSG:3035. */
    public FigureOptions projection(String name) {
        Objects.requireNonNull(name, "name");
        String checked = MapProjection.checked(name);
        return with(next -> next.mapExtent =
                new MapExtent(next.mapExtent.extent(), next.mapExtent.insets(), checked, next.mapExtent.backgrounds()));
    }

    /** Adds polygons to lie beneath a map, or lines to lie over it. They may be in another CRS. */
    public FigureOptions background(SimpleFeatureCollection features) {
        Objects.requireNonNull(features, "features");
        List<Layer> all = Stream.concat(settings.mapExtent.backgrounds().stream(), Stream.of(Layer.of(features)))
                .toList();
        return with(next -> next.mapExtent =
                new MapExtent(next.mapExtent.extent(), next.mapExtent.insets(), next.mapExtent.projection(), all));
    }

    /** The language of the text in figures and styles: "en" or "zh". */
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

    /** Another language, from the text of a file with lines of {@code English => translation}. */
    public FigureOptions phrases(String text) {
        Objects.requireNonNull(text, "text");
        var book = new Phrasebook(text);
        return with(next -> {
            next.phrases = book;
            next.language = "custom";
        });
    }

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
