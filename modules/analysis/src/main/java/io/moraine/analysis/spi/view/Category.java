package io.moraine.analysis.spi.view;

import io.moraine.spi.Vectors;

/** The label of a feature in a quadrant or cluster attribute. */
public enum Category {
    HIGH_HIGH("H-H"),
    LOW_LOW("L-L"),
    LOW_HIGH("L-H"),
    HIGH_LOW("H-L"),
    HOT("HOT"),
    COLD("COLD"),
    /** Close to neighbours that lie, on average, on the other side of the mean. */
    ALIKE("ALIKE"),
    UNLIKE("UNLIKE"),
    NOT_SIGNIFICANT("NS"),
    ISOLATE("ISOLATE"),
    MISSING("MISSING");

    private final String label;

    Category(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The quadrant of a standardised value and its lag. Exactly average counts as low. */
    public static Category quadrant(double own, double lag) {
        boolean highLag = lag > Vectors.ZERO;
        if (own > Vectors.ZERO) {
            return highLag ? HIGH_HIGH : HIGH_LOW;
        }
        return highLag ? LOW_HIGH : LOW_LOW;
    }
}
