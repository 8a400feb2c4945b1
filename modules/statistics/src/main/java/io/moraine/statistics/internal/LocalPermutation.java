package io.moraine.statistics.internal;

import io.moraine.statistics.support.Plan;

/** Counts the draws in each tail of every feature's sum, by whichever method suits the weights. */
public final class LocalPermutation {
    private LocalPermutation() {}

    public static Tails count(NeighbourSum sum, Plan.Local method, Sampling sampling, boolean absolute) {
        double[] errors = sum.roundingErrors();
        boolean table = method == Plan.Local.TABLE;
        // The table adds values without their weights, which are the same throughout a row.
        double[] largest = sum.w.rawRows().largest();
        var tails = new Tails(sum, errors, i -> table ? largest[i] : 1, absolute);
        switch (method) {
            case TABLE -> TablePermutation.count(sum, tails, sampling);
            case VECTOR -> VectorPermutation.count(sum, tails, sampling);
            case HEAVIEST -> HeaviestPermutation.count(sum, tails, sampling);
        }
        if (method != Plan.Local.HEAVIEST) {
            new Recount(sum, sampling, table, absolute).mend(tails, errors);
        }
        return tails;
    }
}
