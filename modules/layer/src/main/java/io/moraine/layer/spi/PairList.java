package io.moraine.layer.spi;

import io.moraine.InputException;
import io.moraine.spi.IntList;
import io.moraine.spi.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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

    /** Pairs of features, numbered from 0. */
    public record Entries(int[] from, int[] to, double[] values) {}

    /**
     * The off-diagonal pairs among some features. A pair may repeat only with the same value.
     *
     * @param index the feature of each id, or -1 to leave it out
     * @param noun "weight", where 0 is no link, or "distance"
     */
    public Entries among(int[] index, String noun, Consumer<String> warn) {
        Map<Long, Integer> seen = new HashMap<>();
        var kept = new IntList();
        for (int k = 0; k < values.length; k++) {
            double value = values[k];
            if (value < 0 || Double.isInfinite(value)) {
                throw new InputException(describe(noun, k) + " is " + value + ". It must be finite and not negative.");
            }
            int i = index[from[k]];
            int j = index[to[k]];
            if (i >= 0 && i == j && value != 0) {
                warn.accept(source + " has " + noun + "s from a feature to itself, which were ignored.");
            }
            if (i >= 0 && j >= 0 && i != j && (value > 0 || noun.equals("distance"))) {
                Integer earlier = seen.putIfAbsent((long) i * Integer.MAX_VALUE + j, k);
                if (earlier == null) {
                    kept.add(k);
                } else if (values[earlier] != value) {
                    throw new InputException(
                            describe(noun, k) + " is given twice, as " + values[earlier] + " and " + value + ".");
                }
            }
        }
        int[] all = kept.toArray();
        return new Entries(
                Arrays.stream(all).map(k -> index[from[k]]).toArray(),
                Arrays.stream(all).map(k -> index[to[k]]).toArray(),
                Arrays.stream(all).mapToDouble(k -> values[k]).toArray());
    }

    private String describe(String noun, int k) {
        return "In " + source + ", the " + noun + " from '" + ids.get(from[k]) + "' to '" + ids.get(to[k]) + "'";
    }

    /** The row of each id among the keys of {@code owner}, which must have them all. */
    public int[] rowsAmong(List<String> keys, String owner, String remedy) {
        int[] rows = Keys.match(ids, keys);
        List<String> unknown = Keys.unmatched(ids, rows);
        if (!unknown.isEmpty()) {
            throw new InputException(source + " has " + Words.count(unknown.size(), "id") + " that " + owner
                    + " lacks: " + Keys.describe(unknown, Keys.unmatched(keys, Keys.invert(rows, keys.size())))
                    + "." + remedy);
        }
        return rows;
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
