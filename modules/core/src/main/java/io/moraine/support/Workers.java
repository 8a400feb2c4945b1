package io.moraine.support;

import io.moraine.InputException;
import io.moraine.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a loop in blocks on a bounded number of threads, with progress and cancellation.
 *
 * <p>Block boundaries depend on the loop alone, never on the thread count, so a computation that combines its blocks in
 * order gives the same bits on any machine. Threads end with the loop: a host has nothing to shut down.
 */
public final class Workers {
    /** The body of a loop over {@code from} (inclusive) to {@code to} (exclusive). */
    @FunctionalInterface
    public interface Block {
        void run(int from, int to);
    }

    /** A loop body with a result. */
    @FunctionalInterface
    public interface Part<T> {
        T compute(int from, int to);
    }

    private final int threads;
    private final Progress progress;
    private final boolean reporting;

    public Workers(int threads, Progress progress) {
        this(threads, progress, true);
    }

    private Workers(int threads, Progress progress, boolean reporting) {
        this.threads = threads;
        this.progress = progress;
        this.reporting = reporting;
    }

    /** Returns workers with a thread for each processor and no progress listener. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    public Workers withThreads(int count) {
        if (count < 1) {
            throw new InputException("The number of threads must be at least 1.");
        }
        return new Workers(count, progress, reporting);
    }

    public Workers withProgress(Progress other) {
        return new Workers(threads, other, true);
    }

    public int threads() {
        return threads;
    }

    public Progress progress() {
        return progress;
    }

    /**
     * Returns workers for a loop inside a block. They stay on the calling thread and report nothing, but can still be
     * cancelled.
     */
    public Workers nested() {
        return new Workers(1, progress, false);
    }

    /** Returns workers that report no progress, for the steps of a loop that reports its own. */
    public Workers quiet() {
        return new Workers(threads, progress, false);
    }

    public static CancellationException cancellation() {
        return new CancellationException("The analysis was cancelled.");
    }

    public void checkCancelled() {
        if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw cancellation();
        }
    }

    /** Reports on a loop that cannot be split, and stops it if cancelled. */
    public void report(String phase, double fraction) {
        checkCancelled();
        if (reporting) {
            progress.update(phase, fraction);
        }
    }

    /** Runs a loop in blocks of {@code grain} iterations, and returns the result of each block in order. */
    public <T> List<T> map(String phase, int count, int grain, Part<T> part) {
        var results = new AtomicReferenceArray<T>(blocks(count, grain));
        forEach(phase, count, grain, (from, to) -> results.set(from / grain, part.compute(from, to)));
        return IntStream.range(0, results.length()).mapToObj(results::get).toList();
    }

    public void forEach(String phase, int count, int grain, Block body) {
        int blocks = blocks(count, grain);
        var next = new AtomicInteger();
        var failure = new AtomicReference<@Nullable Throwable>();
        Thread caller = Thread.currentThread();
        Runnable loop = () -> {
            try {
                for (int b = next.getAndIncrement(); b < blocks && failure.get() == null; b = next.getAndIncrement()) {
                    checkCancelled();
                    body.run(b * grain, (int) Math.min(count, (b + 1L) * grain));
                    if (Thread.currentThread() == caller) {
                        report(phase, (b + 1.0) / blocks);
                    }
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int t = 1; t < Math.min(threads, blocks); t++) {
            var helper = new Thread(loop, "moraine-worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        loop.run();
        helpers.forEach(Workers::join);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static int blocks(int count, int grain) {
        return (int) ((count + (long) grain - 1) / grain);
    }

    /** Waits through interrupts, because the helper may still be writing to the caller's arrays. */
    private static void join(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
