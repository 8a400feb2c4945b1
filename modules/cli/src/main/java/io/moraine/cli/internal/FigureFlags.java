package io.moraine.cli.internal;

import static io.moraine.analysis.support.Option.Group.FIGURES;

import io.moraine.InputException;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.cartography.FigureOptions;
import io.moraine.cartography.MapType;
import io.moraine.cartography.Palette;
import io.moraine.formats.Layers;
import io.moraine.formats.ReadOptions;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.NumberText;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.MarkedTexts;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The options about figures, and what they ask of the library. */
final class FigureFlags {
    private static final String PICTURES = ".png, .svg, .pdf or .tif.";

    static final Option<MapType> MAP_TYPE = Option.choice(
                    "map-type", MapType.values(), "What the map and the style show.")
            .byDefault(Formatting.option(MapType.values()[0]))
            .in(FIGURES);
    static final Option<Palette> PALETTE = Option.choice("palette", Palette.values(), "The colours.")
            .byDefault("geoda")
            .in(FIGURES);
    static final Option<String> LABEL_ONLY = Option.choice(
                    "label-only", List.of("significant"), "Label only these features.")
            .in(FIGURES);
    static final Option<Long> DPI = Option.whole(
                    "dpi", 72, 1200, "The resolution of a PNG or a TIFF. Default with --width: 300.")
            .in(FIGURES);

    static final Option<String> MAP = file("map", "Draw the map: " + PICTURES);
    static final Option<String> LABEL = Option.field(
                    "label", "Label the features of the map and the scatterplot, and name them in the report.")
            .in(FIGURES);
    static final Option<String> EXTENT = text(
            "extent",
            "W,S,E,N",
            "Show only this part, in the layer's coordinates; or 'all', for everything in its place without insets.");
    static final Option<String> PROJECTION = text(
            "projection",
            "NAME",
            "One of auto, albers, azimuthal, equal-earth, mercator and none, or a code such as EPSG:3035.");
    static final Option<String> BACKGROUND = Option.text(
                    "background",
                    Option.Kind.FILE,
                    "FILE",
                    "A layer of surrounding land, or of boundaries to draw. Repeat for more.")
            .repeated()
            .in(FIGURES);
    static final Option<String> BACKGROUND_LAYER = text(
                    "background-layer",
                    "NAME",
                    "Which layer of a background that holds several. Repeat in the order of the files.")
            .repeated();
    static final Option<Boolean> NORTH_ARROW = flag("north-arrow", "Add a north arrow.");
    static final Option<String> STYLE = file("style", "Write a style for the output: .sld or .qml. Repeat for both.")
            .repeated();
    static final Option<String> PLOT = file("plot", "Draw a plot: " + PICTURES);
    static final Option<String> REPORT = file("report", "Write a self-contained .html report.");
    static final Option<String> TITLE = text("title", "TEXT", "The title of maps, plots and the report.");
    static final Option<Boolean> NO_TITLE = flag("no-title", "Leave out the title of maps and plots.");
    static final Option<Boolean> NO_CAPTION = flag("no-caption", "Leave out the lines on the method.");
    static final Option<String> SIZE =
            text("size", "WxH", "The size of maps and plots in pixels, or their width alone.");
    static final Option<String> WIDTH = text(
            "width",
            "LENGTH",
            "Their width on paper, such as 85mm or 7in. The layout adapts, and the text stays legible.");
    static final Option<String> LANGUAGE =
            text("language", "CODE|FILE", "The language of the text in figures: en, zh, or a file of phrases.");

    private static final Map<String, Double> MILLIMETRES = Map.of("mm", 1.0, "cm", 10.0, "in", 25.4, "pt", 25.4 / 72);

    private FigureFlags() {}

    static List<Option<?>> of(Method<?> method) {
        List<Option<?>> options = new ArrayList<>();
        if (method.product() != Method.Product.TABLE) {
            options.addAll(List.of(MAP, LABEL, EXTENT, PROJECTION, BACKGROUND, BACKGROUND_LAYER, NORTH_ARROW));
        }
        if (method.product() == Method.Product.FEATURES) {
            options.addAll(List.of(LABEL_ONLY, MAP_TYPE, STYLE));
        }
        options.addAll(List.of(
                PLOT, plotType(method), REPORT, PALETTE, TITLE, NO_TITLE, NO_CAPTION, SIZE, WIDTH, DPI, LANGUAGE));
        return options;
    }

    static Option<String> plotType(Method<?> method) {
        return Option.choice(
                        "plot-type",
                        Stream.concat(method.plots().stream(), Stream.of("all")).toList(),
                        "Which plot. Default: the first that the result has.")
                .in(FIGURES);
    }

