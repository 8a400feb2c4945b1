package io.moraine.statistics;

import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * Local join counts (Anselin and Li 2019): how many of each feature's neighbours are of its own class.
 *
 * <p>Every link counts as 1, whatever its weight. If the neighbours are drawn from the other features, the count is
 * hypergeometric, so the test is exact and needs no permutations. It is always of the upper tail.
 *
 * @see JoinCounts#local()
 */
public final class LocalJoins {
    private record Draw(int peers, int neighbours, int count) {}

    private final int[] counts;
    private final double[] smallest;
    private final LocalTest test;

    LocalJoins(int[] classes, int[] sizes, IntPredicate tested, NormalizedMatrix w, Inference inference) {
        int n = classes.length;
        counts = new int[n];
        smallest = Vectors.of(n, i -> Double.NaN);
        double[] z = smallest.clone();
        double[] p = smallest.clone();
        w.workers().forEach("Local tests", n, 16_384, (from, to) -> {
            Map<Draw, Double> tails = new HashMap<>();
            ToDoubleFunction<Draw> tail = wanted -> tails.computeIfAbsent(
                    wanted, draw -> HypergeometricDistribution.of(n - 1, draw.peers(), draw.neighbours())
                            .survivalProbability(draw.count() - 1));
            for (int i = from; i < to; i++) {
                if (tested.test(classes[i]) && !w.isIsolate(i)) {
                    int peers = sizes[classes[i]] - 1;
                    int k = w.raw().neighbourCount(i);
                    counts[i] = k == n - 1 ? peers : alike(classes, w.raw(), i);
                    double share = peers / (n - 1.0);
                    z[i] = WeightSums.zScore(counts[i], k * share, k * share * (1 - share) * (n - 1 - k) / (n - 2));
                    p[i] = tail.applyAsDouble(new Draw(peers, k, counts[i]));
                    smallest[i] = tail.applyAsDouble(new Draw(peers, k, Math.min(peers, k)));
                }
            }
        });
        test = LocalTest.ofUpperTail(z, p, inference);
    }

    private static int alike(int[] classes, RawMatrix links, int i) {
        int count = 0;
        for (int k = 0; k < links.neighbourCount(i); k++) {
            count += classes[links.neighbour(i, k)] == classes[i] ? 1 : 0;
        }
        return count;
    }

    /**
     * {@return the number of each feature's neighbours that are of its own class} It is 0 for a feature whose class was
     * not asked for.
     */
    public int[] counts() {
        return counts.clone();
    }

    /**
     * {@return the exact test of each count} An isolate, and a feature whose class was not asked for, has a p-value of
     * NaN.
     */
    public LocalTest test() {
        return test;
    }

    /** {@return the test of each feature, the same as {@link #test()}} */
    public LocalTest localTest() {
        return test();
    }

    /**
     * {@return the p-value that each feature would have if as many neighbours as possible were of its class} In a
     * common class it can exceed alpha, so that the feature cannot be significant. It is NaN for a feature that is not
     * tested.
     */
    public double[] smallestP() {
        return smallest.clone();
    }

    @Override
    public String toString() {
        return "LocalJoins[features=" + counts.length + ", tests=" + test.tests() + "]";
    }
}
