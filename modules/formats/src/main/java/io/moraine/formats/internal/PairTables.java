package io.moraine.formats.internal;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PairList;
import io.moraine.support.text.Formatting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the weights or distances in a table whose cells are typed. */
public final class PairTables {
    /** A smaller square could not be told from a list of from, to and value, which has three columns. */
    private static final int SMALLEST_MATRIX = 4;

    private PairTables() {}

    /**
     * Reads a square table of numbers as a matrix, as Stata's spatwmat does, and one extra first column as its ids, as
     * spmat does. Any other table is read as a list.
     */
    public static Layer of(Layer table) {
        int n = table.size();
        int extraColumns = table.columns().size() - n;
        if (n < SMALLEST_MATRIX
                || extraColumns < 0
                || extraColumns > 1
                || Fields.find(table, "NID").isPresent()
                || Fields.find(table, "from").isPresent()
                || !table.columns().stream().skip(extraColumns).allMatch(Column::isNumeric)) {
            return ofList(table);
        }
        Column first = table.columns().get(0);
        List<String> ids = extraColumns == 1
                ? Keys.unique(table, first)
                : IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList();
        var pairs = new PairList.Builder();
        int[] numbers = ids.stream().mapToInt(pairs::id).toArray();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                pairs.add(
                        numbers[i],
                        numbers[j],
                        table.columns().get(extraColumns + j).number(i));
            }
        }
        return pairs.build(
                        table.name(),
                        extraColumns == 1 ? first.name() : null,
                        extraColumns == 1 ? PairList.Kind.COMPLETE : PairList.Kind.UNLABELLED)
                .asTable(table.origin().warnings());
    }

    /** Reads a table with columns of from, to and value. */
    public static Layer ofList(Layer table) {
        if (Fields.find(table, "weight").isPresent()
                && Fields.find(table, "distance").isPresent()) {
            // Both columns are kept, since only the caller knows whether it needs weights or distances.
            return table;
        }
        List<String> warnings = new ArrayList<>(table.origin().warnings());
        List<String> extraColumns = PairList.spareColumns(table);
        if (!extraColumns.isEmpty()) {
            warnings.add(table.name() + " was read as from, to and value, without its further columns: "
                    + Formatting.list(extraColumns) + ". To choose the values, name their column weight or distance.");
        }
        return PairList.of(table, "weight").asTable(warnings);
    }
}
