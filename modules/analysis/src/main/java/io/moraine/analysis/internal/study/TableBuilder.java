package io.moraine.analysis.internal.study;

import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PrintedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a table with a row for each of some items. It evaluates every cell at once, so that a host can cache the table
 * without keeping the analysis.
 */
public final class TableBuilder<T> {
    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();

    public TableBuilder(List<T> rows) {
        this.rows = rows;
    }

    /** Starts a table of so many rows, numbered from 0. */
    public static TableBuilder<Integer> numbered(int size) {
        return new TableBuilder<>(IntStream.range(0, size).boxed().toList());
    }

    public TableBuilder<T> add(Column column) {
        columns.add(column);
        return this;
    }

    /** Adds a column that holds the array itself, which must have a value for each row. */
    public TableBuilder<T> add(String name, double[] values) {
        return add(Column.of(name, values));
    }

    public TableBuilder<T> numbers(String name, ToDoubleFunction<T> cell) {
        return add(Column.of(name, rows.stream().mapToDouble(cell).toArray()));
    }

    public TableBuilder<T> counts(String name, ToLongFunction<T> cell) {
        Stream<Integer> counts = rows.stream().map(row -> (int) cell.applyAsLong(row));
        return add(Column.of(name, Integer.class, counts.toList()));
    }

    public TableBuilder<T> texts(String name, Function<T, Object> cell) {
        List<String> texts = rows.stream().map(cell).map(Object::toString).toList();
        return add(Column.of(name, String.class, texts));
    }

    public Layer build(String name) {
        return Layer.table(name, rows.size(), columns);
    }

    /** Builds the table, with the layout that a journal would print. */
    public Layer build(String name, PrintedTable.Source layout) {
        return new Layer(new Layer.Origin(name, List.of(), layout), rows.size(), columns, null, Crs.UNKNOWN, null);
    }
}
