package io.moraine.analysis;

/**
 * The winners among the candidate weights of {@link Moraine#compare}. The table "candidates" ranks them all.
 *
 * @param best the specification of the candidate whose Moran scatterplot has the smallest standard error about its line
 * @param mostNormal the specification of the candidate whose residuals from that line have the smallest Jarque–Bera
 *     statistic
 */
public record CompareSummary(String best, String mostNormal) {}
