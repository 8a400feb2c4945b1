package io.moraine.statistics;

/**
 * Local spatial heteroscedasticity, which has no global index.
 *
 * @param meanSquaredResidual of the values about their neighbours' means; the local indices are relative to it
 * @param varied the features whose neighbourhoods vary significantly more
 */
public record LoshSummary(double meanSquaredResidual, int varied) {}
