package io.moraine.weights.internal;

import io.moraine.support.IntList;

/**
 * Labels the connected components of a sparse graph by breadth-first search. Most of the time goes on cache misses,
 * since linked features lie far apart in memory, so rows are fetched in batches.
 */
final class ConnectedComponents {
    private static final int BATCH = 128;

    /** Links in compressed sparse row form. */
    record Links(int[] start, int[] neighbours) {}

    private final Links[] directions;
    private final long[] seen;
    private final int[] queue;
    private final IntList reached = new IntList();
    private int tail;

    private ConnectedComponents(int n, Links[] directions) {
        this.directions = directions;
        seen = new long[(n >> 6) + 1];
        queue = new int[n + 1];
    }

    /**
     * Returns the component of each feature, numbered from 0 in order of first occurrence. Together, {@code directions}
     * must hold every link both ways.
     */
    static int[] labels(int n, Links... directions) {
        var search = new ConnectedComponents(n, directions);
        int[] labels = new int[n];
        for (int seed = 0, label = 0; seed < n; seed++) {
            int first = search.tail;
            search.spreadFrom(seed);
            for (int k = first; k < search.tail; k++) {
                labels[search.queue[k]] = label;
            }
            label += search.tail > first ? 1 : 0;
        }
        return labels;
    }

    private void spreadFrom(int seed) {
        int head = tail;
        add(seed);
        while (head < tail) {
            int end = Math.min(tail, head + BATCH);
            for (Links links : directions) {
                follow(links, head, end);
            }
            head = end;
        }
    }

    /**
     * Follows the links of a batch of queued features. A first pass takes only the first link of each row, so that the
     * processor can load all the rows at once.
     */
    private void follow(Links links, int from, int to) {
        int[] start = links.start();
        int[] neighbours = links.neighbours();
        reached.clear();
        for (int k = from; k < to; k++) {
            int i = queue[k];
            reached.add(start[i] < start[i + 1] ? neighbours[start[i]] : i);
        }
        for (int k = from; k < to; k++) {
            add(reached.get(k - from));
            for (int link = start[queue[k]] + 1, end = start[queue[k] + 1]; link < end; link++) {
                add(neighbours[link]);
            }
        }
    }

    /** Queues a feature unless it was seen already. It avoids a branch, which the processor could not predict. */
    private void add(int feature) {
        long word = seen[feature >> 6];
        seen[feature >> 6] = word | (1L << feature);
        queue[tail] = feature;
        tail += (int) (~word >>> feature) & 1;
    }
}
