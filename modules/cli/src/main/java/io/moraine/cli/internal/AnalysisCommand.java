package io.moraine.cli.internal;

import io.moraine.Progress;
import io.moraine.analysis.internal.method.Analysis;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Setting;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.analysis.internal.request.WeightsSpec;
import io.moraine.analysis.internal.study.Outcome;
import io.moraine.formats.Layers;
import io.moraine.formats.ReadOptions;
import io.moraine.formats.WeightsFiles;
import io.moraine.formats.internal.Staging;
import io.moraine.layer.spi.Layer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Runs any analysis: check the outputs, read, compute, write, then speak. */
final class AnalysisCommand {
    private AnalysisCommand() {}

    static void run(Analysis analysis, Arguments arguments, Terminal terminal) throws IOException {
        Request request = Request.EMPTY;
        for (Setting<?> setting : Stream.concat(
                        analysis.settings().stream(), Stream.of(Settings.WHERE, Settings.THREADS))
                .toList()) {
            if (arguments.has(setting.name())) {
                request = request.with(setting, arguments.all(setting.name()));
            }
        }
        Outcome<?> outcome;
        List<String> warnings;
        Outputs outputs;
        try (var staging = new Staging(arguments.has("force"));
                var progress = new TerminalProgress(terminal, arguments.has("quiet"))) {
            outputs = new Outputs(analysis, arguments, staging);
            Layer layer = read(arguments, request, progress);
            outputs.check(layer);
            request = withTables(request.with(progress), arguments);
            outcome = analysis.run(layer, request).withWarnings(IdleFlags.warnings(analysis, arguments));
            warnings = Stream.concat(outcome.warnings().stream(), outputs.write(outcome, request.workers()).stream())
                    .distinct()
                    .toList();
            staging.commit();
        }
        if (!arguments.has("quiet")) {
            warnings.forEach(terminal::warn);
        }
        if (arguments.has("json")) {
            Map<String, @Nullable Object> summary = outcome.toMap();
            summary.put("warnings", warnings);
            terminal.json(summary);
        } else if (!arguments.has("quiet")) {
            TextSummary.print(outcome, outputs.files(), terminal);
        }
    }

    private static Layer read(Arguments arguments, Request request, Progress progress) {
        SimpleFeatureCollection features = Layers.read(arguments.layer(), arguments.layerOptions(progress));
        if (arguments.has("join")) {
            String id = request.get(Settings.ID);
            features = Layers.join(
                    features,
                    id,
                    table(arguments, "join"),
                    arguments.text("join-id").orElse(id));
        }
        return Layer.of(features);
    }

    private static SimpleFeatureCollection table(Arguments arguments, String option) {
        ReadOptions options = arguments.sideOptions().withoutCoordinates();
        return Layers.read(
                arguments.path(option).orElseThrow(),
                arguments.text("sheet").map(options::layer).orElse(options));
    }

    private static Request withTables(Request plain, Arguments arguments) {
        Request request = arguments.has("table") ? plain.with(Request.Table.PANEL, table(arguments, "table")) : plain;
        ReadOptions options = arguments
                .text("distances-sheet")
                .map(arguments.sideOptions()::layer)
                .orElseGet(arguments::sideOptions);
        if (arguments.has("distances")) {
            request = request.with(
                    Request.Table.DISTANCES,
                    WeightsFiles.read(arguments.path("distances").orElseThrow(), options));
        }
        for (WeightsSpec spec : plain.all(Settings.CANDIDATES)) {
            if (spec.kind() == WeightsSpec.Kind.FILE) {
                request =
                        request.withWeightsFile(spec.path(), WeightsFiles.read(Arguments.toPath(spec.path()), options));
            }
        }
        return request;
    }
}
