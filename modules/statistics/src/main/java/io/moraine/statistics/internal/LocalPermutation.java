package io.moraine.statistics.internal;

import io.moraine.statistics.support.PermutationPlan;

/** Counts the draws in each tail of every feature's sum, by whichever method suits the weights. */
public final class LocalPermutation {
    private LocalPermutation() {}

    public static TailCounts count(
            NeighbourSum sum, PermutationPlan.Local method, PermutationSettings settings, boolean absolute) {
        double[] errors = sum.roundingErrors();
        boolean table = method == PermutationPlan.Local.TABLE;
        // The table adds values without their weights, which are the same throughout a row.
        double[] largest = sum.w.rawRows().largest();
        var tails = new TailCounts(sum, errors, i -> table ? largest[i] : 1, absolute);
        switch (method) {
            case TABLE -> TablePermutation.count(sum, tails, settings);
            case VECTOR -> VectorPermutation.count(sum, tails, settings);
            case HEAVIEST -> HeaviestPermutation.count(sum, tails, settings);
        }
        if (method != PermutationPlan.Local.HEAVIEST) {
            new ExactRecount(sum, settings, table, absolute).recount(tails, errors);
        }
        return tails;
    }
}
