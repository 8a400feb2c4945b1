package io.moraine.analysis;

/**
 * The size of a power study, and how often each shuffle rejects on unrelated AR(1) series.
 *
 * @param falsePositiveUnit the highest rate over the values of φ, when whole series are shuffled
 * @param falsePositivePeriod likewise, when each period is shuffled by itself
 */
public record SimulationSummary(
        int scenarios, int runs, int periods, double falsePositiveUnit, double falsePositivePeriod) {}
