package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.analysis.internal.method.Analysis;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.cartography.Figure;
import io.moraine.cartography.FigureOptions;
import io.moraine.cartography.Figures;
import io.moraine.cartography.MapType;
import io.moraine.cartography.Palette;
import io.moraine.formats.internal.FileNames;
import io.moraine.formats.internal.LayerOutput;
import io.moraine.formats.internal.Staging;
import io.moraine.formats.internal.table.PairWriter;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a command was asked for. All are checked before the work begins. */
final class Outputs {
    @FunctionalInterface
    private interface Job {
        List<String> write(Outcome<?> outcome, Workers workers) throws IOException;
    }

    private final Arguments arguments;
    private final Staging staging;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<String, String> renamed = new HashMap<>();

    Outputs(Analysis analysis, Arguments arguments, Staging staging) throws IOException {
        this.arguments = arguments;
        this.staging = staging;
        Path output = arguments.path("output").orElse(null);
        if (output != null
                && analysis == Analysis.WEIGHTS
                && !Set.of("shp", "geojson", "gpkg").contains(FileNames.extension(output))) {
            var writer = new PairWriter(output, staging);
            add(output, (outcome, workers) -> writer.write(outcome));
        } else if (output != null) {
            layer(output, arguments.text("output-layer").orElse(null), analysis.isLocal());
        }
        if (arguments.has("output-table")) {
            layer(arguments.path("output-table").orElseThrow(), null, false);
        }
        if (Stream.of("map", "plot", "report", "style").anyMatch(arguments::has)) {
            figures(analysis, figureOptions());
        }
    }

    private void add(Path file, Job job) {
        files.add(file);
        jobs.add(job);
    }

    private void layer(Path file, @Nullable String name, boolean features) throws IOException {
        var output = new LayerOutput(file, name, staging);
        add(file, (outcome, workers) -> {
            Layer layer = features
                    ? outcome.features()
                    : outcome.layers().values().stream()
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    "Every pair of features is linked, which makes too many lines to write."));
            LayerOutput.Written written = output.write(layer, workers);
            renamed.putAll(written.renamed());
            return written.warnings();
        });
    }

    private FigureOptions figureOptions() {
        FigureOptions options = FigureOptions.defaults();
        options = arguments
                .choice("map-type", MapType.values())
                .map(options::mapType)
                .orElse(options);
        options = arguments
                .choice("palette", Palette.values())
                .map(options::palette)
                .orElse(options);
        options = arguments.text("label").map(options::label).orElse(options);
        options = arguments.text("title").map(options::title).orElse(options);
        if (!arguments.has("size")) {
            return options;
        }
        Matcher size = Pattern.compile("(\\d{1,6})(?:[xX](\\d{1,6}))?")
                .matcher(arguments.text("size").orElseThrow());
        if (!size.matches()) {
            throw new InputException("--size takes pixels, as in --size 1600x1200 or --size 1600.");
        }
        return options.size(
                Integer.parseInt(size.group(1)), size.group(2) == null ? 0 : Integer.parseInt(size.group(2)));
    }

    private void figures(Analysis analysis, FigureOptions options) {
        String kind = arguments.text("plot-type").orElse(analysis.plots().get(0));
        if (!kind.equals("all") && !analysis.plots().contains(kind)) {
            throw new InputException("Cannot use '" + kind + "' for --plot-type: choose one of "
                    + String.join(", ", analysis.plots()) + ", all.");
        }
        arguments.path("map").ifPresent(file -> picture(file, outcome -> Figures.map(outcome, options)));
        arguments.path("plot").ifPresent(file -> picture(file, outcome -> Figures.plot(outcome, kind, options)));
        arguments.path("report").ifPresent(file -> {
            FileNames.require(file, "a report", "html", "htm");
            text(file, outcome -> Figures.report(outcome, arguments.command(), options));
        });
        for (Path file : arguments.all("style").stream().map(Arguments::toPath).toList()) {
            boolean sld = FileNames.require(file, "a style", "sld", "qml").equals("sld");
            text(
                    file,
                    outcome -> sld ? Figures.sld(outcome, renamed, options) : Figures.qml(outcome, renamed, options));
        }
    }

    private void picture(Path file, Function<Outcome<?>, Figure> source) {
        boolean png = FileNames.require(file, "a picture", "png", "svg").equals("png");
        staging.reserve(file);
        add(file, (outcome, workers) -> {
            workers.report("Drawing", 0);
            Figure figure = source.apply(outcome);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staging.temporary(file)))) {
                if (png) {
                    figure.writePng(out);
                } else {
                    figure.writeSvg(out);
                }
            }
            return figure.warnings();
        });
    }

    private void text(Path file, Function<Outcome<?>, String> source) {
        staging.reserve(file);
        add(file, (outcome, workers) -> {
            Files.writeString(staging.temporary(file), source.apply(outcome));
            return List.of();
        });
    }

    /** Finds what can be known to fail once the layer is read. */
    void check(Layer layer) {
        arguments.text("label").ifPresent(field -> Fields.require(layer, field));
    }

    /** Writes every file under its temporary name, and returns the warnings. */
    List<String> write(Outcome<?> outcome, Workers workers) throws IOException {
        List<String> warnings = new ArrayList<>();
        for (Job job : jobs) {
            warnings.addAll(job.write(outcome, workers));
        }
        return warnings;
    }

    List<Path> files() {
        return files;
    }
}
