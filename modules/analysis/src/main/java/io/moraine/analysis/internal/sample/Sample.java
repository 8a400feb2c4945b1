package io.moraine.analysis.internal.sample;

import io.moraine.analysis.support.Request;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.UniqueNames;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The rows of a layer that enter an analysis. */
public interface Sample {
    /** A sample that no longer changes. */
    record Fixed(Layer layer, Request request, int[] rows, int[] selected, Optional<Column> label) implements Sample {}

    Layer layer();

    Request request();

    /** The rows of the layer that are analysed, ascending. */
    int[] rows();

    /** The rows of the layer that pass the filter, and so are written. */
    int[] selected();

    /** The field that names features in messages. */
    Optional<Column> label();

    /** A row of the layer as a message names it. */
    default String name(int row) {
        return label().map(field -> field.text(row))
                .filter(text -> !text.isBlank())
                .orElseGet(() -> "row " + (row + 1));
    }

    default String names(int[] some) {
        return Formatting.list(some.length, k -> name(some[k]));
    }

    /** The analysed rows that pass a test. */
    default int[] rowsWhere(IntPredicate test) {
        return Arrays.stream(rows()).filter(test).toArray();
    }

    /** The name of a feature by its place among the analysed ones. */
    default String nameAt(int place) {
        return name(rows()[place]);
    }

    /** Picks the values of the analysed rows from those of the whole layer. */
    default double[] analysed(double[] all) {
        int[] rows = rows();
        return rows.length == all.length ? all : Vectors.of(rows.length, i -> all[rows[i]]);
    }

    /** At most so many of some rows, evenly spread. */
    static int[] thinned(int[] rows, int most) {
        int[] kept = new int[Math.min(rows.length, most)];
        Arrays.setAll(kept, k -> rows[(int) ((long) k * rows.length / kept.length)]);
        return kept;
    }

    /** Hands out the names of new attributes. */
    default UniqueNames newNames() {
        return request().is(Request.Mode.OWN_NAMES) ? new UniqueNames() : new UniqueNames(layer());
    }
}
