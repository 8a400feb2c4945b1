package io.moraine.cli.internal;

import io.moraine.Progress;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.OptionSpelling;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Describes a layer. */
final class InfoCommand {
    private InfoCommand() {}

    static void run(Arguments arguments, Terminal terminal) throws IOException {
        Layer layer = InputReader.placed(InputReader.layer(arguments, Progress.NONE), arguments);
        Geometries geometries = layer.geometries();
        Envelope box = layer.shapes().bounds();
        List<Double> extent =
                box.isNull() ? List.of() : List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("n", layer.size());
        facts.put("geometry", geometries == null ? "none" : geometries.type().getSimpleName());
        facts.put("crs", layer.crs().name());
        facts.put("encoding", layer.encoding().name());
        facts.put("extent", extent);
        List<Map<String, @Nullable Object>> fields = layer.columns().stream()
                .map(column -> describe(column, layer.size()))
                .toList();
        facts.put("fields", fields);
        List<String> warnings = layer.origin().warnings().stream()
                .map(OptionSpelling.COMMAND_LINE::of)
                .toList();
        facts.put("warnings", warnings);
        if (!arguments.has(CommandLineOptions.QUIET)) {
            warnings.forEach(terminal::warn);
        }
        if (arguments.has(CommandLineOptions.JSON)) {
            terminal.json(facts);
            return;
        }
        terminal.print(layer.name());
        terminal.table(
                List.of(
                        List.of("Features", Formatting.count(layer.size())),
                        List.of("Geometry", String.valueOf(facts.get("geometry"))),
                        List.of(
                                "CRS",
                                layer.crs().name() + (layer.crs().isGeographic() ? " (longitude and latitude)" : "")),
                        List.of("Encoding", layer.encoding().name()),
                        List.of(
                                "Extent",
                                extent.stream()
                                        .map(value -> Formatting.number(value, 7))
                                        .collect(Collectors.joining(", ")))),
                2);
        terminal.print("");
        terminal.table(
                Stream.concat(
                                Stream.of(List.of("Field", "Type", "Missing", "Min", "Max")),
                                fields.stream().map(field -> field.values().stream()
                                        .map(value -> value instanceof Double number
                                                ? Formatting.number(number, 7)
                                                : Objects.toString(value, ""))
                                        .toList()))
                        .toList(),
                2);
    }

    private static Map<String, @Nullable Object> describe(Column column, int rows) {
        DoubleSummaryStatistics range = IntStream.range(0, column.isNumeric() ? rows : 0)
                .mapToDouble(column::number)
                .filter(Double::isFinite)
                .summaryStatistics();
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("name", column.name());
        facts.put(
                "type",
                column.type() == Integer.class || column.type() == Long.class
                        ? "integer"
                        : column.isNumeric()
                                ? "real"
                                : column.type() == String.class
                                        ? "text"
                                        : column.type().getSimpleName().toLowerCase(Locale.ROOT));
        facts.put(
                "missing",
                IntStream.range(0, rows).filter(row -> column.get(row) == null).count());
        facts.put("min", range.getCount() == 0 ? null : range.getMin());
        facts.put("max", range.getCount() == 0 ? null : range.getMax());
        return facts;
    }
}
