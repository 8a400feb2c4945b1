package io.moraine.statistics.internal;

/**
 * An observed statistic and its distribution under one null hypothesis. Larger values mean more association.
 *
 * @param expected the mean under the null hypothesis
 * @param variance the variance under the null hypothesis; 0 if the statistic cannot vary
 * @param skewness an estimate of the absolute skewness, for judging a normal approximation
 * @param draws the statistic under each permutation; empty if there were none
 * @param tolerance the distance from the observed value within which a draw is a tie
 */
public record NullDistribution(
        double observed, double expected, double variance, double skewness, double[] draws, double tolerance) {}
