package io.moraine.cli.internal;

import io.moraine.InputException;
import io.moraine.Progress;
import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Option;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.Request;
import io.moraine.formats.ReadOptions;
import io.moraine.formats.WeightsFiles;
import io.moraine.formats.support.Staging;
import io.moraine.layer.support.Layer;
import io.moraine.support.Workers;
import io.moraine.support.access.Internals;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.OptionSpelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Runs any method: check the options and outputs, read, compute, write, then speak. */
final class AnalysisCommand {
    private AnalysisCommand() {}

    static void run(Method<?> method, Arguments arguments, Terminal terminal) throws IOException {
        Options options = Options.defaults();
        for (Option<?> option : method.options()) {
            if (arguments.has(option)
                    && !option.isTable()
                    && !option.name().equals(CommandLineOptions.COORDINATES.name())
                    && !(option.equals(CommonOptions.TABLE_WHERE)
                            && arguments.has(CommandLineOptions.JOIN)
                            && !arguments.has(CommonOptions.TABLE))) {
                options = options.set(option.name(), arguments.all(option).toArray(String[]::new));
            }
        }
        Result<?> result;
        List<String> warnings;
        Outputs outputs;
        Events events = arguments.has(CommandLineOptions.EVENTS) ? new Events(terminal) : null;
        var bar = new TerminalProgress(terminal, arguments.has(CommandLineOptions.QUIET) || events != null);
        Progress progress = events == null ? bar : events;
        var staging = new Staging(arguments.has(CommandLineOptions.FORCE), progress);
        // Ctrl-C runs no finally block, and must leave no temporary file or open transaction either.
        var cleanUp = new Thread(staging::close, "moraine-clean-up");
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try (bar;
                staging) {
            outputs = new Outputs(method, arguments, staging);
            options = options.progress(progress);
            Request request = Internals.of(options, Request.class);
            Layer layer = InputReader.layer(arguments, progress);
            if (layer.geometries() != null && arguments.coordinates().size() == 2) {
                options = options.set("coordinates", String.join(",", arguments.coordinates()));
            }
            layer = InputReader.placed(layer, arguments);
            options = withTables(method, options, arguments);
            outputs.check(layer, Internals.of(options, Request.class));
            result = Moraine.run(method.name(), layer, options);
            warnings = Stream.of(
                            Outcome.of(result).markedWarnings(),
                            UnusedFlags.warnings(method, arguments, request),
                            write(outputs, result, request.workers(progress)))
                    .flatMap(List::stream)
                    .map(OptionSpelling.COMMAND_LINE::of)
                    .distinct()
                    .toList();
            staging.commit();
        } finally {
            removeHook(cleanUp);
        }
        if (!arguments.has(CommandLineOptions.QUIET)) {
            warnings.forEach(terminal::warn);
        }
        if (events != null || arguments.has(CommandLineOptions.JSON)) {
            Map<String, @Nullable Object> summary = result.toMap();
            summary.put("warnings", warnings);
            if (events == null) {
                terminal.json(summary);
            } else {
                events.result(Outcome.of(result), summary);
            }
        } else if (!arguments.has(CommandLineOptions.QUIET)) {
            TextSummary.print(Outcome.of(result), outputs.files(), terminal);
        }
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private static List<String> write(Outputs outputs, Result<?> result, Workers workers) throws IOException {
        try {
            return outputs.write(result, workers);
        } catch (InputException e) {
            throw MarkedTexts.after(Outcome.of(result).markedWarnings(), e);
        }
    }

    private static SimpleFeatureCollection pairs(Arguments arguments, Path file) {
        ReadOptions options = arguments.sideOptions();
        return WeightsFiles.read(
                file,
                arguments
                        .text(CommandLineOptions.DISTANCES_SHEET)
                        .map(options::layer)
                        .orElse(options));
    }

    /** Opens every file that the options name. */
    private static Options withTables(Method<?> method, Options plain, Arguments arguments) {
        Options options = plain;
        for (Option<?> option : method.options()) {

            if (option.isTable() && arguments.has(option)) {
                options = options.table(
                        option.name(),
                        option.kind() == Option.Kind.TABLE
                                ? InputReader.table(arguments, option)
                                : pairs(arguments, arguments.path(option).orElseThrow()));
            }
        }
        for (String path : Internals.of(plain, Request.class).paths()) {
            options = options.file(path, pairs(arguments, Arguments.toPath(path)));
        }
        return options;
    }
}
