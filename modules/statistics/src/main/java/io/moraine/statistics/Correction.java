package io.moraine.statistics;

/**
 * The correction for multiple testing that {@link LocalTest#isSignificant} applies. It changes which features are
 * significant, and never their {@linkplain LocalTest#p() p-values}.
 *
 * @see Inference#correction(Correction)
 */
public enum Correction {
    /** No correction: each p-value is compared with alpha. This is the default. */
    NONE,
    /**
     * Benjamini and Hochberg's control of the false discovery rate: each {@linkplain LocalTest#falseDiscoveryRates()
     * adjusted p-value} is compared with alpha.
     */
    FDR,
    /**
     * Bonferroni's correction: each p-value is compared with alpha divided by the {@linkplain LocalTest#tests() number
     * of tests}.
     */
    BONFERRONI
}
