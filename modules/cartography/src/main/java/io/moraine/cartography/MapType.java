package io.moraine.cartography;

/** What the colours of a map or a style show. */
public enum MapType {
    /** The quadrant, or hot and cold, where the local test is significant. */
    CLUSTERS,
    /** The quadrant of every feature. */
    QUADRANTS,
    /** The local p-value of the features that are significant. */
    SIGNIFICANCE,
    /** The local index, diverging from its value under no association. Gi* has the usual classes of 90, 95 and 99%. */
    INDEX
}
