package io.moraine.formats.internal.geopackage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a column as SQLite stored them, with numbers unboxed. */
final class StoredValues {
    private long[] bits = {};
    private final BitSet reals = new BitSet();
    private final BitSet wholes = new BitSet();
    private final List<@Nullable Object> others = new ArrayList<>();

    /** Rows are set in ascending order. */
    void set(int row, @Nullable Object value) {
        if (value instanceof Number && row >= bits.length) {
            bits = Arrays.copyOf(bits, 2 * row + 16);
        }
        if (value instanceof Double real) {
            bits[row] = Double.doubleToRawLongBits(real);
            reals.set(row);
        } else if (value instanceof Number whole) {
            bits[row] = whole.longValue();
            wholes.set(row);
        } else if (value != null) {
            while (others.size() < row) {
                others.add(null);
            }
            others.add(value);
        }
    }

    @Nullable
    Object get(int row) {
        return reals.get(row)
                ? (Object) Double.longBitsToDouble(bits[row])
                : wholes.get(row) ? (Object) bits[row] : row < others.size() ? others.get(row) : null;
    }

    double number(int row) {
        return reals.get(row) ? Double.longBitsToDouble(bits[row]) : wholes.get(row) ? (double) bits[row] : Double.NaN;
    }

    boolean hasReals() {
        return !reals.isEmpty();
    }

    boolean areNumbers() {
        return others.isEmpty();
    }
}
