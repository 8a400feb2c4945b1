package io.moraine.statistics;

/** How clusters allow for testing every feature at once. */
public enum Correction {
    NONE,
    /** Benjamini and Hochberg's control of the false discovery rate. */
    FDR,
    BONFERRONI
}
