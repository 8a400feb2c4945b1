package io.moraine;

/**
 * A listener that is told how far a computation is, and can cancel it. A lambda is enough to watch. To cancel, override
 * {@link #isCancelled}:
 *
 * <pre>{@code
 * AtomicBoolean stop = new AtomicBoolean();
 * Progress progress = new Progress() {
 *     public void update(String phase, double fraction) {
 *         System.err.printf("%s: %.0f%%%n", phase, 100 * fraction);
 *     }
 *
 *     public boolean isCancelled() {
 *         return stop.get();
 *     }
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Progress {
    /** The listener that ignores progress and never cancels. */
    Progress NONE = (phase, fraction) -> {};

    /**
     * Reports how much of a phase is done. It is called on the thread that began the computation, which waits for it.
     *
     * <p>The number of phases is not known in advance. The fraction starts again with each, and a phase may end without
     * a report of 1.
     *
     * @param phase a short English name for the current step, such as "Neighbours"
     * @param fraction the share of that phase that is done, from 0 to 1
     */
    void update(String phase, double fraction);

    /**
     * Announces a delay before it starts, such as work that will take minutes or a wait for a locked file. By default
     * this does nothing.
     *
     * @param text a sentence or two for the user
     */
    default void notice(String text) {}

    /**
     * Says whether to stop. It is polled often and from any thread, so it must be quick and thread-safe. Once it is
     * true, the computation ends with a {@link java.util.concurrent.CancellationException} at its next check.
     *
     * @return true to cancel; by default always false
     */
    default boolean isCancelled() {
        return false;
    }
}
