package io.moraine;

/** Hears how far a computation is, and can stop it. */
@FunctionalInterface
public interface Progress {
    /** Ignores progress and never cancels. */
    Progress NONE = (phase, fraction) -> {};

    /** Reports that a phase is done to the given fraction, 0 to 1. Called on the thread that began the computation. */
    void update(String phase, double fraction);

    /** Hears, before it starts, of work that will take minutes. The text is a sentence or two for the user. */
    default void notice(String text) {}

    /** Polled from any thread. Once true, the computation ends with a {@code CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
