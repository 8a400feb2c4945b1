package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.text.MarkedTexts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds the columns of a table to a layer, by key. A feature without a row gets nulls. */
public final class Join {
    private Join() {}

    /** Joins a table to a layer. If {@code shared}, several features may have the same key, and so get the same row. */
    public static Layer of(Layer layer, String id, Layer table, String tableId, KeyMatching matching, boolean shared) {
        List<String> warnings = new ArrayList<>(table.origin().warnings());
        try {
            Column key = Fields.require(table, tableId);
            Column own = Keys.codesOrLabels(layer, Fields.require(layer, id), Keys.of(table, key));
            List<String> all = shared ? Keys.of(layer, own) : Keys.ofFeatures(layer, own);
            Map<String, Integer> distinct = new LinkedHashMap<>();
            int[] places = all.stream()
                    .mapToInt(one -> distinct.computeIfAbsent(one, unseen -> distinct.size()))
                    .toArray();
            var match = new RowMatch(layer, List.copyOf(distinct.keySet()), table, key, matching, warnings::add);
            int[] rows = onlyRows(table, match, distinct.size());
            return added(
                    layer,
                    table,
                    key,
                    Arrays.stream(places).map(place -> rows[place]).toArray(),
                    warnings);
        } catch (InputException e) {
            throw MarkedTexts.after(layer.withWarnings(warnings).origin().warnings(), e);
        }
    }

    /**
     * Returns the table's row for each of the layer's keys, or -1, and refuses a key with two rows. A key that no
     * feature has may repeat, as in footnotes.
     */
    private static int[] onlyRows(Layer table, RowMatch match, int keys) {
        int[] rows = new int[keys];
        Arrays.fill(rows, -1);
        for (int row = 0; row < table.size(); row++) {
            int place = match.place(row);
            if (place >= 0 && rows[place] >= 0) {
                throw new InputException(
                        "Field " + match.key().name() + " of " + table.name() + " has the duplicate key '"
                                + match.key().text(row) + "', in rows " + (table.sourceRow(rows[place]) + 1) + " and "
                                + (table.sourceRow(row) + 1)
                                + ". A key must identify one row. If the table has a row for each period, give it as {--table}, with {--time}."
                                + match.remedyForDuplicate(rows[place], row));
            }
            if (place >= 0) {
                rows[place] = row;
            }
        }
        return rows;
    }

    private static Layer added(Layer layer, Layer table, Column key, int[] rows, List<String> warnings) {
        var names = new UniqueNames(layer);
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
}
