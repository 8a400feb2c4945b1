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
        Category value = values[row];
        return partial && (value == Category.ISOLATE || value == Category.MISSING) ? null : value.label();
    }

    @Override
    public int labelWidth() {
        List<String> labels = classes.stream().map(Category::label).toList();
        boolean ascii = labels.stream().flatMapToInt(String::chars).allMatch(c -> c <= 127);
        int least = Category.ISOLATE.label().length();
        return ascii ? labels.stream().mapToInt(String::length).reduce(least, Math::max) : 0;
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
