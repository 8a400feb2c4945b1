package io.moraine.plugin.internal;

import io.moraine.support.Workers;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * A cache of the results used most recently, up to a size in bytes. Callers with the same key share one computation.
 *
 * <p>Unlike with the caches of Guava or Caffeine, a waiting caller can still be cancelled, and takes over if the
 * computing caller is cancelled.
 */
final class ResultCache {

    private final long capacity;
    private final Map<String, CachedResult> results = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, CompletableFuture<CachedResult>> running = new HashMap<>();
    private long bytes;

    ResultCache(long capacity) {
        this.capacity = capacity;
    }

    CachedResult get(String key, Workers workers, Supplier<CachedResult> computation) {
        while (true) {
            var mine = new CompletableFuture<CachedResult>();
            CompletableFuture<CachedResult> theirs;
            synchronized (this) {
                CachedResult known = results.get(key);
                if (known != null) {
                    return known;
                }
                theirs = running.putIfAbsent(key, mine);
            }
            if (theirs == null) {
                return compute(key, mine, computation);
            }
            if (CancellableWait.until(theirs) && !theirs.isCancelled()) {
                return theirs.join();
            }
            workers.checkCancelled();
        }
    }

    private CachedResult compute(
            String key, CompletableFuture<CachedResult> shared, Supplier<CachedResult> computation) {
        try {
            CachedResult result = computation.get();
            keep(key, result);
            shared.complete(result);
            return result;
        } finally {
            synchronized (this) {
                running.remove(key, shared);
            }
            shared.cancel(false);
        }
    }

    private synchronized void keep(String key, CachedResult result) {
        if (result.bytes() > capacity) {
            return;
        }
        results.put(key, result);
        bytes += result.bytes();
        for (Iterator<CachedResult> oldest = results.values().iterator(); bytes > capacity; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }

    synchronized Optional<CachedResult> find(String key) {
        return Optional.ofNullable(results.get(key));
    }
}
