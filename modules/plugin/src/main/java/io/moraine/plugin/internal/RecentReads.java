package io.moraine.plugin.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Remembers when each selection of rows was last read, and the cache key of its result, so that {@code max-age} can
 * skip a read.
 */
final class RecentReads {
    private static final int MOST = 1000;

    private record Read(String resultKey, long begun) {}

    private final Map<Object, Read> reads = new LinkedHashMap<>(16, 0.75f, true);

    synchronized void keep(Object rows, String resultKey, long begun) {
        reads.put(rows, new Read(resultKey, begun));
        if (reads.size() > MOST) {
            reads.remove(reads.keySet().iterator().next());
        }
    }

    synchronized Optional<String> find(Object rows, Duration maxAge) {
        return Optional.ofNullable(reads.get(rows))
                .filter(read -> System.nanoTime() - read.begun() < maxAge.toNanos())
                .map(Read::resultKey);
    }

    /** Forgets the reads behind a result, once its features are found to have changed. */
    synchronized void forget(String resultKey) {
        reads.values().removeIf(read -> read.resultKey().equals(resultKey));
    }
}
