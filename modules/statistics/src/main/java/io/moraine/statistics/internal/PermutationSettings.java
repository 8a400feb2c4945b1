package io.moraine.statistics.internal;

/**
 * The draws of one test.
 *
 * @param count 0 for none
 */
public record PermutationSettings(int count, long seed) {}
