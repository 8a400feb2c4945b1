package io.moraine.analysis.support;

import io.moraine.InputException;
import io.moraine.analysis.support.view.Chart;
import io.moraine.analysis.support.view.Convention;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.analysis.support.view.Topic;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.Regions;
import io.moraine.support.Lazy;
import io.moraine.support.access.Internals;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import io.moraine.support.text.OptionSpelling;
import io.moraine.weights.SpatialWeights;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result with all that writers, maps and hosts need. Its warnings and conventions are still
 * {@linkplain OptionSpelling marked}.
 *
 * @param features as they were analysed, and are drawn
 * @param written the same, unless several rows were one feature
 * @param added the new attributes, which are also the last columns of {@code features}
 * @param graph the weights themselves, if the method has any
 * @param plots the charts of each kind, in order, built when asked for
 */
public record Outcome<S>(
        Layer features,
        List<Column> added,
        S summary,
        int n,
        Links weights,
        Map<String, Layer> layers,
        List<Message> warnings,
        Presentation presentation,
        @Nullable Graph graph,
        Map<String, Supplier<List<Chart>>> plots,
        Rows written) {

    /** The input rows with their new attributes, which are also the last columns. */
    public record Rows(Layer features, List<Column> added) {}

    /** The weights in a few numbers. Its components are keys of the JSON, the last two only if they apply. */
    public record Links(
            Message description, long links, int isolates, int components, List<Added> added, boolean farField) {
        /** For a method without weights. */
        public static final Links NONE = new Links(Message.EMPTY, 0, 0, 0, List.of(), false);

        public Message counts() {
            Message parts = Message.count(components, "component");
            return Message.of(
                    "{0} directed, {1}, {2}", Formatting.count(links), Message.count(isolates, "isolate"), parts);
        }

        List<Convention> conventions() {
            return description.isEmpty()
                    ? List.of()
                    : List.of(Convention.of(Topic.WEIGHTS, description), Convention.of(Topic.LINKS, counts()));
        }
    }

    /** A link that was added, by the names of its ends. The gap is NaN if the user named it. */
    public record Added(String from, String to, double gap) {}

    /**
     * Weights among the features that were analysed.
     *
     * @param weights with ids wherever positions would not do
     * @param rows the row of the features that each stands for
     * @param isProduct whether the analysis is about them
     */
    public record Graph(Lazy<SpatialWeights> weights, Lazy<int[]> rows, boolean isProduct) {}

    /** The outcome behind a result of the library. */
    public static Outcome<?> of(Object result) {
        return Internals.of(result, Outcome.class);
    }

    public Outcome<S> withWarnings(List<Message> more) {
        List<Message> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Outcome<>(features, added, summary, n, weights, layers, all, presentation, graph, plots, written);
    }

    Outcome<S> withPlots(Map<String, Supplier<List<Chart>>> charts) {
        return new Outcome<>(
                features, added, summary, n, weights, layers, warnings, presentation, graph, charts, written);
    }

    /** Gives the {@code wanted} rows the results of their regions, unless the analysis has seen to the rows itself. */
    Outcome<S> spreadOver(Layer rows, Regions regions, IntPredicate wanted) {
        if (added.isEmpty() && !written.added().isEmpty()) {
            return this;
        }
        List<Column> spread =
                added.stream().map(column -> regions.spread(column, wanted)).toList();
        var all = new Rows(rows.with(spread), spread);
        return new Outcome<>(features, added, summary, n, weights, layers, warnings, presentation, graph, plots, all);
    }

    /** The graph, if the analysis is about it. */
    public Optional<Graph> product() {
        return Optional.ofNullable(graph).filter(Graph::isProduct);
    }

    /** The table that is a method's product. Only the links of weights can be too many to have one. */
    public static Layer mainTable(Map<String, Layer> tables) {
        if (tables.isEmpty()) {
            throw new InputException("Every pair of features is linked, which makes too many lines to write.");
        }
        return tables.values().iterator().next();
    }

    public List<String> warnings(OptionSpelling spelling) {
        return markedWarnings().stream().map(spelling::of).toList();
    }

    /** The warnings in English, with their options not yet spelled for any front end. */
    public List<String> markedWarnings() {
        return warnings.stream().map(Message::toString).toList();
    }

    /** The size of the analysis and every convention that it followed. */
    public List<Convention> conventions() {
        Map<Message, Convention> all = new LinkedHashMap<>();
        Message size = Message.of(
                n == features.size() ? "{0}" : "{0} of {1}", Formatting.count(n), Formatting.count(features.size()));
        Stream.of(List.of(Convention.of(Topic.FEATURES, size)), weights.conventions(), presentation.conventions())
                .flatMap(List::stream)
                .forEach(one -> all.put(one.heading(), one));
        return List.copyOf(all.values());
    }

    /** Some conventions as a front end prints them, by their headings. */
    public static Map<String, String> spell(List<Convention> conventions, OptionSpelling spelling) {
        Map<String, String> all = new LinkedHashMap<>();
        conventions.forEach(
                one -> all.put(one.heading().toString(), spelling.of(one.text().toString())));
        return all;
    }

    /** The tables that are short enough to print: those without geometry, unless the presentation leaves them out. */
    public List<Layer> printedTables() {
        return layers.values().stream()
                .filter(table -> product().isEmpty() && !presentation.unlisted().contains(table.name()))
                .toList();
    }

    public Map<String, @Nullable Object> toMap(OptionSpelling spelling) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        map.put("n", n);
        map.putAll(components(Objects.requireNonNull(summary)));
        Map<String, @Nullable Object> links = components(weights);
        links.remove("added", List.of());
        links.remove("farField", false);
        if (!weights.description().isEmpty()) {
            map.put("weights", links);
        }
        Map<String, Object> rows = new LinkedHashMap<>();
        for (Layer table : printedTables()) {
            rows.put(table.name(), rows(table));
        }
        if (!rows.isEmpty()) {
            map.put("tables", rows);
        }
        map.put("warnings", warnings(spelling));
        map.put("conclusion", Formatting.option(presentation.conclusion()));
        map.put("finding", presentation.finding().toString());
        return map;
    }

    private static List<Map<String, @Nullable Object>> rows(Layer table) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Map<String, @Nullable Object> cells = new LinkedHashMap<>();
            for (Column column : table.columns()) {
                cells.put(column.name(), plain(column.get(row)));
            }
            rows.add(cells);
        }
        return rows;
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
        if (value instanceof List<?> list) {
            return list.stream().map(Outcome::plain).toList();
        }
        return value instanceof Message ? value.toString() : value instanceof Record ? components(value) : value;
    }
}
