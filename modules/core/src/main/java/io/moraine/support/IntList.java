package io.moraine.support;

import java.util.Arrays;

/** A growable list of unboxed ints. */
public final class IntList {
    private int[] values;
    private int size;

    public IntList() {
        this(0);
    }

    public IntList(int expected) {
        values = new int[Math.max(16, expected)];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    /** Keeps only the first {@code count} values. */
    public void truncate(int count) {
        size = Math.min(size, count);
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
