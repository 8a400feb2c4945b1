package io.moraine.statistics;

/**
 * How one variable of a panel is permuted for {@link PanelSummary.Fit#pPermutation()}.
 *
 * @see Inference#shuffle(Shuffle)
 */
public enum Shuffle {
    /** Each unit's whole series moves together, which keeps its persistence over time. This is the default. */
    UNIT,
    /** Each period is shuffled by itself. This rejects far too often when series are persistent. */
    PERIOD
}
