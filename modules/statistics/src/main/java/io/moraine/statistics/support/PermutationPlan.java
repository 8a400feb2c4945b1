package io.moraine.statistics.support;

import io.moraine.weights.support.RawMatrix;
import java.util.stream.IntStream;

/**
 * How many permutations each kind of test gets, and what they cost. The statistics follow it, and a host can read it
 * before any work is done.
 *
 * @param asked whether the number of permutations was given, rather than left at its default
 * @param always whether global tests are to be permuted however costly that is
 */
public record PermutationPlan(int permutations, boolean asked, boolean always) {
    public static final int DEFAULT_PERMUTATIONS = 999;

    /** The weights of each feature that {@link Local#HEAVIEST} draws values for. */
    public static final int HEAVIEST = 64;

    /** How local permutations are drawn. */
    public enum Local {
        /** From one table, at a cost that hardly grows with their number. */
        TABLE,
        /** By shuffling the whole layer. */
        VECTOR,
        /** For the heaviest weights, with a normal term for the rest. */
        HEAVIEST
    }

    /** Whether the draws, each at the cost of {@link RawMatrix#productCost}, take no more than about a second. */
    private boolean isCheap(double cost) {
        return permutations * cost <= 3e8;
    }

    public Local local(RawMatrix weights) {
        if (weights.hasEqualRows()) {
            return Local.TABLE;
        }
        return isCheap(weights.productCost()) ? Local.VECTOR : Local.HEAVIEST;
    }

    /** The steps, of about a nanosecond each, that local tests take. Sums that differ by feature cannot be sorted. */
    public double localSteps(RawMatrix weights, boolean sortable) {
        int n = weights.size();
        return permutations
                * switch (local(weights)) {
                    case TABLE ->
                        100.0
                                        * IntStream.range(0, n)
                                                .map(weights::neighbourCount)
                                                .max()
                                                .orElseThrow()
                                + (sortable ? 0 : n);
                    case VECTOR -> weights.productCost();
                    case HEAVIEST -> n * (HEAVIEST / 4.0);
                };
    }

    /** For a global test of one period. */
    public int global(RawMatrix weights) {
        int all = pairs(weights, 1);
        return all == 0 && asked && local(weights) == Local.HEAVIEST
                ? Math.min(permutations, DEFAULT_PERMUTATIONS)
                : all;
    }

    /** For the test that moves a panel's pairs together: all or none. */
    public int pairs(RawMatrix weights, int periods) {
        return always || isCheap(periods * weights.productCost()) ? permutations : 0;
    }

    /** For join counts, which take a pass over stored links, and else a product for each class. */
    public int classes(RawMatrix weights, int classes) {
        return pairs(weights, weights.isStored() ? 1 : classes);
    }

    /** For the test that shuffles one variable of a panel. */
    public int shuffles(double observations) {
        return asked || always || observations * permutations <= 2e9 ? permutations : 0;
    }

    /** For a test that moves whole series and has no analytic form. Where that is costly, it gets few. */
    public int series(RawMatrix weights, int periods) {
        return asked || always || permutations * (periods * weights.productCost()) <= 2e9
                ? permutations
                : Math.min(permutations, 99);
    }

    /** For a correlogram of n features. */
    public int curves(int n) {
        return asked || always || Math.pow(n, 2) * permutations <= 1e9 ? permutations : 0;
    }
}
