package io.moraine.plugin.internal;

import io.moraine.layer.support.Layer;
import java.util.Arrays;

/** Finds the row of a result that belongs to a feature, from the feature alone. */
final class RowIndex {
    /** The row of a feature that the input {@code where} left out. */
    static final int LEFT_OUT = -1;
    /** The row of a feature that was added or edited after the layer was read. */
    static final int UNKNOWN = -2;

    static final RowIndex EMPTY = new RowIndex(new long[0], new int[0], false);

    private final long[] keys;
    private final int[] rows;
    private final boolean numbered;

    private RowIndex(long[] keys, int[] rows, boolean numbered) {
        this.keys = keys;
        this.rows = rows;
        this.numbered = numbered;
    }

    /** Indexes the rows of a result. {@code written} holds some or all of the snapshot's rows. */
    static RowIndex of(FeatureSnapshot snapshot, Layer written) {
        long[] keys = Arrays.stream(snapshot.keys()).sorted().toArray();
        int[] rows = new int[keys.length];
        Arrays.fill(rows, LEFT_OUT);
        for (int row = 0; row < written.size(); row++) {
            rows[Arrays.binarySearch(keys, snapshot.keys()[written.sourceRow(row)])] = row;
        }
        return new RowIndex(keys, rows, snapshot.numbered());
    }

    int find(long digest, String id) {
        int place = Arrays.binarySearch(keys, FeatureSnapshot.key(digest, FeatureSnapshot.number(id), numbered));
        return place < 0 ? UNKNOWN : rows[place];
    }

    long bytes() {
        return 12L * keys.length;
    }
}
