package io.moraine.statistics.internal;

import io.moraine.statistics.Alternative;

/**
 * How to test.
 *
 * @param local the permutations for local tests; 0 for analytic moments
 * @param global the permutations for the global test; 0 for none
 */
public record Inference(int local, int global, long seed, Alternative alternative) {
    /** Analytic moments only. */
    public static final Inference ANALYTIC = new Inference(0, 0, 0, Alternative.TWO_SIDED);

    Inference withoutGlobal() {
        return new Inference(local, 0, seed, alternative);
    }
}
