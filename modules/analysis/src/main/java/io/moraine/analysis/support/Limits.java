package io.moraine.analysis.support;

import io.moraine.InputException;
import io.moraine.support.text.Formatting;

/**
 * What one analysis may ask for. Each limit is checked before the work that it bounds.
 *
 * @param work steps of about a nanosecond: pairs of features visited, times the passes over them
 */
public record Limits(long features, long links, long permutations, double work) {
    public static final Limits DEFAULT = new Limits(50_000_000, 500_000_000, 99_999_999, 1e14);

    public void expectFeatures(long count) {
        if (count > features) {
            throw new InputException(
                    "The layer has more than " + Formatting.count(features, "feature") + ", which is the limit.");
        }
    }

    public void expectPermutations(long count) {
        if (count > permutations) {
            throw new InputException(Formatting.count(count, "permutation") + " are more than the limit of "
                    + Formatting.count(permutations) + ".");
        }
    }

    public void expectWork(double steps) {
        if (steps > work) {
            throw new InputException("This analysis would take about " + Formatting.number(steps, 2)
                    + " steps; the limit is " + Formatting.number(work, 2)
                    + ". Use fewer features or permutations, or sparse weights such as knn or band.");
        }
    }
}
