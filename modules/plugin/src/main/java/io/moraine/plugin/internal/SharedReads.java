package io.moraine.plugin.internal;

import io.moraine.InputException;
import io.moraine.support.Workers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets requests for the same rows share one read. A request joins only a read that has not yet begun, since one that
 * has may have missed an edit. So a burst of tiles takes one read, or two if some of them come late.
 */
final class SharedReads {
    private static final class Round {
        final CompletableFuture<CachedResult> result = new CompletableFuture<>();
        boolean begun;
    }

    /** For each key, the read in progress, followed by the next one, which new requests join. */
    private final Map<Object, Deque<Round>> rounds = new HashMap<>();

    /**
     * Joins a read that has not begun, or starts one. {@code reader} must run its argument just before it reads, which
     * closes the read to further requests.
     */
    CachedResult get(Object key, Workers workers, Function<Runnable, CachedResult> reader) {
        while (true) {
            Round round;
            Round before;
            boolean leads;
            synchronized (this) {
                Deque<Round> queue = rounds.computeIfAbsent(key, unseen -> new ArrayDeque<>());
                before = queue.peekLast();
                leads = before == null || before.begun;
                if (leads) {
                    queue.add(new Round());
                }
                round = queue.getLast();
            }
            if (leads) {
                return lead(key, round, before, workers, reader);
            }
            Optional<CachedResult> shared = await(round, workers);
            if (shared.isPresent()) {
                return shared.get();
            }
        }
    }

    private CachedResult lead(
            Object key, Round round, @Nullable Round before, Workers workers, Function<Runnable, CachedResult> reader) {
        try {
            while (before != null && !CancellableWait.until(before.result)) {
                workers.checkCancelled();
            }
            CachedResult result = reader.apply(() -> {
                synchronized (this) {
                    round.begun = true;
                }
            });
            round.result.complete(result);
            return result;
        } catch (InputException e) {
            round.result.completeExceptionally(e);
            throw e;
        } finally {
            synchronized (this) {
                rounds.computeIfPresent(key, (same, queue) -> queue.remove(round) && queue.isEmpty() ? null : queue);
            }
            round.result.cancel(false);
        }
    }

    /**
     * Waits for another request's read. The result is empty if that request was cancelled or failed, so that this one
     * must try again. An InputException is rethrown, since the same input would fail here too.
     */
    private static Optional<CachedResult> await(Round round, Workers workers) {
        while (!CancellableWait.until(round.result)) {
            workers.checkCancelled();
        }
        try {
            return round.result.isCancelled() ? Optional.empty() : Optional.of(round.result.join());
        } catch (CompletionException e) {
            throw (InputException) Objects.requireNonNull(e.getCause());
        }
    }
}
