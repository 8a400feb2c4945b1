package io.moraine.plugin.internal;

import io.moraine.InputException;
import io.moraine.analysis.support.CommonOptions;
import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Request;
import io.moraine.analysis.support.catalog.Methods;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.MarkedTexts;
import io.moraine.support.text.OptionSpelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.filter.visitor.DefaultFilterVisitor;
import org.geotools.process.ProcessException;
import org.geotools.process.RenderingProcess;
import org.jspecify.annotations.Nullable;

/**
 * An analysis as a process and as a rendering transformation. It converts, and leaves the checking of options and data
 * to the analysis.
 */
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
        return ProcessParameters.inputs(method, declared);
    }

    public Map<String, Parameter<?>> outputs() {
        return ProcessParameters.outputs(method, declared);
    }

    @Override
    public Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener) {
        return execute(input, listener, HostSettings.shared());
    }

    Map<String, Object> execute(Map<String, Object> input, @Nullable ProgressListener listener, HostSettings host) {
        Optional<Tile> tile = Tile.take(input);
        var progress = new HostProgress(listener, host.timeout());
        try {
            progress.started();
            Request base = Request.EMPTY.with(CommonOptions.THREADS, (long) host.threads());
            var inputs = new ProcessInputs(method, input);
            boolean alone = declared.summaryOnly();
            boolean summaryFirst = alone || inputs.isSummaryOnly();
            ProcessCall call = inputs.call(tile.isPresent() ? base.with(Request.Mode.OWN_NAMES) : base, progress);
            Optional<FeatureOrigin> origin = FeatureOrigin.of(call.features());
            CachedResult answer = host.answer(call, origin);
            progress.finished(answer.warnings());
            return answer.outputs(
                    method, () -> annotated(call.features(), origin, answer, tile, host), summaryFirst, alone);
        } catch (InputException e) {
            throw refusal(e);
        } catch (CancellationException e) {
            throw new ProcessException(
                    progress.isOverdue()
                            ? "The analysis was stopped at this server's time limit of "
                                    + Formatting.count(host.timeout().toSeconds(), "second") + "."
                            : e.getMessage(),
                    e);
        }
    }

    private static ProcessException refusal(InputException e) {
        return new ProcessException(
                OptionSpelling.PROCESS.of(MarkedTexts.message(e))
                        + MarkedTexts.warnings(e).stream()
                                .map(warning -> " Warning: " + OptionSpelling.PROCESS.of(warning))
                                .collect(Collectors.joining()),
                e);
    }

    /** A map can do without a feature that was edited since the read, until its next request. Data must be whole. */
    private static SimpleFeatureCollection annotated(
            SimpleFeatureCollection features,
            Optional<FeatureOrigin> origin,
            CachedResult answer,
            Optional<Tile> tile,
            HostSettings host) {
        return new AnnotatedFeatures(
                features.getSchema(),
                tile.map(own -> own.select(features, origin)).orElse(features),
                answer,
                feature -> tile.isEmpty() || tile.get().shows(feature),
                () -> {
                    host.recent().forget(answer.key());
                    if (tile.isEmpty()) {
                        throw new ProcessException(
                                "The features changed after they were analysed. Run the process again.");
                    }
                });
    }

    /**
     * Asks for the whole layer, whatever tile is drawn. The query is a fresh one because the tile's carries hints that
     * simplify and thin geometries, and names attributes that only the process adds.
     */
    @Override
    public Query invertQuery(Map<String, Object> input, Query target, GridGeometry grid) {
        var query = new Query(target == null ? null : target.getTypeName(), Filter.INCLUDE);
        Set<String> geometries = new LinkedHashSet<>();
        if (target != null) {
            target.getFilter()
                    .accept(
                            new DefaultFilterVisitor() {
                                @Override
                                public Object visit(BBOX box, Object data) {
                                    if (box.getExpression1() instanceof PropertyName name
                                            && !name.getPropertyName().isEmpty()) {
                                        geometries.add(name.getPropertyName());
                                    }
                                    return data;
                                }
                            },
                            null);
        }
        try {
            new ProcessInputs(method, input)
                    .attributes()
                    .filter(names -> !geometries.isEmpty())
                    .ifPresent(names -> query.setPropertyNames(Stream.concat(geometries.stream(), names.stream())
                            .distinct()
                            .toList()));
        } catch (InputException e) {
            throw refusal(e);
        }
        Tile.announce(input, target);
        return query;
    }

    @Override
    public GridGeometry invertGridGeometry(Map<String, Object> input, Query target, GridGeometry grid) {
        return grid;
    }
}
