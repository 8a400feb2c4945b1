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
 * The answers used most recently, up to a size in bytes. Callers with the same key share one computation.
 *
 * <p>Unlike with the caches of Guava or Caffeine, a waiting caller can still be cancelled, and takes over if the
 * computing one is.
 */
final class AnswerCache {

    private final long capacity;
    private final Map<String, Answer> answers = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, CompletableFuture<Answer>> running = new HashMap<>();
    private long bytes;

    AnswerCache(long capacity) {
        this.capacity = capacity;
    }

    Answer get(String key, Workers workers, Supplier<Answer> computation) {
        while (true) {
            var mine = new CompletableFuture<Answer>();
            CompletableFuture<Answer> theirs;
            synchronized (this) {
                Answer known = answers.get(key);
                if (known != null) {
                    return known;
                }
                theirs = running.putIfAbsent(key, mine);
            }
            if (theirs == null) {
                return compute(key, mine, computation);
            }
            if (Waiting.until(theirs) && !theirs.isCancelled()) {
                return theirs.join();
            }
            workers.checkCancelled();
        }
    }

    private Answer compute(String key, CompletableFuture<Answer> shared, Supplier<Answer> computation) {
        try {
            Answer answer = computation.get();
            keep(key, answer);
            shared.complete(answer);
            return answer;
        } finally {
            synchronized (this) {
                running.remove(key, shared);
            }
            shared.cancel(false);
        }
    }

    private synchronized void keep(String key, Answer answer) {
        if (answer.bytes() > capacity) {
            return;
        }
        answers.put(key, answer);
        bytes += answer.bytes();
        for (Iterator<Answer> oldest = answers.values().iterator(); bytes > capacity; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }

    synchronized Optional<Answer> find(String key) {
        return Optional.ofNullable(answers.get(key));
    }
}
