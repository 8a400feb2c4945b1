package io.moraine.analysis.support.view;

import io.moraine.layer.support.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of categories.
 *
 * @param classes those that can occur, in the order of a legend, but for isolates and missing features
 * @param partial whether isolates and missing features read as null, as they do in a column of quadrants
 */
public record Categories(@Override String name, Category[] values, List<Category> classes, boolean partial)
        implements Column {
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
        return classes.stream().anyMatch(one -> one.label().chars().anyMatch(c -> c > 127))
                ? 0
                : classes.stream()
                        .mapToInt(one -> one.label().length())
                        .reduce(Category.ISOLATE.label().length(), Math::max);
    }

    public Categories named(String other) {
        return new Categories(other, values, classes, partial);
    }

    public int count(Category category) {
        int count = 0;
        for (Category value : values) {
            count += value == category ? 1 : 0;
        }
        return count;
    }
}
