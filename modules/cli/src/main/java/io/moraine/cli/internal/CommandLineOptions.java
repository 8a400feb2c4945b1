package io.moraine.cli.internal;

import static io.moraine.analysis.support.Option.Group.GENERAL;
import static io.moraine.analysis.support.Option.Group.INPUT;
import static io.moraine.analysis.support.Option.Group.OUTPUT;
import static io.moraine.analysis.support.Option.Group.WEIGHTS;

import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The options that only the command line has: those about files and printing, and the {@link FigureFlags}. */
final class CommandLineOptions {
    enum DecimalMark {
        POINT,
        COMMA
    }

    static final Option<DecimalMark> DECIMAL = Option.choice(
                    "decimal",
                    DecimalMark.values(),
                    "The decimal mark of numbers in tables and text fields that do not show it.")
            .in(INPUT);

    static final Option<Long> HEADER_ROW = Option.whole(
                    "header-row",
                    0,
                    1_000_000,
                    "The line of a table that names its columns, from 1, or 0 for none. With --join or --table, it is about that table.")
            .in(INPUT);

    static final Option<Long> HEADER_ROWS = Option.whole(
                    "header-rows",
                    1,
                    20,
                    "How many rows that header has. Their labels are joined, as in GDP_2019. Default: detected, or 1 with --header-row.")
            .in(INPUT);

    /** It stands in for the method's option of that name. */
    static final Option<String> COORDINATES = text(
            INPUT,
            "coordinates",
            "X,Y",
            "The coordinate columns of a table, or its one column of well-known text. On a layer with geometry, the points to measure distances between, such as capitals.");

    static final Option<String> LAYER = text(INPUT, "layer", "NAME", "The layer or sheet, in a file that has several.");
    static final Option<String> ENCODING =
            text(INPUT, "encoding", "NAME", "The encoding of the input's text, such as GBK.");
    static final Option<String> CRS =
            text(INPUT, "crs", "CODE", "The CRS that the coordinates are in, such as EPSG:4326.");
    static final Option<String> SEPARATOR = text(
            INPUT,
            "separator",
            "CHAR",
            "The separator of a text table: a character, tab or space. With --join or --table, it is about that table.");

    /** How to read the layer. */
    static final List<Option<?>> READING =
            List.of(LAYER, ENCODING, CRS, COORDINATES, SEPARATOR, HEADER_ROW, HEADER_ROWS, DECIMAL);

    static final Option<Boolean> JSON =
            flag(GENERAL, "json", "Print the summary as one JSON object, at full precision.");
    static final Option<Boolean> EVENTS =
            flag(GENERAL, "events", "For programs: print the progress and then the result, as one JSON object a line.");
    static final Option<Boolean> QUIET =
            flag(GENERAL, "quiet", "Print no summary, warnings or progress. Errors and --json still appear.");
    static final List<Option<?>> PRINTING =
            List.of(JSON, EVENTS, QUIET, flag(GENERAL, "debug", "Show the stack trace of a failure."));

    static final Option<String> DISTANCES_SHEET = text(
            WEIGHTS, "distances-sheet", "NAME", "The sheet of a workbook that holds the distances or the weights.");

    static final Option<Layer> JOIN = Option.table(
                    "join", Option.Kind.TABLE, "Add the columns of a table, matched by --id.")
            .in(INPUT);
    static final Option<String> JOIN_ID =
            text(INPUT, "join-id", "FIELD", "The key column of that table, if it is not named as --id is.");
    static final Option<String> SHEET =
            text(INPUT, "sheet", "NAME", "The sheet of a workbook that holds a table to add.");
    static final List<Option<?>> JOINING = List.of(JOIN, JOIN_ID, SHEET);

    /** Each method describes it by what it writes. */
    static final Option<String> OUTPUT_FILE = file(OUTPUT, "output", "");

    static final Option<String> OUTPUT_LAYER =
            text(OUTPUT, "output-layer", "NAME", "The layer to write in a GeoPackage. Default: the file's name.");
    static final Option<String> OUTPUT_TABLE = file(
                    OUTPUT,
                    "output-table",
                    "Write the method's first table, or with NAME=FILE another: csv, tex, md, xlsx or another format for layers. Repeat for more.")
            .repeated();
    static final Option<Boolean> WKT = flag(OUTPUT, "wkt", "Add the geometry to a table output, as well-known text.");
    static final Option<Boolean> FORCE = flag(OUTPUT, "force", "Replace outputs that exist.");

    private CommandLineOptions() {}

    /** Those that go with a method. */
    static List<Option<?>> of(Method<?> method) {
        return Stream.of(
                        READING,
                        JOINING,
                        List.<Option<?>>of(DISTANCES_SHEET),
                        outputs(method),
                        FigureFlags.of(method),
                        PRINTING)
                .flatMap(List::stream)
                .toList();
    }

    private static List<Option<?>> outputs(Method<?> method) {
        List<Option<?>> options = new ArrayList<>();
        options.add(OUTPUT_FILE.describedAs(
                switch (method.product()) {
                    case FEATURES -> "Write the features with the new attributes: " + Formats.layerOutputs() + ".";
                    case WEIGHTS ->
                        "Write the weights (" + Formats.weightsOutputs()
                                + "), or in a format for layers the links as lines.";
                    case TABLE -> "Write the table, as csv or in another format for layers.";
                }));
        options.add(OUTPUT_LAYER);
        if (method.product() == Method.Product.FEATURES && !method.tables().isEmpty()) {
            options.add(OUTPUT_TABLE);
        }
        if (method.product() != Method.Product.TABLE) {
            options.add(WKT);
        }
        options.add(FORCE);
        return options;
    }

    private static Option<Boolean> flag(Option.Group group, String name, String description) {
        return Option.flag(name, description).in(group);
    }

    private static Option<String> text(Option.Group group, String name, String label, String description) {
        return Option.text(name, Option.Kind.TEXT, label, description).in(group);
    }

    private static Option<String> file(Option.Group group, String name, String description) {
        return Option.text(name, Option.Kind.OUTPUT, "FILE", description).in(group);
    }
}
