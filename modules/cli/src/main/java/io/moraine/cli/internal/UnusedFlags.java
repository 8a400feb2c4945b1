package io.moraine.cli.internal;

import static io.moraine.analysis.support.CommonOptions.TABLE;
import static io.moraine.cli.internal.CommandLineOptions.DISTANCES_SHEET;
import static io.moraine.cli.internal.CommandLineOptions.ENCODING;
import static io.moraine.cli.internal.CommandLineOptions.JOIN;
import static io.moraine.cli.internal.CommandLineOptions.JOIN_ID;
import static io.moraine.cli.internal.CommandLineOptions.OUTPUT_FILE;
import static io.moraine.cli.internal.CommandLineOptions.OUTPUT_LAYER;
import static io.moraine.cli.internal.CommandLineOptions.SHEET;
import static io.moraine.cli.internal.CommandLineOptions.WKT;
import static io.moraine.cli.internal.FigureFlags.BACKGROUND;
import static io.moraine.cli.internal.FigureFlags.BACKGROUND_LAYER;
import static io.moraine.cli.internal.FigureFlags.DPI;
import static io.moraine.cli.internal.FigureFlags.EXTENT;
import static io.moraine.cli.internal.FigureFlags.LABEL;
import static io.moraine.cli.internal.FigureFlags.LABEL_ONLY;
import static io.moraine.cli.internal.FigureFlags.LANGUAGE;
import static io.moraine.cli.internal.FigureFlags.MAP;
import static io.moraine.cli.internal.FigureFlags.MAP_TYPE;
import static io.moraine.cli.internal.FigureFlags.NORTH_ARROW;
import static io.moraine.cli.internal.FigureFlags.NO_CAPTION;
import static io.moraine.cli.internal.FigureFlags.NO_TITLE;
import static io.moraine.cli.internal.FigureFlags.PALETTE;
import static io.moraine.cli.internal.FigureFlags.PLOT;
import static io.moraine.cli.internal.FigureFlags.PROJECTION;
import static io.moraine.cli.internal.FigureFlags.REPORT;
import static io.moraine.cli.internal.FigureFlags.SIZE;
import static io.moraine.cli.internal.FigureFlags.STYLE;
import static io.moraine.cli.internal.FigureFlags.TITLE;
import static io.moraine.cli.internal.FigureFlags.WIDTH;

import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.cartography.Palette;
import io.moraine.formats.support.FileNames;
import io.moraine.support.text.Formatting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds the options about files and figures that were given without what they act on. */
final class UnusedFlags {
    /** An option, and the options of which it needs one. */
    private record Need(Option<?> option, Option<?>... others) {}

    private static final Option<?> DISTANCES = Methods.option("distances");

    private UnusedFlags() {}

    private static List<Need> needs(Method<?> method) {
        return List.of(
                new Need(JOIN_ID, JOIN),
                new Need(SHEET, JOIN, TABLE),
                new Need(Methods.option("prefix"), OUTPUT_FILE, MAP, REPORT, STYLE),
                new Need(LABEL, MAP, PLOT, REPORT),
                new Need(LABEL_ONLY, LABEL),
                new Need(EXTENT, MAP, REPORT),
                new Need(PROJECTION, MAP, REPORT),
                new Need(BACKGROUND, MAP, REPORT),
                new Need(BACKGROUND_LAYER, BACKGROUND),
                new Need(NORTH_ARROW, MAP),
                new Need(NO_CAPTION, MAP, PLOT),
                new Need(NO_TITLE, MAP, PLOT),
                new Need(WIDTH, MAP, PLOT),
                new Need(DPI, MAP, PLOT),
                new Need(LANGUAGE, MAP, PLOT, REPORT, STYLE),
                new Need(MAP_TYPE, MAP, PLOT, REPORT, STYLE),
                new Need(FigureFlags.plotType(method), PLOT),
                new Need(SIZE, MAP, PLOT),
                new Need(TITLE, MAP, PLOT, REPORT, STYLE),
                new Need(PALETTE, MAP, PLOT, REPORT, STYLE));
    }

    static List<String> warnings(Method<?> method, Arguments arguments, Request request) {
        List<String> warnings = new ArrayList<>();
        BiConsumer<Option<?>, String> warn = (option, when) -> {
            if (arguments.has(option)) {
                warnings.add(Formatting.noEffect("--" + option.name(), when));
            }
        };
        for (Need need : needs(method)) {
            List<String> possible = Stream.of(need.others())
                    .filter(arguments::accepts)
                    .map(Option::name)
                    .toList();
            if (need.option().equals(PALETTE)
                    && method.product() != Method.Product.FEATURES
                    && !arguments.find(PALETTE).equals(Optional.of(Palette.GREY))) {
                warn.accept(need.option(), "on " + method.name() + ", which draws no clusters");
            } else if (!arguments.hasAny(need.others())) {
                warn.accept(need.option(), "without --" + String.join(" or --", possible));
            }
        }
        if (extensions(arguments, OUTPUT_FILE).noneMatch("gpkg"::equals)) {
            warn.accept(OUTPUT_LAYER, "unless --output is a GeoPackage");
        }
        if (extensions(arguments, OUTPUT_FILE).allMatch(Set.of("shp", "geojson", "json", "gpkg")::contains)) {
            warn.accept(WKT, "unless --output is a table");
        }
        if (arguments.hasAny(MAP, PLOT) && extensions(arguments, MAP, PLOT).allMatch(Set.of("pdf", "svg")::contains)) {
            warn.accept(DPI, "on a PDF or an SVG, which have no pixels");
        }
        if (method.name().equals("map")) {
            warn.accept(MAP_TYPE, "on map, whose colours are the classes");
        }
        boolean weightsFile = !request.paths().isEmpty();
        if (!weightsFile && !arguments.hasAny(JOIN, TABLE, DISTANCES)) {
            warn.accept(CommonOptions.MATCH, "without a table to match");
        }
        if (!weightsFile && !arguments.has(DISTANCES)) {
            warn.accept(DISTANCES_SHEET, "without --distances or a weights file");
        }
        Stream<String> inputs = Stream.concat(
                Stream.of(FileNames.extension(arguments.layer())), extensions(arguments, JOIN, TABLE, DISTANCES));
        if (!weightsFile && inputs.allMatch(Set.of("gpkg", "xlsx")::contains)) {
            warn.accept(ENCODING, "on a GeoPackage or a workbook, whose text is always Unicode");
        }
        return warnings;
    }

    /** The extensions of the files that some options name. */
    private static Stream<String> extensions(Arguments arguments, Option<?>... options) {
        return Stream.of(options)
                .flatMap(option -> arguments.path(option).stream())
                .map(FileNames::extension);
    }
}
