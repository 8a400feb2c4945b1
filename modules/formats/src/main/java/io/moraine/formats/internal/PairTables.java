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
    /** A table of three columns is a list. */
    private static final int SMALLEST_MATRIX = 4;

    private PairTables() {}

    /**
     * A square of numbers is a matrix, as Stata's spatwmat has it. With one more column before it, that has the ids, as
     * for spmat.
     */
    public static Layer of(Layer table) {
        int n = table.size();
        int spare = table.columns().size() - n;
        if (n < SMALLEST_MATRIX
                || spare < 0
                || spare > 1
                || Fields.find(table, "NID").isPresent()
                || Fields.find(table, "from").isPresent()
                || !table.columns().stream().skip(spare).allMatch(Column::isNumeric)) {
            return ofList(table);
        }
        Column first = table.columns().get(0);
        List<String> ids = spare == 1
                ? Keys.unique(table, first)
                : IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList();
        var pairs = new PairList.Builder();
        int[] numbers = ids.stream().mapToInt(pairs::id).toArray();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                pairs.add(numbers[i], numbers[j], table.columns().get(spare + j).number(i));
            }
        }
        return pairs.build(
                        table.name(),
                        spare == 1 ? first.name() : null,
                        spare == 1 ? PairList.Kind.COMPLETE : PairList.Kind.UNLABELLED)
                .asTable(table.origin().warnings());
    }

    /** From columns of from, to and value. */
    public static Layer ofList(Layer table) {
        if (Fields.find(table, "weight").isPresent()
                && Fields.find(table, "distance").isPresent()) {
            // Which of the two counts depends on what the table is used for.
            return table;
        }
        List<String> warnings = new ArrayList<>(table.origin().warnings());
        List<String> spare = PairList.spareColumns(table);
        if (!spare.isEmpty()) {
            warnings.add(table.name() + " was read as from, to and value, without its further columns: "
                    + Formatting.list(spare) + ". To choose the values, name their column weight or distance.");
        }
        return PairList.of(table, "weight").asTable(warnings);
    }
}
