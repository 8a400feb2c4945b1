package io.moraine.analysis;

/**
 * The weights that an analysis used, as {@link Result#weights} reports them.
 *
 * @param description the kind of weights in words, such as "queen contiguity"; empty if the method uses none
 * @param links the number of ordered pairs of neighbours, so that a shared border counts twice
 * @param isolates the number of features without neighbours, whether kept or dropped
 * @param components the number of connected groups among the features analysed
 */
public record WeightsSummary(String description, long links, int isolates, int components) {}
