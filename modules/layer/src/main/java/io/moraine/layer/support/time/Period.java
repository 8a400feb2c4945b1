package io.moraine.layer.support.time;

import io.moraine.layer.support.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One period of a table.
 *
 * @param label its text in the data
 * @param step its position in time, on a scale where successive years, quarters, months, weeks or days are 1 apart
 */
public record Period(String label, double step) {
    /** Makes a column of periods, which is numeric if all their labels are numbers. An element may be null. */
    public static Column column(String name, List<? extends @Nullable Period> periods) {
        List<@Nullable String> labels = periods.stream()
                .<@Nullable String>map(period -> period == null ? null : period.label())
                .toList();
        return labels.stream().allMatch(label -> label == null || label.matches("-?(0|[1-9]\\d{0,8})"))
                ? new Column.Computed(
                        name, Integer.class, row -> labels.get(row) == null ? null : Integer.valueOf(labels.get(row)))
                : Column.of(name, String.class, labels);
    }
}
