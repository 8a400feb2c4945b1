package io.moraine.analysis.spi.view;

/**
 * How a local index is to be coloured.
 *
 * @param centre the value that means no association, or 0 if there is none
 */
public record Scale(Kind kind, double centre) {
    public static final Scale AROUND_ZERO = new Scale(Kind.DIVERGING, 0);
    public static final Scale SEQUENTIAL = new Scale(Kind.SEQUENTIAL, 0);
    public static final Scale SPOTS = new Scale(Kind.SPOTS, 0);

    public enum Kind {
        DIVERGING,
        /** Diverging, where a small value means likeness. */
        REVERSED,
        SEQUENTIAL,
        /** The z-scores of hot and cold spots. */
        SPOTS
    }
}
