package io.moraine.analysis;

/**
 * The size of a power study by {@link Moraine#simulate}, and how often its test rejects on unrelated AR(1) series,
 * where every rejection is false. The table "power" has the rates of each scenario.
 *
 * @param scenarios the number of combinations of ρ, φ and k, not counting the scenarios of unrelated series
 * @param runs the number of data sets for each scenario
 * @param periods the number of periods in each data set
 * @param falsePositiveUnit the highest false-positive rate over the values of φ, from 0 to 1, when each feature's whole
 *     series is moved
 * @param falsePositivePeriod the highest false-positive rate over the values of φ, from 0 to 1, when each period is
 *     shuffled by itself
 */
public record SimulationSummary(
        int scenarios, int runs, int periods, double falsePositiveUnit, double falsePositivePeriod) {}
