package io.moraine.formats.internal.geojson;

import io.moraine.formats.support.JsonValues;
import io.moraine.layer.support.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property of all features. Values are kept as they were in the JSON, and presented in the one type that fits them
 * all.
 */
final class JsonColumn implements Column {
    /** The feature lacks the property, as opposed to having null. */
    static final Object ABSENT = new Object();

    private final String name;
    private final List<@Nullable Object> values = new ArrayList<>();
    private @Nullable Class<?> type;

    JsonColumn(String name) {
        this.name = name;
    }

    /** Rows are set in ascending order. */
    void set(int row, @Nullable Object value) {
        while (values.size() < row) {
            values.add(ABSENT);
        }
        values.add(value);
        if (value != null && value.getClass() != type) {
            Class<?> own = value instanceof JsonValues.Raw ? String.class : value.getClass();
            boolean numbers = type != null && value instanceof Number && Number.class.isAssignableFrom(type);
            type = type == null
                    ? own
                    : !numbers ? String.class : type == Double.class || own == Double.class ? Double.class : Long.class;
        }
    }

    /** Copies the values of another column into the rows from {@code first} on. */
    void setFrom(int first, JsonColumn other) {
        for (int row = 0; row < other.values.size(); row++) {
            if (other.values.get(row) != ABSENT) {
                set(first + row, other.values.get(row));
            }
        }
    }

    @Nullable
    Object asRead(int row) {
        return row >= 0 && row < values.size() ? values.get(row) : ABSENT;
    }

    @Override
    public double typedNumber(int row) {
        return asRead(row) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    @Override
    public boolean mayHoldTimes() {
        return true;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Class<?> type() {
        return type == null ? String.class : type;
    }

    @Override
    public @Nullable Object get(int row) {
        Object value = asRead(row);
        if (value == null || value == ABSENT) {
            return null;
        }
        if (type == String.class) {
            return Column.spell(value);
        }
        return type == Double.class
                ? (Object) ((Number) value).doubleValue()
                : type == Long.class ? (Object) ((Number) value).longValue() : value;
    }
}
