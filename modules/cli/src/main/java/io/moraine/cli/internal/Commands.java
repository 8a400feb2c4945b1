package io.moraine.cli.internal;

import io.moraine.analysis.internal.method.Analysis;
import io.moraine.analysis.internal.request.Setting;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.cartography.MapType;
import io.moraine.cartography.Palette;
import io.moraine.spi.text.Words;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Declares the commands to picocli. The options of an analysis come from its own table, so they are described once. */
final class Commands {
    private Commands() {}

    /** The parser for one command, or for all if that is not the name of one. Building all would slow every start. */
    static CommandLine parser(String wanted) {
        CommandSpec root = command(
                "moraine",
                "Spatial autocorrelation and cross-correlation. Each command has its own --help.",
                "moran provinces.shp --field GRP_PC -o lisa.shp --map lisa.png");
        root.addOption(CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        List<Analysis> named = Arrays.stream(Analysis.values())
                .filter(analysis -> Words.option(analysis).equals(wanted))
                .toList();
        for (Analysis analysis : named.isEmpty() ? List.of(Analysis.values()) : named) {
            root.addSubcommand(Words.option(analysis), analysis(analysis));
        }
        if (named.isEmpty()) {
            root.addSubcommand(
                    "info",
                    general(input(command("info", "List a layer's fields, CRS and encoding.", "info provinces.shp"))));
            root.addSubcommand(
                    "completion",
                    command(
                            "completion",
                            "Print a completion script for bash and zsh.",
                            "completion > ~/.moraine-completion && source ~/.moraine-completion"));
        }
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setSeparator("=");
    }

    private static CommandSpec command(String name, String purpose, String example) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(purpose, "", "Example:", "  moraine " + example, "")
                .sortOptions(false)
                .abbreviateSynopsis(true);
        return spec.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static CommandSpec described(Analysis analysis) {
        String name = Words.option(analysis);
        return switch (analysis) {
            case MORAN ->
                command(
                        name,
                        "Moran's I and LISA: do neighbours have similar values, and where?",
                        "moran provinces.shp --field GRP_PC -o lisa.shp --map lisa.png");
            case GEARY ->
                command(
                        name,
                        "Geary's C, global and local: how different are neighbours?",
                        "geary provinces.shp --field GRP_PC --normalize row -o geary.gpkg");
            case GETIS ->
                command(
                        name,
                        "Getis-Ord G, Gi and Gi*: where are the hot and cold spots?",
                        "getis provinces.shp --field GRP_PC --weights band:800km --map hot.png");
            case CROSS ->
                command(
                        name,
                        "Cross-correlation and LSCI: does x here go with y next door?",
                        "cross provinces.shp --x GRP_PC --y URBAN --weights power --report cross.html");
            case RESIDUALS ->
                command(
                        name,
                        "Regress, and test the residuals for spatial autocorrelation.",
                        "residuals provinces.shp --y URBAN --x GRP_PC --transform logit:100");
            case CORRELOGRAM ->
                command(
                        name,
                        "Correlation against distance: how far does it reach?",
                        "correlogram provinces.shp --field GRP_PC --step 200km --plot acf.png");
            case PANEL ->
                command(
                        name,
                        "Cross-correlation over space and time, from a long table or wide columns.",
                        "panel states.geojson --table panel.csv --id STATE --time YEAR --x GROWTH --y UNEMP");
            case COMPARE ->
                command(
                        name,
                        "Rank candidate weights by the fit of the Moran scatterplot.",
                        "compare provinces.shp --field GRP_PC --weights queen --weights power");
            case WEIGHTS ->
                command(
                        name,
                        "Describe, map and export the neighbours.",
                        "weights provinces.shp --weights knn:4 --id NAME -o knn4.gal --map graph.png");
            case SIMULATE ->
                command(
                        name,
                        "Measure the power and false-positive rate of the paper's panel test.",
                        "simulate states.geojson --rho 0.1,0.5 --phi 0.5 --k 1 --runs 100");
        };
    }

    private static CommandSpec analysis(Analysis analysis) {
        CommandSpec spec = described(analysis);
        for (Setting<?> setting : analysis.settings()) {
            boolean flag = setting.type() == Boolean.class;
            String description = setting.description()
                    + (setting.name().equals("weights") ? " file:PATH reads GAL, GWT, Matrix Market or a table." : "")
                    + (setting.choices().isEmpty() ? "" : " One of " + String.join(", ", setting.choices()) + ".")
                    + (flag || setting.fallback() == null ? "" : " Default: " + setting.fallback() + ".");
            CommandLine.Model.OptionSpec.Builder option = option(
                            "--" + setting.name(),
                            setting.choices().isEmpty() ? setting.label() : "CHOICE",
                            description)
                    .required(analysis.requires(setting));
            if (setting.repeatable()) {
                option.type(String[].class);
            }
            spec.addOption(
                    (setting.choices().isEmpty() ? option : option.completionCandidates(setting.choices())).build());
        }
        if (analysis == Analysis.PANEL) {
            add(
                    spec,
                    "--table",
                    "FILE",
                    "A long table with a row for each id and time. Without it, --x GDP stands for the columns GDP2014, GDP2015...");
        }
        add(spec, "--distances", "FILE", "Take distances from a matrix, a list or a GWT file, matched by --id.");
        add(spec, "--distances-sheet", "NAME", "The sheet of a workbook that holds the distances or the weights.");
        input(spec);
        add(spec, "--join", "FILE", "Add the columns of a CSV, TSV or xlsx table, matched by --id.");
        add(spec, "--join-id", "FIELD", "The key column of that table, if it is not named as --id is.");
        add(spec, "--sheet", "NAME", "The sheet of a workbook given to --join or --table.");
        add(spec, "--where", "ECQL", Settings.WHERE.description());
        spec.addOption(option(
                        "--output",
                        "FILE",
                        analysis.isLocal()
                                ? "Write the features with the new attributes: .shp, .geojson, .gpkg or .csv."
                                : analysis == Analysis.WEIGHTS
                                        ? "Write the weights (.gal, .gwt, .mtx, .csv), or the links as lines (.shp, .geojson, .gpkg)."
                                        : "Write the table: .csv, .gpkg or .geojson.")
                .names("-o", "--output")
                .build());
        add(spec, "--output-layer", "NAME", "The layer to write in a GeoPackage. Default: the file's name.");
        if (analysis == Analysis.PANEL || analysis == Analysis.RESIDUALS) {
            add(
                    spec,
                    "--output-table",
                    "FILE",
                    "Write the table of " + (analysis == Analysis.PANEL ? "periods" : "coefficients")
                            + ": .csv or .gpkg.");
        }
        figures(spec, analysis);
        add(spec, "--force", "", "Replace outputs that exist.");
        add(spec, "--threads", "N", Settings.THREADS.description());
        return general(spec);
    }

    private static void figures(CommandSpec spec, Analysis analysis) {
        if (analysis.isLocal() || analysis == Analysis.WEIGHTS) {
            add(spec, "--map", "FILE", "Draw the map: .png or .svg.");
            add(spec, "--label", "FIELD", "Label the features of the map, and name them in the report.");
        }
        if (analysis.isLocal()) {
            choice(spec, "--map-type", MapType.values(), "What the map and the style show");
            spec.addOption(option("--style", "FILE", "Write a style for the output: .sld or .qml. Repeat for both.")
                    .type(String[].class)
                    .build());
        }
        add(spec, "--plot", "FILE", "Draw a plot: .png or .svg.");
        add(
                spec,
                "--plot-type",
                "KIND",
                "Which plot: " + String.join(", ", analysis.plots()) + " or all. Default: the first.");
        add(spec, "--report", "FILE", "Write a self-contained .html report.");
        choice(spec, "--palette", Palette.values(), "The colours");
        add(spec, "--title", "TEXT", "The title of maps, plots and the report.");
        add(spec, "--size", "WxH", "The size of maps and plots in pixels, or their width alone.");
    }

    private static CommandSpec input(CommandSpec spec) {
        spec.addPositional(CommandLine.Model.PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .paramLabel("LAYER")
                .type(File.class)
                .description("A shapefile (also zipped), GeoJSON, GeoPackage, CSV, TSV or xlsx file.")
                .build());
        add(spec, "--layer", "NAME", "The layer or sheet, in a file that has several.");
        add(spec, "--encoding", "NAME", "The encoding of the input's text, such as GBK.");
        add(spec, "--crs", "CODE", "The CRS that the coordinates are in, such as EPSG:4326.");
        add(spec, "--coordinates", "X,Y", "The coordinate columns of a table.");
        add(
                spec,
                "--decimal",
                "point|comma",
                "The decimal mark of numbers in tables and text fields that do not show it.");
        return spec;
    }

    private static CommandSpec general(CommandSpec spec) {
        add(spec, "--json", "", "Print the summary as one JSON object, at full precision.");
        add(spec, "--quiet", "", "Print no summary, warnings or progress. Errors and --json still appear.");
        add(spec, "--debug", "", "Show the stack trace of a failure.");
        return spec;
    }

    private static void choice(CommandSpec spec, String name, Enum<?>[] values, String description) {
        List<String> choices = Arrays.stream(values).map(Words::option).toList();
        spec.addOption(option(
                        name,
                        "CHOICE",
                        description + ": " + String.join(", ", choices) + ". Default: " + choices.get(0) + ".")
                .completionCandidates(choices)
                .build());
    }

    private static void add(CommandSpec spec, String name, String label, String description) {
        spec.addOption(option(name, label, description).build());
    }

    /** An empty label makes a flag, and FILE has the shell complete file names. */
    private static CommandLine.Model.OptionSpec.Builder option(String name, String label, String description) {
        return CommandLine.Model.OptionSpec.builder(name)
                .paramLabel(label)
                .description(description)
                .type(label.isEmpty() ? boolean.class : label.equals("FILE") ? File.class : String.class);
    }
}
