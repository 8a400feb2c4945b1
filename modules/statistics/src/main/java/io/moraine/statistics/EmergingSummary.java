package io.moraine.statistics;

/**
 * The hot and cold spots of a variable over time.
 *
 * @param hot the features with one of the eight patterns of hot spots, and {@code cold} likewise
 * @param rising the features with a significant rising trend, whatever their pattern, and {@code falling} likewise
 */
public record EmergingSummary(int periods, int hot, int cold, int rising, int falling) {}
