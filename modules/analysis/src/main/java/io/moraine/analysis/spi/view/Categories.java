package io.moraine.analysis.spi.view;

import io.moraine.layer.spi.Column;
import org.jspecify.annotations.Nullable;

/**
 * A column of categories.
 *
 * @param partial whether isolates and missing features read as null, as they do in a column of quadrants
 */
public record Categories(@Override String name, Category[] values, boolean partial) implements Column {
    @Override
    public Class<?> type() {
        return String.class;
    }

    @Override
    public @Nullable Object get(int row) {
        return partial && (values[row] == Category.ISOLATE || values[row] == Category.MISSING)
                ? null
                : values[row].label();
    }

    @Override
    public int labelWidth() {
        return Category.ISOLATE.label().length();
    }

    public int count(Category category) {
        int count = 0;
        for (Category value : values) {
            count += value == category ? 1 : 0;
        }
        return count;
    }
}
