package io.moraine.cli.internal;

import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Request;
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
    private record Need(String option, String... others) {}

    private static final List<Need> NEEDS = List.of(
            new Need("join-id", "join"),
            new Need("sheet", "join", "table"),
            new Need("prefix", "output", "map", "report", "style"),
            new Need("label", "map", "plot", "report"),
            new Need("label-only", "label"),
            new Need("extent", "map", "report"),
            new Need("projection", "map", "report"),
            new Need("background", "map", "report"),
            new Need("background-layer", "background"),
            new Need("north-arrow", "map"),
            new Need("no-caption", "map", "plot"),
            new Need("no-title", "map", "plot"),
            new Need("width", "map", "plot"),
            new Need("dpi", "map", "plot"),
            new Need("language", "map", "plot", "report", "style"),
            new Need("map-type", "map", "plot", "report", "style"),
            new Need("plot-type", "plot"),
            new Need("size", "map", "plot"),
            new Need("title", "map", "plot", "report", "style"),
            new Need("palette", "map", "plot", "report", "style"));

    private UnusedFlags() {}

    static List<String> warnings(Method<?> method, Arguments arguments, Request request) {
        List<String> warnings = new ArrayList<>();
        BiConsumer<String, String> warn = (option, when) -> {
            if (arguments.has(option)) {
                warnings.add(Formatting.noEffect("--" + option, when));
            }
        };
        for (Need need : NEEDS) {
            List<String> possible =
                    Stream.of(need.others()).filter(arguments::accepts).toList();
            if (need.option().equals("palette")
                    && method.product() != Method.Product.FEATURES
                    && !arguments.find(FigureFlags.PALETTE).equals(Optional.of(Palette.GREY))) {
                warn.accept(need.option(), "on " + method.name() + ", which draws no clusters");
            } else if (possible.stream().noneMatch(arguments::has)) {
                warn.accept(need.option(), "without --" + String.join(" or --", possible));
            }
        }
        if (arguments
                .path("output")
                .filter(file -> FileNames.extension(file).equals("gpkg"))
                .isEmpty()) {
            warn.accept("output-layer", "unless --output is a GeoPackage");
        }
        if (arguments
                .path("output")
                .filter(file -> !FileNames.extension(file).matches("shp|geojson|json|gpkg"))
                .isEmpty()) {
            warn.accept("wkt", "unless --output is a table");
        }
        if (Stream.of("map", "plot")
                        .flatMap(option -> arguments.path(option).stream())
                        .allMatch(file -> FileNames.extension(file).matches("pdf|svg"))
                && Stream.of("map", "plot").anyMatch(arguments::has)) {
            warn.accept("dpi", "on a PDF or an SVG, which have no pixels");
        }
        if (method.name().equals("map")) {
            warn.accept("map-type", "on map, whose colours are the classes");
        }
        boolean weightsFile = !request.paths().isEmpty();
        if (!weightsFile && Stream.of("join", "table", "distances").noneMatch(arguments::has)) {
            warn.accept("match", "without a table to match");
        }
        if (!arguments.has("distances") && !weightsFile) {
            warn.accept("distances-sheet", "without --distances or a weights file");
        }
        if (!weightsFile
                && Stream.concat(
                                Stream.of(arguments.layer()),
                                Stream.of("join", "table", "distances")
                                        .flatMap(option -> arguments.path(option).stream()))
                        .allMatch(file -> Set.of("gpkg", "xlsx").contains(FileNames.extension(file)))) {
            warn.accept("encoding", "on a GeoPackage or a workbook, whose text is always Unicode");
        }
        return warnings;
    }
}
