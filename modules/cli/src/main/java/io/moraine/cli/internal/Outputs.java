package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.cartography.Figure;
import io.moraine.cartography.FigureOptions;
import io.moraine.cartography.Figures;
import io.moraine.formats.Layers;
import io.moraine.formats.support.FileNames;
import io.moraine.formats.support.InputFiles;
import io.moraine.formats.support.LayerOutput;
import io.moraine.formats.support.Staging;
import io.moraine.formats.support.WeightsOutput;
import io.moraine.formats.support.WriteReport;
import io.moraine.formats.support.catalog.Formats;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PairList;
import io.moraine.support.Workers;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.OptionSpelling;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that a command was asked for. All are checked before the work begins. */
final class Outputs {
    @FunctionalInterface
    private interface Job {
        List<String> write(Result<?> result, Workers workers) throws IOException;
    }

    /** Finds what can be known to fail once the inputs are read. */
    @FunctionalInterface
    private interface Check {
        /** {@code selected} are the features that pass the filter, and {@code tables} the other inputs. */
        void run(Layer selected, List<Layer> tables) throws IOException;
    }

    private static final Pattern NAMED_TABLE = Pattern.compile("(?s)([\\p{L}\\p{N}_-]+)=(.*)");

    private final Arguments arguments;
    private final Staging staging;
    private final List<Check> checks = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Layer> backgrounds = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<String, String> renamed = new HashMap<>();

    Outputs(Method<?> method, Arguments arguments, Staging staging) throws IOException {
        this.arguments = arguments;
        this.staging = staging;
        Path output = arguments.path(CommandLineOptions.OUTPUT_FILE).orElse(null);
        String layerName = arguments.text(CommandLineOptions.OUTPUT_LAYER).orElse(null);
        if (output != null
                && method.product() == Method.Product.WEIGHTS
                && !Formats.isOnlyForLayers(output)
                && !(arguments.has(CommandLineOptions.WKT)
                        && FileNames.extension(output).equals("csv"))) {
            weights(output);
        } else if (output != null && method.product() == Method.Product.FEATURES) {
            features(output, layerName);
        } else if (output != null) {
            table(output, layerName, done -> Outcome.mainTable(done.layers()));
        }
        for (String text : arguments.all(CommandLineOptions.OUTPUT_TABLE)) {
            namedTable(method, text);
        }
        if (arguments.hasAny(FigureFlags.MAP, FigureFlags.PLOT, FigureFlags.REPORT, FigureFlags.STYLE)) {
            backgrounds.addAll(FigureFlags.backgrounds(arguments));
            figures(method, FigureFlags.read(arguments, backgrounds));
        }
    }

    private void add(Path file, Job job) {
        files.add(file);
        jobs.add(job);
    }

    private void weights(Path file) {
        WeightsOutput writer = Formats.weightsOutput(file, staging);
        checks.add((selected, tables) -> {
            InputFiles.requireApart(selected, file, null);
            for (Layer table : tables) {
                // Weights may replace the file that they were made from.
                if (!(table.origin().details() instanceof PairList)) {
                    InputFiles.requireApart(table, file, null);
                }
            }
            // With these, rows are not features one for one, and only the analysis can tell which there are.
            if (!arguments.hasAny(CommonOptions.DISSOLVE, CommonOptions.TIME, Methods.option("isolates"))) {
                writer.check(ids(selected));
            }
        });
        add(
                file,
                (result, workers) -> writer.write(
                        result.spatialWeights().orElseThrow(),
                        Layer.of(result.features()).name()));
    }

