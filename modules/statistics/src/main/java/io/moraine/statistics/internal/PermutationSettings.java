package io.moraine.statistics.internal;

/**
 * The number of permutations of one test, and their seed.
 *
 * @param count 0 for an analytic test
 */
public record PermutationSettings(int count, long seed) {}
