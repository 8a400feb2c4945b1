package io.moraine.analysis.support.view;

import io.moraine.support.text.Message;

/**
 * How a local index is to be coloured.
 *
 * @param centre the value that means no association, or 0 if there is none
 * @param title of the legend; empty for the name of the attribute
 */
public record LocalScale(Kind kind, double centre, Message title) {
    public static final LocalScale AROUND_ZERO = new LocalScale(Kind.DIVERGING, 0, Message.of("Local index"));
    public static final LocalScale SEQUENTIAL = new LocalScale(Kind.SEQUENTIAL, 0, Message.EMPTY);
    public static final LocalScale SPOTS = new LocalScale(Kind.SPOTS, 0, Message.of("Gi*"));

    public enum Kind {
        DIVERGING,
        /** Diverging, where a small value means likeness. */
        REVERSED,
        SEQUENTIAL,
        /** The z-scores of hot and cold spots. */
        SPOTS
    }
}
