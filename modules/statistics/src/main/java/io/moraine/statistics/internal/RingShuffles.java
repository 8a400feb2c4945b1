package io.moraine.statistics.internal;

import io.moraine.support.IntList;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The sum of xᵢyⱼ over each ring, under many shuffles at once. Each feature's values in all the shuffles lie side by
 * side, so a pair's ring is found once for them all, and the sums vectorise.
 */
final class RingShuffles {
    private static final int MOST_TOGETHER = 250;
    private static final double[] ONES = Vectors.of(Vectors.FUSED, k -> 1);

    private final RingSweep rings;

    /** By feature, then shuffle. */
    private final double[][] x;

    private final double[][] y;

    /** By ring, then shuffle. */
    private final double[][] totals;

    private RingShuffles(double[] first, double[] second, RingSweep rings, int[][] orders) {
        this.rings = rings;
        x = byFeature(first, orders);
        y = first == second ? x : byFeature(second, orders);
        totals = new double[rings.count()][orders.length];
    }

    private static double[][] byFeature(double[] values, int[][] orders) {
        double[][] shuffled = new double[values.length][];
        Arrays.setAll(shuffled, i -> Vectors.of(orders.length, m -> values[orders[m][i]]));
        return shuffled;
    }

    /** For each shuffle, the sum of each ring and then that of the diagonal. */
    static double[][] draw(
            double[] x,
            double[] y,
            RingSweep rings,
            Distances distances,
            PermutationSettings settings,
            Workers workers) {
        double diagonal = Vectors.dot(x, y);
        double[][] draws = new double[settings.count()][];
        int together = Math.max(
                GlobalPermutation.BATCH, Math.min(MOST_TOGETHER, 2_000_000 / Math.max(x.length, rings.count())));
        workers.forEach("Envelope", draws.length, together, (from, to) -> {
            var some = new RingShuffles(x, y, rings, GlobalPermutation.orders(x.length, settings.seed(), from, to));
            some.sum(distances, workers);
            for (int m = from; m < to; m++) {
                int own = m - from;
                draws[m] = Vectors.of(rings.count() + 1, k -> k < rings.count() ? some.totals[k][own] : diagonal);
            }
        });
        return draws;
    }

    private void sum(Distances distances, Workers workers) {
        int n = x.length;
        boolean mirrored = x == y && distances.isSymmetric();
        Distances.Run run = distances.transpose().run(0, n);
        double[] row = new double[n];
        IntList[] members =
                Stream.generate(IntList::new).limit(rings.count() + 1L).toArray(IntList[]::new);
        double[] lag = new double[totals[0].length];
        for (int i = 0; i < n; i++) {
            workers.checkCancelled();
            run.fill(i, row);
            row[i] = Double.POSITIVE_INFINITY;
            rings.toRings(row);
            for (int j = 0; j < (mirrored ? i : n); j++) {
                members[(int) Double.doubleToRawLongBits(row[j])].add(j);
            }
            for (int k = 0; k < rings.count(); k++) {
                if (members[k].size() > 0) {
                    lagOver(members[k], lag);
                    addProducts(totals[k], mirrored ? 2 : 1, x[i], lag);
                }
            }
            Stream.of(members).forEach(IntList::clear);
        }
    }

    private void lagOver(IntList members, double[] lag) {
        Arrays.fill(lag, 0);
        double[][] some = new double[ONES.length][];
        for (int first = 0; first < members.size(); first += some.length) {
            int count = Math.min(some.length, members.size() - first);
            for (int c = 0; c < count; c++) {
                some[c] = y[members.get(first + c)];
            }
            Vectors.addCombination(lag, ONES, some, count);
        }
    }

    private static void addProducts(double[] sums, double factor, double[] a, double[] b) {
        for (int m = 0; m < sums.length; m++) {
            sums[m] += factor * a[m] * b[m];
        }
    }
}
