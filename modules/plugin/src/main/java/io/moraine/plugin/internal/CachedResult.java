package io.moraine.plugin.internal;

import io.moraine.analysis.support.Method;
import io.moraine.analysis.support.Outcome;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.OptionSpelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * A result without the caller's features, and so safe to cache: a renderer may change geometries in place.
 *
 * @param key under which it is cached
 * @param brief what a process without features gives: the summary, or for several periods or weights their table
 * @param bytes an upper estimate of the memory that it holds
 */
record CachedResult(
        String key,
        RowIndex rows,
        List<Column> added,
        Layer summary,
        Layer brief,
        Map<String, Layer> tables,
        List<String> warnings,
        long bytes) {
    private static final int OVERHEAD = 16_384;

    static CachedResult of(String key, FeatureSnapshot snapshot, Outcome<?> outcome) {
        RowIndex rows = outcome.written().added().isEmpty()
                ? RowIndex.EMPTY
                : RowIndex.of(snapshot, outcome.written().features());
        List<String> warnings = outcome.warnings(OptionSpelling.PROCESS);
        Map<String, @Nullable Object> numbers = outcome.toMap(OptionSpelling.PROCESS);
        numbers.remove("tables");
        if (numbers.get("weights") instanceof Map<?, ?> weights && weights.remove("added") != null) {
            numbers.put(
                    "weights_added",
                    outcome.presentation()
                            .convention(Topic.ADDED_LINKS)
                            .map(links -> links.text().toString())
                            .orElse(null));
        }
        numbers.put("warnings", String.join(" ", warnings));
        List<Column> columns = new ArrayList<>();
        numbers.forEach((name, value) -> flatten(name, value, columns));
        long cells = (long) outcome.written().features().size()
                        * outcome.written().added().size()
                + outcome.layers().values().stream()
                        .mapToLong(
                                table -> (long) table.size() * table.columns().size())
                        .sum();
        // The table of links reads the weights, with an id and a centroid for each feature.
        long bytes = OVERHEAD
                + rows.bytes()
                + Double.BYTES * cells
                + outcome.product()
                        .map(graph -> 128L * outcome.n()
                                + graph.weights().get().ids().stream()
                                        .mapToLong(id -> 2L * id.length())
                                        .sum())
                        .orElse(0L);
        Layer summary = Layer.table("summary", 1, columns);
        return new CachedResult(
                key,
                rows,
                outcome.written().added(),
                summary,
                outcome.printedTables().stream().findFirst().orElse(summary),
                outcome.layers(),
                warnings,
                bytes);
    }

    /**
     * Nested keys are joined by an underscore. Counts become Integer or Double, because GeoServer writes a Long as a
     * string.
     */
    private static void flatten(String name, @Nullable Object value, List<Column> columns) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> flatten(name + "_" + key, inner, columns));
        } else if (value instanceof List<?> list) {
            for (int k = 0; k < list.size(); k++) {
                flatten(name + "_" + k, list.get(k), columns);
            }
        } else {
            Object cell = value instanceof Long count ? (Object) count.doubleValue() : value;
            columns.add(new Column.Computed(name, cell == null ? Double.class : cell.getClass(), row -> cell));
        }
    }

    /** {@code alone} leaves out the further outputs. */
    Map<String, Object> outputs(
            Method<?> method, Supplier<SimpleFeatureCollection> annotated, boolean summaryFirst, boolean alone) {
        Map<String, Object> outputs = new LinkedHashMap<>();
        boolean features = method.product() == Method.Product.FEATURES;
        if (summaryFirst) {
            outputs.put(ProcessParameters.RESULT, alone ? brief : summary);
        } else {
            outputs.put(ProcessParameters.RESULT, features ? annotated.get() : Outcome.mainTable(tables));
        }
        if (!alone) {
            outputs.put(ProcessParameters.SUMMARY, summary);
        }
        if (features && !alone) {
            outputs.putAll(tables);
        }
        return outputs;
    }
}
