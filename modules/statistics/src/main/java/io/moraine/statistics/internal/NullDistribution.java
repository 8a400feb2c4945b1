package io.moraine.statistics.internal;

/**
 * A statistic, and what chance gives for it under one null hypothesis. Larger values mean more association.
 *
 * @param expected exact, as is {@code variance}
 * @param skewness an estimate of its size
 * @param draws empty if there were none
 * @param tolerance the distance from the observed value within which a draw is a tie
 */
public record NullDistribution(
        double observed, double expected, double variance, double skewness, double[] draws, double tolerance) {}
