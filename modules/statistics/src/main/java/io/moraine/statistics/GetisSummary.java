package io.moraine.statistics;

/**
 * Global Getis–Ord G.
 *
 * @param getisG Chen's form uᵀWu, with u = x / Σx
 * @param generalG the classical statistic, which the moments and tests refer to
 */
public record GetisSummary(
        double getisG, double generalG, double expected, double variance, double z, double p, double pPermutation) {}
