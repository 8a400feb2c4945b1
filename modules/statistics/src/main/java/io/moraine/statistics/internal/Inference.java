package io.moraine.statistics.internal;

import io.moraine.statistics.Alternative;

/**
 * How to test.
 *
 * @param permutations the draws for local tests and for any other whose draws are cheap; 0 for analytic moments
 * @param global the draws for tests that shuffle the whole layer; 0 for analytic moments
 */
public record Inference(int permutations, int global, long seed, Alternative alternative) {
    /** Analytic moments only. */
    public static final Inference ANALYTIC = new Inference(0, 0, 0, Alternative.TWO_SIDED);

    /** Whether so many draws, each of the cost of {@link Weights#productCost}, take no more than about a second. */
    public static boolean isCheap(int draws, double cost) {
        return draws * cost <= 3e8;
    }

    Inference withoutGlobal() {
        return new Inference(permutations, 0, seed, alternative);
    }
}
