package io.moraine.analysis.support.view;

/**
 * How a local index is to be coloured.
 *
 * @param centre the value that means no association, or 0 if there is none
 * @param title of the legend; empty for the name of the attribute
 */
public record LocalScale(Kind kind, double centre, String title) {
    public static final LocalScale AROUND_ZERO = new LocalScale(Kind.DIVERGING, 0, "Local index");
    public static final LocalScale SEQUENTIAL = new LocalScale(Kind.SEQUENTIAL, 0, "");
    public static final LocalScale SPOTS = new LocalScale(Kind.SPOTS, 0, "Gi*");

    public enum Kind {
        DIVERGING,
        /** Diverging, where a small value means likeness. */
        REVERSED,
        SEQUENTIAL,
        /** The z-scores of hot and cold spots. */
        SPOTS
    }
}
