package io.moraine.analysis;

/**
 * The winners among candidate weights.
 *
 * @param best the candidate with the smallest standard error s_f
 * @param mostNormal the candidate whose residuals have the smallest Jarque–Bera statistic
 */
public record CompareSummary(String best, String mostNormal) {}
