package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Distances or weights between ids, before they are matched to features.
 *
 * @param idField the field that the source says its ids come from
 */
public record PairList(
        String source, @Nullable String idField, Kind kind, List<String> ids, int[] from, int[] to, double[] values)
        implements Layer.Details {
    /** What the source's format implies about ids and pairs that it does not list. */
    public enum Kind {
        COMPLETE,
        /** Neighbours only, so that absent pairs and absent ids are normal. */
        SPARSE,
        /** A matrix whose ids are only its row numbers. */
        UNLABELLED
    }

    public boolean sparse() {
        return kind == Kind.SPARSE;
    }

    /**
     * Returns the list with the value 1 for every link. In a list of neighbours, a pair with the value 0 is a link too.
     */
    public PairList binary() {
        return new PairList(
                source,
                idField,
                kind,
                ids,
                from,
                to,
                Arrays.stream(values)
                        .map(value -> value > 0 || (sparse() && value == 0) ? 1 : value)
                        .toArray());
    }

    /**
     * Reads a table of from, to and a value. It uses the columns of those names, or else the first three after any
     * leading row numbers or constant, such as a year. Row numbers followed by only two columns are pairs with the
     * value 1.
     *
     * @param noun "weight" or "distance": the column to use if the table has both
     */
    public static PairList of(Layer table, String noun) {
        if (table.origin().details() instanceof PairList read && read.from.length == table.size()) {
            return read;
        }
        List<Column> columns = withoutLeadingColumns(table);
        if (columns.size() < 3) {
            throw new InputException(table.name() + " must have three columns: from, to, and a distance or weight.");
        }
        // ArcGIS has the neighbour in NID, after the id field under its own name and perhaps a row number.
        int neighbour = Fields.find(table, "NID").map(columns::indexOf).orElse(-1);
        boolean valueless = neighbour < 0 && areNumberedPairs(table, columns);
        int start = valueless ? 1 : Math.max(0, neighbour - 1);
        Column from = Fields.find(table, "from").orElse(columns.get(start));
        Column to = Fields.find(table, "to").orElse(columns.get(start + 1));
        Column value = Fields.find(table, noun)
                .or(() -> Fields.find(table, "distance"))
                .or(() -> Fields.find(table, "weight"))
                .orElseGet(() -> columns.stream()
                        .filter(c -> !c.name().equals(from.name()) && !c.name().equals(to.name()))
                        .findFirst()
                        .orElseThrow());
        double[] values = valueless ? Vectors.of(table.size(), row -> 1) : Fields.numbers(table, value.name());
        List<String> origins = Keys.of(table, from);
        List<String> destinations = Keys.of(table, to);
        var builder = new Builder();
        for (int row = 0; row < values.length; row++) {
            builder.add(builder.id(origins.get(row)), builder.id(destinations.get(row)), values[row]);
        }
        return neighbour > 0
                ? builder.build(table.name(), from.name(), Kind.SPARSE)
                : builder.build(table.name(), null, Kind.COMPLETE);
    }

    /** Whether the columns are row numbers followed by two columns of ids, as R and pandas write pairs. */
    private static boolean areNumberedPairs(Layer table, List<Column> columns) {
        Function<Column, Set<String>> ids = column -> IntStream.range(0, table.size())
                .mapToObj(row -> String.valueOf(column.text(row)))
                .collect(Collectors.toSet());
        return columns.size() == 3
                && table.size() > 2
                && isCounter(columns.get(0), table.size())
                && !columns.get(0).name().matches("(?i)from|weight|distance")
                && (columns.get(1).name().equalsIgnoreCase("from")
                        || ids.apply(columns.get(1)).equals(ids.apply(columns.get(2))));
    }

    private static List<Column> withoutLeadingColumns(Layer table) {
        List<Column> columns = table.columns();
        while (columns.size() > 3
                && table.size() > 2
                && Fields.find(table, "NID").isEmpty()
                && isConstantOrCounter(columns.get(0), table.size())) {
            columns = columns.subList(1, columns.size());
        }
        return columns;
    }

    private static boolean isConstantOrCounter(Column column, int size) {
        return IntStream.range(1, size).allMatch(row -> Objects.equals(column.text(row), column.text(0)))
                || isCounter(column, size);
    }

    private static boolean isCounter(Column column, int size) {
        return IntStream.range(1, size).allMatch(row -> column.number(row) == column.number(0) + row);
    }

    /** The columns that {@link #of} leaves unread although they might be the values. */
    public static List<String> spareColumns(Layer table) {
        boolean named = Stream.of("distance", "weight")
                .anyMatch(name -> Fields.find(table, name).isPresent());
        return withoutLeadingColumns(table).stream()
                .skip(3)
                .filter(column -> !named && column.isNumeric())
                .map(Column::name)
                .toList();
    }

    /** Pairs of features, numbered from 0. */
    public record Entries(int[] from, int[] to, double[] values) {}

    /**
     * Returns the pairs of different features among those that are kept. A pair may repeat only with the same value.
     *
     * @param index for each id, the index of its feature, or -1 to leave it out
     * @param noun "weight", for which 0 means no link, or "distance"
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

    /**
     * Returns {@code rows}, the index of each id among {@code keys}, after checking that none is unmatched.
     * {@code owner} names the source of the keys in the error.
     */
    public int[] requireAll(int[] rows, List<String> keys, String owner, String remedy) {
        List<String> unknown = Keys.unmatched(ids, rows);
        if (!unknown.isEmpty()) {
            throw new InputException(source + " has " + Formatting.count(unknown.size(), "id") + " that " + owner
                    + " lacks: " + Keys.describe(unknown, Keys.unmatched(keys, Keys.invert(rows, keys.size())))
                    + "." + remedy);
        }
        return rows;
    }

    /**
     * Matches a matrix without labels to the features by order. It must have a row for each of the {@code count}
     * features.
     */
    public int[] rowsInOrder(int count, String owner) {
        if (ids.size() != count) {
            throw new InputException(source + " has no labels, so it can only be matched by order, but it has "
                    + Formatting.count(ids.size(), "row") + " and " + owner + " has " + Formatting.count(count) + ".");
        }
        return IntStream.range(0, count).toArray();
    }

    /** Returns the pairs as a table of from, to and value, which {@link #of} can read back. */
    public Layer asTable(List<String> warnings) {
        List<Column> columns = List.of(
                new Column.Computed("from", String.class, k -> ids.get(from[k])),
                new Column.Computed("to", String.class, k -> ids.get(to[k])),
                Column.of("value", values));
        return new Layer(new Layer.Origin(source, warnings, this), from.length, columns, null, Crs.UNKNOWN, null);
    }

    /** Collects pairs. A pair with the value NaN registers its ids but adds no entry. */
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

        public PairList build(String source, @Nullable String idField, Kind kind) {
            return new PairList(
                    source,
                    idField,
                    kind,
                    List.copyOf(ids.keySet()),
                    from.toArray(),
                    to.toArray(),
                    values.build().toArray());
        }
    }
}
