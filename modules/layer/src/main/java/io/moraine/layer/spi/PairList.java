package io.moraine.layer.spi;

import io.moraine.InputException;
import io.moraine.spi.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Distances or weights between ids, before they are matched to features.
 *
 * @param idField the field that the source says its ids come from
 * @param sparse whether the source lists neighbours only, so that absent pairs and absent ids are normal
 */
public record PairList(
        String source,
        @Nullable String idField,
        boolean sparse,
        List<String> ids,
        int[] from,
        int[] to,
        double[] values)
        implements Layer.Details {
    /** From a table of from, to and a value: the columns of those names, else the first three. */
    public static PairList of(Layer table) {
        if (table.origin().details() instanceof PairList read && read.from.length == table.size()) {
            return read;
        }
        List<Column> columns = table.columns();
        if (columns.size() < 3) {
            throw new InputException(table.name() + " must have three columns: from, to, and a distance or weight.");
        }
        Column from = Fields.find(table, "from").orElse(columns.get(0));
        Column to = Fields.find(table, "to").orElse(columns.get(1));
        Column value = Fields.find(table, "distance")
                .or(() -> Fields.find(table, "weight"))
                .orElseGet(() -> columns.stream()
                        .filter(c -> !c.name().equals(from.name()) && !c.name().equals(to.name()))
                        .findFirst()
                        .orElseThrow());
        double[] values = Fields.numbers(table, value.name());
        List<String> origins = Keys.of(table, from);
        List<String> destinations = Keys.of(table, to);
        var builder = new Builder();
        for (int row = 0; row < values.length; row++) {
            builder.add(builder.id(origins.get(row)), builder.id(destinations.get(row)), values[row]);
        }
        return builder.build(table.name(), null, false);
    }

    /** As the table that {@link #of} reads. */
    public Layer asTable(List<String> warnings) {
        List<Column> columns = List.of(
                new Column.Computed("from", String.class, k -> ids.get(from[k])),
                new Column.Computed("to", String.class, k -> ids.get(to[k])),
                Column.of("value", values));
        return new Layer(new Layer.Origin(source, warnings, this), from.length, columns, null, Crs.UNKNOWN, null);
    }

    /** Collects pairs. A value of NaN declares the ids and no more. */
    public static final class Builder {
        private final Map<String, Integer> ids = new LinkedHashMap<>();
        private final IntList from = new IntList();
        private final IntList to = new IntList();
        private final DoubleStream.Builder values = DoubleStream.builder();

        public int id(String text) {
            return ids.computeIfAbsent(text.strip(), key -> ids.size());
        }

        public void add(int origin, int destination, double value) {
            if (!Double.isNaN(value)) {
                from.add(origin);
                to.add(destination);
                values.add(value);
            }
        }

        public PairList build(String source, @Nullable String idField, boolean sparse) {
            return new PairList(
                    source,
                    idField,
                    sparse,
                    List.copyOf(ids.keySet()),
                    from.toArray(),
                    to.toArray(),
                    values.build().toArray());
        }
    }
}
