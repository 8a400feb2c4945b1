package io.moraine.layer.spi;

import io.moraine.InputException;
import io.moraine.spi.text.Marks;
import io.moraine.spi.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Adds the columns of a table to a layer, by key. A feature without a row gets nulls. */
public final class Join {
    private Join() {}

    /** {@code shared} lets several features have one key, and so one row. */
    public static Layer of(Layer layer, String id, Layer table, String tableId, Matching matching, boolean shared) {
        List<String> warnings = new ArrayList<>(table.origin().warnings());
        try {
            Column own = Fields.require(layer, id);
            Column key = Fields.require(table, tableId);
            List<String> all = shared ? Keys.of(layer, own) : Keys.ofFeatures(layer, own);
            Map<String, Integer> distinct = new LinkedHashMap<>();
            all.forEach(one -> distinct.putIfAbsent(one, distinct.size()));
            List<String> mine = List.copyOf(distinct.keySet());
            List<String> theirs = Keys.unique(
                    table, key, " If the table has a row for each period, give it as {--table}, with {--time}.");
            int[] places = matching.match(mine, theirs, warnings::add);
            warnings.addAll(mismatches(layer, mine, table, theirs, places, matching));
            return added(
                    layer,
                    table,
                    key,
                    all.stream()
                            .mapToInt(one -> places[Objects.requireNonNull(distinct.get(one))])
                            .toArray(),
                    warnings);
        } catch (InputException e) {
            throw Marks.after(layer.withWarnings(warnings).origin().warnings(), e);
        }
    }

    private static Layer added(Layer layer, Layer table, Column key, int[] rows, List<String> warnings) {
        var names = new Names(layer);
        List<Column> added = table.columns().stream()
                .filter(column -> !column.name().equals(key.name()))
                .<Column>map(
                        column -> column.view(names.claim(column.name()), rows).joinedFrom(table.name()))
                .toList();
        warnings.addAll(names.warnings(
                "The layer already has some of the fields of " + table.name() + ", so these were renamed"));
        Layer.Origin source = table.origin();
        if (Arrays.stream(rows).filter(row -> row >= 0).distinct().count() < table.size()) {
            source = source.omitting("the rows that match no feature");
        }
        if (table.geometries() != null) {
            source = source.omitting("its geometry");
        }
        return layer.with(added).withWarnings(warnings).withFiles(source.files());
    }

    private static String offer(List<String> lacking, List<String> spare, Matching matching) {
        boolean near = matching == Matching.EXACT
                && lacking.stream()
                        .limit(10)
                        .anyMatch(key ->
                                !key.matches("\\d+") && Keys.nearest(key, spare).isPresent());
        return near ? " If the nearest are right, give {--match nearest}." : "";
    }

    /** Warnings about the keys of each side that the other lacks. It is an error if no key matches. */
    public static List<String> mismatches(
            Layer layer, List<String> mine, Layer table, List<String> theirs, int[] places, Matching matching) {
        List<String> lacking = Keys.unmatched(mine, places);
        List<String> spare = Keys.unmatched(theirs, Keys.invert(places, theirs.size())).stream()
                .filter(key -> !key.isBlank())
                .toList();
        if (lacking.size() == mine.size()) {
            throw new InputException("No key of " + layer.name() + " is in " + table.name() + ". The layer has "
                    + Keys.describe(lacking, spare) + "; the table has "
                    + (spare.isEmpty() ? "no keys" : Words.list(spare))
                    + ". Check {--id} and {--join-id}." + offer(lacking, spare, matching));
        }
        List<String> warnings = new ArrayList<>();
        if (!lacking.isEmpty()) {
            warnings.add(table.name() + " has no row for " + Words.count(lacking.size(), "feature") + ": "
                    + Keys.describe(lacking, spare) + "." + offer(lacking, spare, matching));
        }
        if (!spare.isEmpty()) {
            warnings.add(layer.name() + " has no feature for " + Words.count(spare.size(), "key") + " of "
                    + table.name() + ": " + Keys.describe(spare, lacking) + ".");
        }
        return warnings;
    }
}
