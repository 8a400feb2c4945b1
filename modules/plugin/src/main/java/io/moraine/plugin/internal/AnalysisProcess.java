package io.moraine.plugin.internal;

import io.moraine.InputException;
import io.moraine.analysis.spi.CommonOptions;
import io.moraine.analysis.spi.Method;
import io.moraine.analysis.spi.Option;
import io.moraine.analysis.spi.Request;
import io.moraine.analysis.spi.catalog.Methods;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Spelling;
import io.moraine.spi.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;

/** An analysis as a process and as a rendering transformation. It converts, and leaves all checking to the analysis. */
public final class AnalysisProcess implements RenderingProcess {
    private final Method<?> method;
    private final Method.HostProcess declared;

    private AnalysisProcess(Method<?> method, Method.HostProcess declared) {
        this.method = method;
        this.declared = declared;
    }

    public static List<AnalysisProcess> all() {
        return Methods.all().stream()
                .flatMap(method -> method.processes().stream().map(declared -> new AnalysisProcess(method, declared)))
                .toList();
    }

    public Method.HostProcess declared() {
        return declared;
    }

    public Map<String, Parameter<?>> inputs() {
        return Parameters.inputs(method, declared);
    }

    public Map<String, Parameter<?>> outputs() {
        return Parameters.outputs(method, declared);
    }

    @Override
    public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
        Host host = Host.shared();
        var progress = new HostProgress(listener, host.timeout());
        try {
            progress.started();
            Request request = request(
                    input, Request.EMPTY.with(host.limits()).with(progress).with(CommonOptions.THREADS, (long)
                            host.threads()));
            if (!(input.get(Parameters.FEATURES) instanceof SimpleFeatureCollection features)) {
                throw new InputException(
                        "The input 'features' is required, and must be a collection of simple features.");
            }
            Layer layer = Layer.of(features, request.limits()::expectFeatures, request.workers());
            Answer answer = host.answer(method, layer, request);
            progress.finished(answer.warnings());
            boolean alone = declared.summaryOnly();
            return answer.outputs(
                    method,
                    layer,
                    alone || String.valueOf(input.get(Parameters.SUMMARY_ONLY)).equalsIgnoreCase("true"),
                    alone);
        } catch (InputException e) {
            throw new ProcessException(
                    Spelling.PROCESS.of(e)
                            + e.markedWarnings().stream()
                                    .map(warning -> " Warning: " + Spelling.PROCESS.of(warning))
                                    .collect(Collectors.joining()),
                    e);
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
        for (Option<?> option : Parameters.options(method)) {
            Object value = input.get(option.name());
            if (option.isTable() && value instanceof SimpleFeatureCollection table) {
                request = request.withTable(option, Layer.of(table, base.limits()::expectFeatures, base.workers()));
            } else if (option.isTable() && value != null) {
                throw new InputException("The input '" + option.name()
                        + "' must be a table of features. It cannot name a file or a URL.");
            } else if (!texts(value).isEmpty()) {
                request = request.withText(option, texts(value));
            }
        }
        return request;
    }

    /** A host passes a repeated input as a collection or an array. */
    private static List<String> texts(@Nullable Object value) {
        Collection<?> values = Stream.ofNullable(value).toList();
        if (value instanceof Collection<?> many) {
            values = many;
        } else if (value instanceof Object[] array) {
            values = Arrays.asList(array);
        }
        return values.stream().map(one -> String.valueOf(Column.spell(one))).toList();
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
