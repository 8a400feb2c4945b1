package io.moraine.statistics;

/**
 * The overall results of {@link Losh}, which has no global index or test.
 *
 * @param meanSquaredResidual the mean squared difference between a value and its neighbours' mean, to which the local
 *     indices are relative
 * @param varied the number of features whose neighbourhoods vary significantly more than average
 */
public record LoshSummary(double meanSquaredResidual, int varied) {}
