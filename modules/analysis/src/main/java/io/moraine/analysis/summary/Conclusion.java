package io.moraine.analysis.summary;

/**
 * What an analysis concludes about the layer as a whole, for programs to branch on and to count.
 * {@link io.moraine.analysis.Result#conclusion} returns it, and {@link io.moraine.analysis.Result#toMap} gives its name
 * in lower case. Later releases may add constants, so give a switch a default case.
 */
public enum Conclusion {
    /** Neighbours are significantly more alike than by chance. For Getis–Ord G, high values gather. */
    CLUSTERED,
    /** Neighbours are significantly less alike than by chance. For Getis–Ord G, high values avoid each other. */
    DISPERSED,
    /**
     * Two variables are significantly and positively associated: where one is high, the other is high nearby.
     * Cross-correlation, Lee's L and panels can conclude this.
     */
    POSITIVE,
    /**
     * Two variables are significantly and negatively associated: where one is high, the other is low nearby.
     * Cross-correlation, Lee's L and panels can conclude this.
     */
    NEGATIVE,
    /**
     * A test without a direction is significant: that of a whole correlogram, or that of whether moves between classes
     * depend on the neighbours.
     */
    DEPENDENT,
    /** Two tests of one index reject in opposite directions, or the rows of a table of indices disagree. */
    MIXED,
    /** The test is not significant. That is no proof that there is no pattern. */
    NONE,
    /** The method has no test, or its test could not have been significant with these data and options. */
    UNTESTED,
    /** The method has local tests alone, as LOSH and emerging hot spots do. Their results are in the attributes. */
    LOCAL
}