    private List<String> ids(Layer layer) {
        Optional<Column> field = arguments.text(CommonOptions.ID).map(id -> Fields.require(layer, id));
        return IntStream.range(0, layer.size())
                .filter(row -> layer.geometries() == null || !layer.shapes().isEmpty(row))
                .mapToObj(row -> field.isPresent() ? field.get().text(row) : Integer.toString(row + 1))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private void features(Path file, @Nullable String name) throws IOException {
        LayerOutput output = layer(file, name, done -> done.written().features());
        checks.add((selected, tables) -> {
            output.check(withWkt(selected, file));
            for (Layer table : tables) {
                InputFiles.requireApart(table, file, name);
            }
        });
    }

    /** From {@code FILE} or {@code NAME=FILE}. */
    private void namedTable(Method<?> method, String text) throws IOException {
        List<String> names = method.tables().stream().map(Method.Table::name).toList();
        Matcher named = NAMED_TABLE.matcher(text);
        String name = named.matches() ? named.group(1) : names.get(0);
        if (!names.contains(name)) {
            throw new InputException(method.name() + " has no table '" + name + "'. Its tables are: "
                    + String.join(", ", names) + ". If that is part of the file's name, put ./ before it.");
        }
        table(Arguments.toPath(named.matches() ? named.group(2) : text), null, done -> Optional.ofNullable(
                        done.layers().get(name))
                .orElseThrow(() -> new InputException(
                        "With these options, " + method.name() + " makes no table '" + name + "'.")));
    }

    private void table(Path file, @Nullable String name, Function<Outcome<?>, Layer> source) throws IOException {
        layer(file, name, source);
        checks.add((selected, tables) -> {
            InputFiles.requireApart(selected, file, name);
            for (Layer table : tables) {
                InputFiles.requireApart(table, file, name);
            }
        });
    }

    private LayerOutput layer(Path file, @Nullable String name, Function<Outcome<?>, Layer> source) throws IOException {
        LayerOutput output = Formats.layerOutput(file, name, staging);
        add(file, (result, workers) -> {
            WriteReport written = output.write(withWkt(source.apply(Outcome.of(result)), file), workers);
            renamed.putAll(written.renamed());
            return written.warnings();
        });
        return output;
    }

    private Layer withWkt(Layer layer, Path file) {
        return arguments.has(CommandLineOptions.WKT) && layer.geometries() != null && !Formats.holdsGeometry(file)
                ? Layer.of(Layers.withWkt(layer))
                : layer;
    }

    private void figures(Method<?> method, FigureOptions options) {
        Optional<String> kind = arguments.find(FigureFlags.plotType(method));
        arguments.path(FigureFlags.MAP).ifPresent(file -> picture(file, result -> Figures.map(result, options)));
        arguments
                .path(FigureFlags.PLOT)
                .ifPresent(file -> picture(
                        file,
                        result -> Figures.plot(
                                result, kind.orElse(Figures.plotKinds(result).get(0)), options)));
        arguments.path(FigureFlags.REPORT).ifPresent(file -> {
            FileNames.require(file, "a report", "html", "htm");
            text(file, result -> Figures.report(result, arguments.command(), options));
        });
        for (Path file :
                arguments.all(FigureFlags.STYLE).stream().map(Arguments::toPath).toList()) {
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
            return ((OptionSpelling.Warned) figure).markedWarnings();
        });
    }

    private void text(Path file, Function<Result<?>, String> source) {
        staging.reserve(file);
        add(file, (result, workers) -> {
            Files.writeString(staging.temporary(file), source.apply(result));
            return List.of();
        });
    }

    /** Finds what can be known to fail once the inputs are read, so that it does not fail after the analysis. */
    void check(Layer layer, Request request) throws IOException {
        arguments.text(FigureFlags.LABEL).ifPresent(field -> Fields.require(layer, field));
        staging.guardInputs(layer);
        if (!checks.isEmpty()) {
            try {
                Layer selected = layer.select(request.select(layer));
                for (Check check : checks) {
                    check.run(
                            selected,
                            Stream.concat(request.tables().stream(), backgrounds.stream())
                                    .toList());
                }
            } catch (InputException e) {
                throw MarkedTexts.after(layer.origin().warnings(), e);
            }
        }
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
