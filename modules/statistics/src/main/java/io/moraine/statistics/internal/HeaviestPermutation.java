package io.moraine.statistics.internal;

import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Conditional permutation for unequal weights, in n·M·K steps rather than one product with W for each draw.
 *
 * <p>Only a feature's K heaviest weights get drawn values, from a table that all features share as in
 * {@link TablePermutation}. A normal variate replaces the many small terms of the other weights. Subtracting the mean
 * of those other weights from each heavy one makes the two parts uncorrelated, so the draws have the exact mean and
 * variance while their tails come from the real values. A feature with at most K neighbours needs no normal term, and
 * its test is exact.
 */
final class HeaviestPermutation {

    /** The most draws held at once. */
    private static final int ROUND = 16_384;

    /** The draws that a block of features goes through together, so that they stay in the cache. */
    private static final int STRIPE = 512;

    private final NeighbourSum sum;
    private final int heaviest;
    private final long seed;

    private HeaviestPermutation(NeighbourSum sum, long seed) {
        this.sum = sum;
        this.seed = seed;
        heaviest =
                Math.min(Math.min(PermutationPlan.HEAVIEST, sum.w.size() - 2), TablePermutation.width(sum.w.raw()) - 1);
    }

    static void count(NeighbourSum sum, TailCounts tails, PermutationSettings settings) {
        new HeaviestPermutation(sum, settings.seed()).count(tails, settings.count());
    }

    private void count(TailCounts tails, int permutations) {
        IntFunction<double[]> heaviestOf = sum.w.raw().heaviest(heaviest);
        IntUnaryOperator order = sum.w.raw().rowOrder();
        for (int first = 0; first < permutations; first += ROUND) {
            int end = Math.min(permutations, first + ROUND);
            List<Stripe> stripes = IntStream.iterate(first, m -> m < end, m -> m + STRIPE)
                    .mapToObj(m -> new Stripe(m, Math.min(STRIPE, end - m)))
                    .toList();
            sum.w.workers().forEach("Permutations", sum.w.size(), 64, (from, to) -> {
                List<SumApproximation> approximations = IntStream.range(from, to)
                        .map(order)
                        .mapToObj(i -> approximation(i, heaviestOf.apply(i)))
                        .toList();
                for (Stripe stripe : stripes) {
                    double[] draws = new double[stripe.normal.length];
                    for (int at = from; at < to; at++) {
                        int i = order.applyAsInt(at);
                        stripe.fill(i, approximations.get(at - from), draws);
                        tails.count(i, draws);
                    }
                }
            });
        }
    }

    private SumApproximation approximation(int i, double[] weights) {
        double[] head = Vectors.of(
                weights.length + (sum.includesOwn ? 1 : 0), c -> c < weights.length ? weights[c] : sum.ownWeight(i));
        if (weights.length == sum.w.raw().neighbourCount(i)) {
            return new SumApproximation(0, head, 0);
        }
        return SumApproximation.of(
                head,
                sum.pool(),
                new SumApproximation.Totals(sum.weightSum(i), sum.weightSquares(i)),
                new SumApproximation.Totals(sum.termSum(i), sum.termVariance(i)));
    }

    /** Some draws, each of K + 1 distinct features and a normal variate, held by column so that loops vectorise. */
    private final class Stripe {
        private final int[][] rows;
        private final double[] normal;
        private final double[][] a;
        private final double[][] b;

        /** Feature, draw and column of every entry, packed and sorted. */
        private final long[] entries;

        Stripe(int first, int count) {
            int width = heaviest + 1;
            rows = new int[count][width];
            normal = new double[count];
            long[] taken = new long[(sum.w.size() >> 6) + 1];
            for (int m = 0; m < count; m++) {
                var random = new RandomStream(seed, (long) first + m);
                random.distinct(sum.w.size(), rows[m], taken);
                normal[m] = random.normal();
            }
            a = columns(sum.a);
            b = sum.mixed == null ? a : columns(sum.mixed.b());
            entries = IntStream.range(0, count * width)
                    .mapToLong(e -> ((long) rows[e / width][e % width] << 32) | e)
                    .sorted()
                    .toArray();
        }

        private double[][] columns(double[] values) {
            return IntStream.rangeClosed(0, heaviest)
                    .mapToObj(c -> Vectors.of(rows.length, m -> values[rows[m][c]]))
                    .toArray(double[][]::new);
        }

        void fill(int i, SumApproximation approximation, double[] draws) {
            double[] loadings = approximation.loadings();
            approximation.start(draws, normal);
            Vectors.addCombination(draws, loadings, a, loadings.length);
            if (sum.mixed != null) {
                Vectors.addCombination(draws, Vectors.scaled(loadings, sum.mixed.c()[i]), b, loadings.length);
            }
            if (!sum.includesOwn) {
                replaceOwn(i, loadings, draws);
            }
        }

        /**
         * A feature cannot be its own neighbour, so where it drew itself, the spare last entry of that draw replaces
         * it.
         */
        private void replaceOwn(int i, double[] loadings, double[] draws) {
            int found = Arrays.binarySearch(entries, (long) i << 32);
            for (int e = found < 0 ? ~found : found; e < entries.length && entries[e] >> 32 == i; e++) {
                int m = (int) entries[e] / (heaviest + 1);
                int c = (int) entries[e] % (heaviest + 1);
                if (c < loadings.length) {
                    draws[m] += loadings[c] * (sum.term(i, rows[m][heaviest]) - sum.term(i, i));
                }
            }
        }
    }
}
