package io.moraine.cli.internal;

import io.moraine.analysis.Result;
import io.moraine.analysis.spi.Method;
import io.moraine.analysis.spi.Outcome;
import io.moraine.cartography.Figure;
import io.moraine.cartography.FigureOptions;
import io.moraine.cartography.Figures;
import io.moraine.formats.Layers;
import io.moraine.formats.spi.FileNames;
import io.moraine.formats.spi.LayerOutput;
import io.moraine.formats.spi.Staging;
import io.moraine.formats.spi.WeightsOutput;
import io.moraine.formats.spi.Written;
import io.moraine.formats.spi.catalog.Formats;
import io.moraine.layer.spi.Fields;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.Workers;
import io.moraine.spi.text.Spelling;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a command was asked for. All are checked before the work begins. */
final class Outputs {
    @FunctionalInterface
    private interface Job {
        List<String> write(Result<?> result, Workers workers) throws IOException;
    }

    private final Arguments arguments;
    private final Staging staging;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<String, String> renamed = new HashMap<>();

    Outputs(Method<?> method, Arguments arguments, Staging staging) throws IOException {
        this.arguments = arguments;
        this.staging = staging;
        Path output = arguments.path("output").orElse(null);
        if (output != null
                && method.product() == Method.Product.WEIGHTS
                && !Formats.isOnlyForLayers(output)
                && !(arguments.has("wkt") && FileNames.extension(output).equals("csv"))) {
            WeightsOutput writer = Formats.weightsOutput(output, staging);
            add(
                    output,
                    (result, workers) -> writer.write(
                            result.spatialWeights().orElseThrow(),
                            Layer.of(result.features()).name()));
        } else if (output != null) {
            layer(
                    output,
                    arguments.text("output-layer").orElse(null),
                    done -> method.product() == Method.Product.FEATURES
                            ? done.written().features()
                            : Outcome.mainTable(done.layers()));
        }
        for (String text : arguments.all("output-table")) {
            Optional<String> named = method.tables().stream()
                    .map(Method.Table::name)
                    .filter(name -> text.startsWith(name + "="))
                    .findFirst();
            layer(
                    Arguments.toPath(
                            text.substring(named.map(name -> name.length() + 1).orElse(0))),
                    null,
                    done -> Objects.requireNonNull(done.layers()
                            .get(named.orElse(method.tables().get(0).name()))));
        }
        if (Stream.of("map", "plot", "report", "style").anyMatch(arguments::has)) {
            figures(method, FigureFlags.read(arguments));
        }
    }

    private void add(Path file, Job job) {
        files.add(file);
        jobs.add(job);
    }

    private void layer(Path file, @Nullable String name, Function<Outcome<?>, Layer> source) throws IOException {
        LayerOutput output = Formats.layerOutput(file, name, staging);
        add(file, (result, workers) -> {
            Layer layer = source.apply(Outcome.of(result));
            boolean wkt = arguments.has("wkt") && layer.geometries() != null && !Formats.holdsGeometry(file);
            Written written = output.write(wkt ? Layer.of(Layers.withWkt(layer)) : layer, workers);
            renamed.putAll(written.renamed());
            return written.warnings();
        });
    }

    private void figures(Method<?> method, FigureOptions options) {
        Optional<String> kind = arguments.find(FigureFlags.plotType(method));
        arguments.path("map").ifPresent(file -> picture(file, result -> Figures.map(result, options)));
        arguments
                .path("plot")
                .ifPresent(file -> picture(
                        file,
                        result -> Figures.plot(
                                result, kind.orElse(Figures.plotKinds(result).get(0)), options)));
        arguments.path("report").ifPresent(file -> {
            FileNames.require(file, "a report", "html", "htm");
            text(file, result -> Figures.report(result, arguments.command(), options));
        });
        for (Path file : arguments.all("style").stream().map(Arguments::toPath).toList()) {
            boolean sld = FileNames.require(file, "a style", "sld", "qml").equals("sld");
            text(file, result -> sld ? Figures.sld(result, renamed, options) : Figures.qml(result, renamed, options));
        }
    }

    private void picture(Path file, Function<Result<?>, Figure> source) {
        String format = FileNames.require(file, "a picture", "png", "svg", "pdf", "tif", "tiff");
        staging.reserve(file);
        add(file, (result, workers) -> {
            workers.report("Drawing", 0);
            Figure figure = source.apply(result);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staging.temporary(file)))) {
                switch (format) {
                    case "png" -> figure.writePng(out);
                    case "svg" -> figure.writeSvg(out);
                    case "pdf" -> figure.writePdf(out);
                    default -> figure.writeTiff(out);
                }
            }
            return ((Spelling.Warned) figure).markedWarnings();
        });
    }

    private void text(Path file, Function<Result<?>, String> source) {
        staging.reserve(file);
        add(file, (result, workers) -> {
            Files.writeString(staging.temporary(file), source.apply(result));
            return List.of();
        });
    }

    /** Finds what can be known to fail once the layer is read. */
    void check(Layer layer) {
        arguments.text("label").ifPresent(field -> Fields.require(layer, field));
    }

    /** Writes every file under its temporary name, and returns the warnings. */
    List<String> write(Result<?> result, Workers workers) throws IOException {
        List<String> warnings = new ArrayList<>();
        for (Job job : jobs) {
            warnings.addAll(job.write(result, workers));
        }
        return warnings;
    }

    List<Path> files() {
        return files;
    }
}