    private static Option<String> text(String name, String label, String description) {
        return Option.text(name, Option.Kind.TEXT, label, description).in(FIGURES);
    }

    private static Option<String> file(String name, String description) {
        return Option.text(name, Option.Kind.OUTPUT, "FILE", description).in(FIGURES);
    }

    private static Option<Boolean> flag(String name, String description) {
        return Option.flag(name, description).in(FIGURES);
    }

    static FigureOptions read(Arguments arguments, List<Layer> backgrounds) throws IOException {
        requireNotBoth(arguments, SIZE, WIDTH);
        requireNotBoth(arguments, TITLE, NO_TITLE);
        FigureOptions options = FigureOptions.defaults();
        options = arguments.find(MAP_TYPE).map(options::mapType).orElse(options);
        options = arguments.find(PALETTE).map(options::palette).orElse(options);
        options = arguments.text(LABEL).map(options::label).orElse(options);
        options = arguments.find(LABEL_ONLY).isPresent() ? options.labelOnlySignificant() : options;
        options = arguments.text(TITLE).map(options::title).orElse(options);
        options = arguments.has(NO_TITLE) ? options.withoutTitle() : options;
        options = arguments.has(NO_CAPTION) ? options.withoutCaption() : options;
        options = arguments.has(NORTH_ARROW) ? options.withNorthArrow() : options;
        options = arguments.text(PROJECTION).map(options::projection).orElse(options);
        options = arguments
                .text(WIDTH)
                .map(FigureFlags::millimetres)
                .map(options::printWidth)
                .orElse(options);
        options = arguments.find(DPI).map(Long::intValue).map(options::dpi).orElse(options);
        options = arguments.has(SIZE) ? sized(options, arguments.text(SIZE).orElseThrow()) : options;
        options = arguments.has(EXTENT) ? cut(options, arguments.text(EXTENT).orElseThrow()) : options;
        for (Layer background : backgrounds) {
            options = options.background(background);
        }
        String language = arguments.text(LANGUAGE).orElse("en");
        return language.matches("[A-Za-z]{2,3}")
                ? options.language(language.toLowerCase(Locale.ROOT))
                : options.phrases(phrases(Arguments.toPath(language)));
    }

    private static void requireNotBoth(Arguments arguments, Option<?> one, Option<?> other) {
        if (arguments.has(one) && arguments.has(other)) {
            throw new InputException("Choose either --" + one.name() + " or --" + other.name() + ".");
        }
    }

    static List<Layer> backgrounds(Arguments arguments) {
        List<String> files = arguments.all(BACKGROUND);
        List<String> layers = arguments.all(BACKGROUND_LAYER);
        try {
            return IntStream.range(0, files.size())
                    .mapToObj(k -> Layer.of(Layers.read(
                            Arguments.toPath(files.get(k)),
                            k < layers.size() ? ReadOptions.defaults().layer(layers.get(k)) : ReadOptions.defaults())))
                    .toList();
        } catch (InputException e) {
            throw new InputException(MarkedTexts.message(e).replace("{--layer}", "{--background-layer}"), e);
        }
    }

    private static String phrases(Path file) throws IOException {
        try {
            return Files.readString(file);
        } catch (NoSuchFileException | CharacterCodingException e) {
            throw new InputException(
                    "--language takes en, zh or a file of phrases in UTF-8, and " + file + " is none of these.", e);
        }
    }

    private static double millimetres(String text) {
        Matcher length = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?) ?(mm|cm|in|pt)")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!length.matches()) {
            throw new InputException(
                    "--width takes a length in mm, cm, in or pt, as in --width 85mm. For pixels, give --size.");
        }
        return Double.parseDouble(length.group(1)) * Objects.requireNonNull(MILLIMETRES.get(length.group(2)));
    }

    private static FigureOptions sized(FigureOptions options, String text) {
        Matcher size = Pattern.compile("(\\d{1,6})(?:[xX](\\d{1,6}))?").matcher(text);
        if (!size.matches()) {
            throw new InputException("--size takes pixels, as in --size 1600x1200 or --size 1600.");
        }
        return options.size(
                Integer.parseInt(size.group(1)), size.group(2) == null ? 0 : Integer.parseInt(size.group(2)));
    }

    private static FigureOptions cut(FigureOptions options, String text) {
        if (text.equalsIgnoreCase("all")) {
            return options.withoutInsets();
        }
        List<String> edges = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (edges.size() != 4 || !edges.stream().allMatch(NumberText::isPlain)) {
            throw new InputException(
                    "--extent takes west, south, east and north, as in --extent -12,34,35,72, or 'all'.");
        }
        double[] at = edges.stream().mapToDouble(Double::parseDouble).toArray();
        return options.extent(at[0], at[1], at[2], at[3]);
    }
}
