package io.moraine.statistics.support;

import io.moraine.weights.support.RawMatrix;
import java.util.stream.IntStream;

/**
 * Decides how many permutations each kind of test gets, and estimates their cost. The statistics follow it, and a
 * caller can consult it before any work is done.
 *
 * @param permutations the number of permutations wanted
 * @param asked whether that number was given, rather than left at its default
 * @param always whether global tests are to be permuted however costly that is
 */
public record PermutationPlan(int permutations, boolean asked, boolean always) {
    public static final int DEFAULT_PERMUTATIONS = 999;

    /** The weights of each feature that {@link Local#HEAVIEST} draws values for. */
    public static final int HEAVIEST = 64;

    /** How local permutations are drawn. */
    public enum Local {
        /** From one table that all features share, which needs equal weights within each row and is the cheapest. */
        TABLE,
        /** By shuffling all values and multiplying by the weights, once for each draw. */
        VECTOR,
        /** By drawing values for each feature's heaviest weights only, with a normal term for the rest. */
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

    /**
     * Estimates the cost of the local tests, in steps of about a nanosecond. {@code sortable} is false for local Geary,
     * whose drawn sums differ by feature and so cannot be sorted once for all.
     */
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

    /**
     * The permutations of a global test of one period. A costly test gets none, or up to the default if a number was
     * asked for and the local tests use {@link Local#HEAVIEST}.
     */
    public int global(RawMatrix weights) {
        int all = pairs(weights, 1);
        return all == 0 && asked && local(weights) == Local.HEAVIEST
                ? Math.min(permutations, DEFAULT_PERMUTATIONS)
                : all;
    }

    /**
     * The permutations of the test that moves the pairs (x, y) together: all if that is cheap or forced, and otherwise
     * none.
     */
    public int pairs(RawMatrix weights, int periods) {
        return always || isCheap(periods * weights.productCost()) ? permutations : 0;
    }

    /**
     * The permutations of join counts, where a draw costs one pass over stored links, or otherwise one matrix product
     * for each class.
     */
    public int classes(RawMatrix weights, int classes) {
        return pairs(weights, weights.isStored() ? 1 : classes);
    }

    /**
     * The permutations of the test that shuffles one variable of a panel: none if that is costly and was not asked for.
     */
    public int shuffles(double observations) {
        return asked || always || observations * permutations <= 2e9 ? permutations : 0;
    }

    /**
     * The permutations of a test that moves whole series. It has no analytic form, so it gets up to 99 where it is
     * costly and was not asked for.
     */
    public int series(RawMatrix weights, int periods) {
        return asked || always || permutations * (periods * weights.productCost()) <= 2e9
                ? permutations
                : Math.min(permutations, 99);
    }

    /** The permutations of a correlogram of n features: none if that is costly and was not asked for. */
    public int curves(int n) {
        return asked || always || Math.pow(n, 2) * permutations <= 1e9 ? permutations : 0;
    }
}
