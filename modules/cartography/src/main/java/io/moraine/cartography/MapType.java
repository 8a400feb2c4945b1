package io.moraine.cartography;

/** What the colours of a map or a style show. */
public enum MapType {
    /** The quadrant, or hot and cold, where the local test is significant. */
    CLUSTERS,
    /** The quadrant of every feature. */
    QUADRANTS,
    /** The local p-value. */
    SIGNIFICANCE,
    /** The local index, diverging from its value under no association. */
    INDEX
}
