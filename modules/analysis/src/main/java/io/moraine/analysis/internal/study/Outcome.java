package io.moraine.analysis.internal.study;

import io.moraine.analysis.Result;
import io.moraine.analysis.WeightsSummary;
import io.moraine.analysis.internal.view.Story;
import io.moraine.layer.spi.Column;
import io.moraine.layer.spi.Layer;
import io.moraine.spi.text.Words;
import io.moraine.statistics.internal.WeightMatrix;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * A result with all that writers, maps and hosts need.
 *
 * @param added the new attributes, which are also the last columns of {@code features}
 * @param graph the weights, for an analysis that is about them
 */
public record Outcome<S>(
        @Override Layer features,
        List<Column> added,
        @Override S summary,
        @Override int n,
        @Override WeightsSummary weights,
        Map<String, Layer> layers,
        @Override List<String> warnings,
        Story story,
        @Nullable Graph graph)
        implements Result<S> {
    /** Weights with the id of each of their rows, and the row of the features that it stands for. */
    public record Graph(WeightMatrix matrix, List<String> ids, @Nullable String idField, int[] rows) {}

    /** The one implementation of a result. */
    public static Outcome<?> of(Result<?> result) {
        return (Outcome<?>) result;
    }

    public Outcome<S> withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Outcome<>(features, added, summary, n, weights, layers, all, story, graph);
    }

    /** The same outcome, known to have a summary of this type. */
    public <T> Outcome<T> as(Class<T> type) {
        return new Outcome<>(features, added, type.cast(summary), n, weights, layers, warnings, story, graph);
    }

    @Override
    public Map<String, SimpleFeatureCollection> tables() {
        return Collections.unmodifiableMap(layers);
    }

    @Override
    public String finding() {
        return story.finding();
    }

    /** The size of the analysis and every convention that it followed, by topic. */
    public Map<String, String> conventions() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("Features", Words.count(n) + (n == features.size() ? "" : " of " + Words.count(features.size())));
        all.put("Weights", weights.description());
        all.put(
                "Links",
                Words.count(weights.links()) + " directed, " + Words.count(weights.isolates(), "isolate") + ", "
                        + Words.count(weights.components(), "component"));
        all.putAll(story.conventions());
        return all;
    }

    /** The tables that are short enough to print: those without geometry. */
    public List<Layer> printedTables() {
        return graph == null ? List.copyOf(layers.values()) : List.of();
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("n", n);
        map.putAll(components(Objects.requireNonNull(summary)));
        map.put("weights", components(weights));
        Map<String, Object> rows = new LinkedHashMap<>();
        printedTables()
                .forEach(table -> rows.put(
                        table.name(),
                        IntStream.range(0, table.size())
                                .mapToObj(row -> row(table, row))
                                .toList()));
        if (!rows.isEmpty()) {
            map.put("tables", rows);
        }
        map.put("warnings", warnings);
        return map;
    }

    private static Map<String, @Nullable Object> row(Layer table, int row) {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        table.columns().forEach(column -> cells.put(column.name(), plain(column.get(row))));
        return cells;
    }

    private static Map<String, @Nullable Object> components(Object record) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                map.put(component.getName(), plain(component.getAccessor().invoke(record)));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("A summary must be a public record", e);
            }
        }
        return map;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            return null;
        }
        return value instanceof Record ? components(value) : value;
    }
}
