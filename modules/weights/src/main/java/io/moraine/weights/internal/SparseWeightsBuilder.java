package io.moraine.weights.internal;

import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts links that arrive in any order into the rows of {@link SparseWeights}. */
public final class SparseWeightsBuilder {
    private SparseWeightsBuilder() {}

    /** Binary, symmetric weights from lists that hold each pair once, as two consecutive entries. */
    public static SparseWeights undirected(int n, List<IntList> pairs, Workers workers) {
        return ofPairs(n, pairs, true, workers);
    }

    /**
     * Builds binary weights from lists of pairs. Each pair links its first feature to its second, and also back if
     * {@code bothWays}.
     */
    static SparseWeights ofPairs(int n, List<IntList> pairs, boolean bothWays, Workers workers) {
        int step = bothWays ? 1 : 2;
        // Each thread reads all the pairs, and keeps those of its own rows. Reading is cheap beside the scattered
        // writes.
        int rows = Math.max(SparseWeights.GRAIN, n / Math.min(4, workers.threads()) + 1);
        int[] start = new int[n + 1];
        workers.quiet().forEach("", n, rows, (from, to) -> pairs.forEach(list -> count(list, step, from, to, start)));
        int[] next = accumulate(start);
        int[] neighbours = new int[start[n]];
        workers.quiet().forEach("", n, rows, (from, to) -> {
            pairs.forEach(list -> place(list, step, from, to, next, neighbours));
            for (int i = from; i < to; i++) {
                sort(neighbours, start[i], start[i + 1]);
            }
        });
        return new SparseWeights(start, neighbours, null, bothWays);
    }

    private static void count(IntList list, int step, int from, int to, int[] counts) {
        for (int k = 0; k < list.size(); k += step) {
            if (list.get(k) >= from && list.get(k) < to) {
                counts[list.get(k) + 1]++;
            }
        }
    }

    private static void place(IntList list, int step, int from, int to, int[] next, int[] neighbours) {
        for (int k = 0; k < list.size(); k += step) {
            if (list.get(k) >= from && list.get(k) < to) {
                neighbours[next[list.get(k)]++] = list.get(k ^ 1);
            }
        }
    }

    /** Sorts one row. Short rows are sorted without data-dependent branches, which the processor would mispredict. */
    private static void sort(int[] row, int from, int to) {
        if (to - from > 16) {
            Arrays.sort(row, from, to);
            return;
        }
        for (int end = from + 1; end < to; end++) {
            int carried = row[end];
            for (int k = from; k < end; k++) {
                int here = row[k];
                int excess = (here - carried) & ((carried - here) >> 31);
                row[k] = here - excess;
                carried += excess;
            }
            row[end] = carried;
        }
    }

    /** Weights from distinct off-diagonal entries in any order; null values mean that every weight is 1. */
    public static SparseWeights directed(int n, int[] from, int[] to, double @Nullable [] values) {
        int[] start = new int[n + 1];
        for (int i : from) {
            start[i + 1]++;
        }
        int[] next = accumulate(start);
        long[] entries = new long[from.length];
        for (int k = 0; k < from.length; k++) {
            entries[next[from[k]]++] = ((long) to[k] << 32) | k;
        }
        for (int i = 0; i < n; i++) {
            Arrays.sort(entries, start[i], start[i + 1]);
        }
        int[] neighbours = new int[entries.length];
        Arrays.setAll(neighbours, k -> (int) (entries[k] >>> 32));
        double[] sorted = values == null
                ? null
                : Arrays.stream(entries)
                        .mapToDouble(entry -> values[(int) entry])
                        .toArray();
        return new SparseWeights(start, neighbours, sorted, false);
    }

    /** Turns counts into offsets, and returns a copy to fill the rows with. */
    static int[] accumulate(int[] counts) {
        Vectors.accumulate(counts);
        return counts.clone();
    }
}
