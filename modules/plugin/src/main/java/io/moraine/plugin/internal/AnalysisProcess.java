package io.moraine.plugin.internal;

import io.moraine.InputException;
import io.moraine.analysis.internal.method.Analysis;
import io.moraine.analysis.internal.request.Request;
import io.moraine.analysis.internal.request.Setting;
import io.moraine.analysis.internal.request.Settings;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.geotools.text.Text;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/** An analysis as a process and as a rendering transformation. It converts, and leaves all checking to the analysis. */
public abstract class AnalysisProcess implements RenderingProcess {
    private static final String FEATURES = "features";
    private static final String SUMMARY_ONLY = "summary-only";

    private final Analysis analysis;
    private final boolean global;

    /** A global process returns only the summary. */
    AnalysisProcess(Analysis analysis, boolean global) {
        this.analysis = analysis;
        this.global = global;
    }

    public Map<String, Parameter<?>> inputs() {
        List<Parameter<?>> inputs = new ArrayList<>();
        inputs.add(input(FEATURES, SimpleFeatureCollection.class, "The features to analyse.", 1, 1, null, List.of()));
        for (Setting<?> setting : analysis.settings()) {
            inputs.add(input(
                    setting.name(),
                    setting.type(),
                    setting.description(),
                    analysis.requires(setting) ? 1 : 0,
                    setting.repeatable() ? Integer.MAX_VALUE : 1,
                    setting.fallback(),
                    setting.choices()));
        }
        for (Request.Table table : analysis.tables()) {
            inputs.add(input(
                    table.option(),
                    SimpleFeatureCollection.class,
                    table == Request.Table.PANEL
                            ? "A long table with a row for each id and time."
                            : "A table of from, to and distance, matched to the features by id.",
                    0,
                    1,
                    null,
                    List.of()));
        }
        if (!global) {
            inputs.add(input(
                    SUMMARY_ONLY,
                    Boolean.class,
                    "Return the summary as the result, for hosts that give only the first output raw.",
                    0,
                    1,
                    "false",
                    List.of()));
        }
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        inputs.forEach(input -> byName.put(input.key, input));
        return byName;
    }

    private static <T> Parameter<T> input(
            String name,
            Class<T> type,
            String description,
            int least,
            int most,
            @Nullable String fallback,
            List<String> choices) {
        String text = description + (choices.isEmpty() ? "" : " One of " + String.join(", ", choices) + ".");
        return new Parameter<>(
                name,
                type,
                Text.text(name),
                Text.text(text),
                least > 0,
                least,
                most,
                Converters.convert(fallback, type),
                choices.isEmpty() ? Map.of() : Map.of(Parameter.OPTIONS, choices));
    }

    final Map<String, Object> run(Map<String, Object> input, @Nullable ProgressListener listener) {
        Host host = Host.shared();
        var progress = new HostProgress(listener, host.timeout());
        try {
            progress.started();
            Request request = request(
                    input,
                    Request.EMPTY
                            .with(host.limits())
                            .with(progress)
                            .with(Settings.THREADS, Integer.toString(host.threads())));
            if (!(input.get(FEATURES) instanceof SimpleFeatureCollection features)) {
                throw new InputException(
                        "The input 'features' is required, and must be a collection of simple features.");
            }
            Layer layer = Layer.of(features, request.limits()::expectFeatures, request.workers());
            Answer answer = host.answer(analysis, layer, request);
            progress.finished(answer.warnings());
            return answer.outputs(
                    analysis,
                    layer,
                    global || String.valueOf(input.get(SUMMARY_ONLY)).equalsIgnoreCase("true"),
                    global);
        } catch (InputException e) {
            throw new ProcessException(e.getMessage(), e);
        } catch (CancellationException e) {
            throw new ProcessException(
                    progress.isOverdue()
                            ? "The analysis was stopped at this server's time limit of "
                                    + Words.count(host.timeout().toSeconds(), "second") + "."
                            : e.getMessage(),
                    e);
        }
    }

    private Request request(Map<String, Object> input, Request base) {
        Request request = base;
        for (Setting<?> setting : analysis.settings()) {
            Object value = input.get(setting.name());
            Collection<?> values = value instanceof Collection<?> many
                    ? many
                    : value instanceof Object[] array
                            ? Arrays.asList(array)
                            : Stream.ofNullable(value).toList();
            if (!values.isEmpty()) {
                request = request.with(
                        setting,
                        values.stream()
                                .map(one -> String.valueOf(Column.spell(one)))
                                .toList());
            }
        }
        for (Request.Table role : analysis.tables()) {
            Object value = input.get(role.option());
            if (value instanceof SimpleFeatureCollection table) {
                request = request.with(role, Layer.of(table, base.limits()::expectFeatures, base.workers()));
            } else if (value != null) {
                throw new InputException("The input '" + role.option()
                        + "' must be a table of features. It cannot name a file or a URL.");
            }
        }
        return request;
    }

    /**
     * Asks for the whole layer with all its attributes, whatever tile is drawn. The query is a fresh one because the
     * tile's carries hints that simplify and thin geometries, and names attributes that only the process adds.
     */
    @Override
    public Query invertQuery(Map<String, Object> input, Query target, GridGeometry grid) {
        return new Query(target == null ? null : target.getTypeName(), Filter.INCLUDE);
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> input, Query target, GridGeometry grid) {
        return grid;
    }
}
