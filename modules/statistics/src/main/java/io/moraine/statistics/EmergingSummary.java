package io.moraine.statistics;

/**
 * The counts of features in an analysis of {@link EmergingHotSpots}.
 *
 * @param periods the number of periods
 * @param hot the number of features with one of the eight hot patterns
 * @param cold the number of features with one of the eight cold patterns
 * @param rising the number of features with a significant rising trend, whatever their pattern
 * @param falling the number of features with a significant falling trend, whatever their pattern
 */
public record EmergingSummary(int periods, int hot, int cold, int rising, int falling) {}
