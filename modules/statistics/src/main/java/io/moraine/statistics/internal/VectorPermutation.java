package io.moraine.statistics.internal;

import io.moraine.support.Workers;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * Conditional permutation for any weights, at the cost of one product with W for each draw.
 *
 * <p>The whole vector is shuffled. For each feature, swapping its own value back into place leaves a uniform
 * permutation of the others, and changes just one term of its sum.
 */
final class VectorPermutation {
    private VectorPermutation() {}

    static void count(NeighbourSum sum, TailCounts tails, PermutationSettings settings) {
        NeighbourSum.Mixed mixed = sum.mixed;
        NormalizedMatrix w = sum.w;
        int n = w.size();
        Workers nested = w.workers().nested();
        w.workers().forEach("Permutations", settings.count(), GlobalPermutation.BATCH, (from, to) -> {
            int[][] orders = GlobalPermutation.orders(n, settings.seed(), from, to);
            double[][] lagsA = w.raw().multiply(GlobalPermutation.shuffled(sum.a, orders), nested);
            double[][] lagsB =
                    mixed == null ? lagsA : w.raw().multiply(GlobalPermutation.shuffled(mixed.b(), orders), nested);
            int[] above = new int[n];
            int[] below = new int[n];
            for (int m = 0; m < orders.length; m++) {
                for (int place = 0; place < n; place++) {
                    int i = orders[m][place];
                    double draw = mixed == null ? lagsA[m][i] : lagsA[m][i] + mixed.c()[i] * lagsB[m][i];
                    double atOwnPlace = sum.term(i, orders[m][i]);
                    draw += sum.includesOwn
                            ? sum.ownWeight(i) * atOwnPlace
                            : w.raw().weight(i, place) * (atOwnPlace - sum.term(i, i));
                    above[i] += tails.isAbove(i, draw);
                    below[i] += tails.isBelow(i, draw);
                }
            }
            for (int i = 0; i < n; i++) {
                tails.add(i, above[i], below[i]);
            }
        });
    }
}
