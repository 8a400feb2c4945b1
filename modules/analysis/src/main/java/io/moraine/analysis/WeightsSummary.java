package io.moraine.analysis;

/**
 * The weights that an analysis used.
 *
 * @param links ordered pairs, so a shared border counts twice
 * @param isolates features without neighbours, whether kept or dropped
 * @param components connected groups among the features analysed
 */
public record WeightsSummary(String description, long links, int isolates, int components) {}
