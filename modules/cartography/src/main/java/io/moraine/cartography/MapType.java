package io.moraine.cartography;

/**
 * What the colours of a map or a style of local results show. Not every analysis has every type.
 *
 * @see FigureOptions#mapType
 */
public enum MapType {
    /**
     * The class of each feature whose local test is significant, such as its quadrant, or hot and cold. This is the
     * default for a result with local tests.
     */
    CLUSTERS,
    /**
     * The quadrant of every feature in the scatterplot, significant or not. This is the default for a result without
     * local tests.
     */
    QUADRANTS,
    /** The local p-value of the features that are significant, before any correction for multiple tests. */
    SIGNIFICANCE,
    /**
     * The local index itself, in classes that diverge from its value under no association, or for some indices run from
     * low to high. Gi* has the usual classes of 90, 95 and 99%, without correction.
     */
    INDEX
}
