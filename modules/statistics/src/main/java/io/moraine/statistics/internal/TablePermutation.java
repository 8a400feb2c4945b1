package io.moraine.statistics.internal;

import io.moraine.support.Workers;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Conditional permutation where each feature weighs its neighbours equally, in about n log M steps rather than nMk.
 *
 * <p>Each of the M draws is a row of kmax + 1 distinct features. A feature with k neighbours takes the first k, with
 * entry k + 1 standing in where it drew itself. All features with the same k therefore share M sums, which are sorted
 * once and searched. A row changes the sum only of the features in it, and these are corrected as the row is drawn, so
 * the rows themselves are never stored. Monte Carlo error is shared between features. A sum that includes the feature's
 * own value takes all k + 1 entries as they are.
 */
final class TablePermutation {
    /** The most sums held at once; more draws are taken in rounds. */
    private static final int MOST_SUMS = 1 << 24;

    private final NeighbourSum sum;
    private final RawMatrix weights;
    private final Workers workers;
    private final TailCounts tails;
    private final long seed;
    /** The distinct neighbour counts, ascending. */
    private final int[] sizes;

    private final int[] groupOfSize;
    private final int[] members;

    private TablePermutation(NeighbourSum sum, TailCounts tails, long seed) {
        this.sum = sum;
        this.tails = tails;
        this.seed = seed;
        NormalizedMatrix w = sum.w;
        weights = w.raw();
        workers = w.workers();
        int[] counts = new int[w.size()];
        for (int i = 0; i < w.size(); i++) {
            counts[weights.neighbourCount(i)]++;
        }
        sizes = IntStream.range(0, counts.length).filter(k -> counts[k] > 0).toArray();
        members = Arrays.stream(sizes).map(k -> counts[k]).toArray();
        groupOfSize = new int[sizes[sizes.length - 1] + 1];
        for (int g = 0; g < sizes.length; g++) {
            groupOfSize[sizes[g]] = g;
        }
    }

    /** The length of a row of the table. */
    static int width(RawMatrix weights) {
        return IntStream.range(0, weights.size())
                        .map(weights::neighbourCount)
                        .max()
                        .orElseThrow()
                + 1;
    }

    static void count(NeighbourSum sum, TailCounts tails, PermutationSettings settings) {
        count(sum, tails, settings, MOST_SUMS);
    }

    static void count(NeighbourSum sum, TailCounts tails, PermutationSettings settings, int mostSums) {
        var table = new TablePermutation(sum, tails, settings.seed());
        int round = Math.max(1, mostSums / table.sizes.length);
        for (int first = 0; first < settings.count(); first += round) {
            table.round(first, Math.min(round, settings.count() - first));
        }
    }

    private void round(int first, int draws) {
        NeighbourSum.Mixed mixed = sum.mixed;
        double[][] sumsA = new double[sizes.length][draws];
        double[][] sumsB = new double[sizes.length][mixed == null ? 0 : draws];
        workers.forEach(
                "Permutations",
                draws,
                Math.max(16, 65_536 / groupOfSize.length),
                (from, to) -> draw(first, from, to, sumsA, sumsB));
        if (mixed == null) {
            workers.forEach("Sorting permutations", sizes.length, 1, (g, end) -> {
                if (members[g] > TailCounts.FEW) {
                    Arrays.sort(sumsA[g]);
                }
            });
        }
        workers.forEach(
                "Local tests", weights.size(), mixed == null ? 4096 : Math.max(1, 4_000_000 / draws), (from, to) -> {
                    double[] scratch = new double[mixed == null ? 0 : draws];
                    for (int i = from; i < to; i++) {
                        int g = groupOfSize[weights.neighbourCount(i)];
                        if (mixed != null) {
                            mix(sumsA[g], mixed.c()[i], sumsB[g], scratch);
                            tails.count(i, scratch);
                        } else if (members[g] > TailCounts.FEW) {
                            tails.countSorted(i, sumsA[g]);
                        } else {
                            tails.count(i, sumsA[g]);
                        }
                    }
                });
    }

    private void draw(int first, int from, int to, double[][] sumsA, double[][] sumsB) {
        NeighbourSum.Mixed mixed = sum.mixed;
        int[] row = new int[groupOfSize.length];
        long[] taken = new long[(weights.size() >> 6) + 1];
        double[] prefixA = new double[row.length + 1];
        double[] prefixB = new double[row.length + 1];
        for (int m = from; m < to; m++) {
            new RandomStream(seed, (long) first + m).distinct(weights.size(), row, taken);
            for (int c = 0; c < row.length; c++) {
                prefixA[c + 1] = prefixA[c] + sum.a[row[c]];
                if (mixed != null) {
                    prefixB[c + 1] = prefixB[c] + mixed.b()[row[c]];
                }
            }
            for (int g = 0; g < sizes.length; g++) {
                sumsA[g][m] = prefixA[sum.includesOwn ? sizes[g] + 1 : sizes[g]];
                if (mixed != null) {
                    sumsB[g][m] = prefixB[sizes[g]];
                }
            }
            for (int c = 0; c < row.length; c++) {
                int i = row[c];
                int k = weights.neighbourCount(i);
                if (c < k && !sum.includesOwn) {
                    double shared = mixed == null ? prefixA[k] : prefixA[k] + mixed.c()[i] * prefixB[k];
                    double own = shared - sum.term(i, i) + sum.term(i, row[k]);
                    tails.add(
                            i,
                            tails.isAbove(i, own) - tails.isAbove(i, shared),
                            tails.isBelow(i, own) - tails.isBelow(i, shared));
                }
            }
        }
    }

    private static void mix(double[] a, double c, double[] b, double[] out) {
        for (int m = 0; m < out.length; m++) {
            out[m] = a[m] + c * b[m];
        }
    }
}
