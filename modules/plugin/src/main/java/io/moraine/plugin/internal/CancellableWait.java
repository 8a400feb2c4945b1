package io.moraine.plugin.internal;

import io.moraine.support.Workers;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Short waits, between which a caller can see whether it was cancelled. */
final class CancellableWait {
    private static final long MILLISECONDS = 50;

    private CancellableWait() {}

    /** Waits briefly for a future, and returns whether it has completed, failed or been cancelled. */
    static boolean until(Future<?> future) {
        try {
            future.get(MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException | CancellationException | ExecutionException e) {
            return future.isDone();
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    static boolean acquire(Semaphore slots) {
        try {
            return slots.tryAcquire(MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    /** Gives the other tiles of a map time to arrive. */
    static void briefly() {
        until(new CompletableFuture<>());
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return Workers.cancellation();
    }
}
