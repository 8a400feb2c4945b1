package io.moraine.layer.spi;

import io.moraine.InputException;
import io.moraine.spi.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Adds the columns of a table to a layer, by key. A feature without a row gets nulls. */
public final class Join {
    private Join() {}

    public static Layer of(Layer layer, String id, Layer table, String tableId) {
        Column key = Fields.require(table, tableId);
        List<String> mine = Keys.unique(layer, Fields.require(layer, id));
        List<String> theirs = Keys.unique(table, key);
        int[] rows = Keys.match(mine, theirs);
        List<String> warnings = new ArrayList<>(table.origin().warnings());
        warnings.addAll(mismatches(layer, mine, table, theirs, rows));
        var names = new Names(layer);
        List<Column> added = table.columns().stream()
                .filter(column -> !column.name().equals(key.name()))
                .map(column -> column.view(names.claim(column.name()), rows))
                .toList();
        warnings.addAll(names.warnings(
                "The layer already has some of the fields of " + table.name() + ", so these were renamed"));
        return layer.with(added).withWarnings(warnings);
    }

    /** Warnings about the keys of each side that the other lacks. It is an error if no key matches. */
    public static List<String> mismatches(
            Layer layer, List<String> mine, Layer table, List<String> theirs, int[] places) {
        List<String> lacking = Keys.unmatched(mine, places);
        List<String> spare = Keys.unmatched(theirs, Keys.invert(places, theirs.size())).stream()
                .filter(key -> !key.isBlank())
                .toList();
        if (lacking.size() == mine.size()) {
            throw new InputException("No key of " + layer.name() + " is in " + table.name() + ". The layer has "
                    + Keys.describe(lacking, spare) + "; the table has "
                    + (spare.isEmpty() ? "no keys" : Words.list(spare))
                    + ". Check {--id} and {--join-id}.");
        }
        List<String> warnings = new ArrayList<>();
        if (!lacking.isEmpty()) {
            warnings.add(table.name() + " has no row for " + Words.count(lacking.size(), "feature") + ": "
                    + Keys.describe(lacking, spare) + ".");
        }
        if (!spare.isEmpty()) {
            warnings.add(layer.name() + " has no feature for " + Words.count(spare.size(), "key") + " of "
                    + table.name() + ": " + Keys.describe(spare, lacking) + ".");
        }
        return warnings;
    }
}
