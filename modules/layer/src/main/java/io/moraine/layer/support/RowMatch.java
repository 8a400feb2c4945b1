package io.moraine.layer.support;

import io.moraine.InputException;
import io.moraine.support.text.Formatting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The rows of a table, matched by key to the features of a layer. A key may have several rows. Every key and every row
 * with values that finds no partner is reported.
 */
public final class RowMatch {
    private final Layer table;
    private final Column key;

    /** For each distinct key of the table, the index of the layer's key that it matches, or -1. */
    private final int[] placeOfKey;

    private final int[] keyOfRow;

    /**
     * Matches the keys.
     *
     * @param layerKeys the distinct keys of the layer's features
     * @throws InputException if no key matches
     */
    public RowMatch(
            Layer layer,
            List<String> layerKeys,
            Layer table,
            Column codes,
            KeyMatching matching,
            Consumer<String> warn) {
        this.table = table;
        key = Keys.codesOrLabels(table, codes, layerKeys);
        Map<String, Integer> distinct = new LinkedHashMap<>();
        keyOfRow = Keys.of(table, key).stream()
                .mapToInt(text -> distinct.computeIfAbsent(text.strip(), unseen -> distinct.size()))
                .toArray();
        List<String> theirs = List.copyOf(distinct.keySet());
        int[] places = matching.match(layerKeys, theirs, warn);
        placeOfKey = Keys.invert(places, theirs.size());
        report(
                layer,
                layerKeys,
                Keys.unmatched(layerKeys, places),
                Keys.unmatched(theirs, placeOfKey).stream()
                        .filter(text -> !text.isEmpty())
                        .toList(),
                matching,
                warn);
        reportKeyless(theirs.indexOf(""), warn);
    }

    /** Returns the index of the layer's key that a row of the table matches, or -1. */
    public int place(int row) {
        return placeOfKey[keyOfRow[row]];
    }

    private void report(
            Layer layer,
            List<String> layerKeys,
            List<String> lacking,
            List<String> spare,
            KeyMatching matching,
            Consumer<String> warn) {
        if (lacking.size() == layerKeys.size()) {
            throw new InputException("No key of " + layer.name() + " is in " + table.name() + ". The layer has "
                    + Keys.describe(lacking, spare) + "; the table has "
                    + (spare.isEmpty() ? "no keys" : Formatting.list(spare))
                    + ". Check {--id} and {--join-id}." + offer(lacking, spare, matching));
        }
        // A feature without a key is not reported here, but later, when it is left out for lack of a value.
        List<String> named = lacking.stream().filter(text -> !text.isBlank()).toList();
        if (!named.isEmpty()) {
            warn.accept(table.name() + " has no row for " + Formatting.count(named.size(), "feature") + ": "
                    + Keys.describe(named, spare) + "." + offer(named, spare, matching));
        }
        if (!spare.isEmpty()) {
            warn.accept(layer.name() + " has no feature for " + Formatting.count(spare.size(), "key") + " of "
                    + table.name() + ": " + Keys.describe(spare, lacking) + ".");
        }
    }

    private static String offer(List<String> lacking, List<String> spare, KeyMatching matching) {
        boolean near = matching == KeyMatching.EXACT
                && lacking.stream()
                        .limit(10)
                        .anyMatch(text -> !text.matches("\\d+")
                                && Keys.nearest(text, spare).isPresent());
        return near ? " If the nearest are right, give {--match nearest}." : "";
    }

    /** Warns of rows that have numbers but no key. Rows without either are notes, and need no warning. */
    private void reportKeyless(int blank, Consumer<String> warn) {
        int[] rows = IntStream.range(0, keyOfRow.length)
                .filter(row -> keyOfRow[row] == blank
                        && table.columns().stream()
                                .anyMatch(column -> NumberText.isNumber(String.valueOf(column.text(row)))))
                .toArray();
        if (rows.length > 0) {
            warn.accept("Left out for having values but no " + key.name() + ": " + Formatting.count(rows.length)
                    + " of the "
                    + Formatting.count(table.size(), "row") + " of " + table.name() + ", the first being "
                    + placeOf(rows[0])
                    + ". If a key stands only in the first row of its group, fill it down.");
        }
    }

    private String placeOf(int row) {
        return Objects.requireNonNullElse(key.place(row), "row " + (row + 1));
    }

    /**
     * Returns advice for two rows with the same key: the column in which they differ, and a filter that keeps one of
     * them. It is empty if no column suits.
     */
    public String remedyForDuplicate(int first, int second) {
        Optional<Column> differing = table.columns().stream()
                .filter(column ->
                        column.text(first) != null && !Objects.equals(column.text(first), column.text(second)))
                .filter(column -> 2
                                * IntStream.range(0, table.size())
                                        .mapToObj(column::text)
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .count()
                        <= table.size())
                .findFirst();
        return differing
                .map(column -> {
                    String value = String.valueOf(column.text(first));
                    return " They differ in " + column.name()
                            + ". To use only some rows, give {--table-where} a filter such as: "
                            + (column.name().matches("(?!(?i)id$)[A-Za-z_]\\w*")
                                    ? column.name()
                                    : "\"" + column.name() + "\"")
                            + " = "
                            + (column.isNumeric() ? value : "'" + value.replace("'", "''") + "'");
                })
                .orElse("");
    }

    /** The column that holds the keys. */
    Column key() {
        return key;
    }
}
