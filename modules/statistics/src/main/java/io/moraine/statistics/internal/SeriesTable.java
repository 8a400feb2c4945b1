package io.moraine.statistics.internal;

import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.RawMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Draws of several variables at once, for local tests in which a feature's values stay together. A draw is a row of
 * distinct features, and two normal variates.
 *
 * <p>As in {@link HeaviestPermutation}, all features share the draws for their heaviest weights. Features with the same
 * weights also share the weighted sums.
 */
final class SeriesTable {
    /** The most drawn values held at once. */
    private static final int MOST_VALUES = 2_000_000;

    /** Counts the draws of one table for some features. */
    @FunctionalInterface
    interface Counter {
        void count(SeriesTable table, int[] features);
    }

    /**
     * Corrects a draw in which a feature drew itself, given the loading at that position and the feature that replaces
     * it.
     */
    @FunctionalInterface
    interface StandIn {
        void accept(int draw, double loading, int other);
    }

    final double[][] normals;
    private final NormalizedMatrix w;
    private final IntFunction<double[]> heaviestOf;
    private final int[][] rows;
    /** By column, variable and draw. */
    private final double[][][] values;
    /** For each feature, the draws and columns that hold it. */
    private final Map<Integer, List<int[]>> occurrences = new HashMap<>();

    private SeriesTable(
            double[][] y,
            NormalizedMatrix w,
            IntFunction<double[]> heaviestOf,
            int heaviest,
            PermutationSettings settings,
            int first) {
        this.w = w;
        this.heaviestOf = heaviestOf;
        int count = settings.count();
        rows = new int[count][heaviest + 1];
        normals = new double[2][count];
        values = new double[heaviest][y.length][count];
        long[] taken = new long[(w.size() >> 6) + 1];
        for (int m = 0; m < count; m++) {
            var random = new RandomStream(settings.seed(), (long) first + m);
            random.distinct(w.size(), rows[m], taken);
            normals[0][m] = random.normal();
            normals[1][m] = random.normal();
            for (int c = 0; c < heaviest; c++) {
                occurrences
                        .computeIfAbsent(rows[m][c], unit -> new ArrayList<>())
                        .add(new int[] {m, c});
                for (int t = 0; t < y.length; t++) {
                    values[c][t][m] = y[t][rows[m][c]];
                }
            }
        }
    }

    /**
     * Generates the draws in tables of bounded size, and passes each to the counter with every tested feature.
     * {@code y} is indexed by variable, then feature.
     */
    static void draw(
            double[][] y, NormalizedMatrix w, IntPredicate tested, PermutationSettings settings, Counter counter) {
        int heaviest = Math.min(Math.min(PermutationPlan.HEAVIEST, w.size() - 2), TablePermutation.width(w.raw()) - 1);
        int[] order = byNeighbourCount(
                w.raw(), IntStream.range(0, w.size()).filter(tested).toArray());
        IntFunction<double[]> heaviestOf = w.raw().heaviest(heaviest);
        int stripe = Math.max(16, Math.min(1024, MOST_VALUES / ((heaviest + 1) * y.length)));
        for (int first = 0; first < settings.count(); first += stripe) {
            var table = new SeriesTable(
                    y,
                    w,
                    heaviestOf,
                    heaviest,
                    new PermutationSettings(Math.min(stripe, settings.count() - first), settings.seed()),
                    first);
            w.workers()
                    .forEach(
                            "Permutations",
                            order.length,
                            Math.max(512, order.length / 256),
                            (from, to) -> counter.count(table, Arrays.copyOfRange(order, from, to)));
        }
    }

    /**
     * Sorts features by their number of neighbours, so that those with equal weights tend to be adjacent and can reuse
     * their sums.
     */
    private static int[] byNeighbourCount(RawMatrix weights, int[] features) {
        int[] next = new int[TablePermutation.width(weights) + 1];
        for (int i : features) {
            next[weights.neighbourCount(i) + 1]++;
        }
        Vectors.accumulate(next);
        int[] order = new int[features.length];
        for (int i : features) {
            order[next[weights.neighbourCount(i)]++] = i;
        }
        return order;
    }

    int size() {
        return rows.length;
    }

    double[] heaviest(int feature) {
        return heaviestOf.apply(feature);
    }

    /** How to draw a feature's sum of some terms, given its {@link #heaviest} weights. */
    SumApproximation approximation(int i, double[] weights, SumApproximation.Totals terms) {
        return weights.length == w.raw().neighbourCount(i)
                ? new SumApproximation(0, weights, 0)
                : SumApproximation.of(
                        weights,
                        w.size() - 1,
                        new SumApproximation.Totals(
                                w.rawRows().sums()[i], w.rawRows().squares()[i]),
                        terms);
    }

    /** The weighted sums, by variable and draw. */
    double[][] sums(double[] loadings) {
        double[][] sums = new double[values[0].length][rows.length];
        for (int c = 0; c < loadings.length; c++) {
            for (int t = 0; t < sums.length; t++) {
                Vectors.addScaled(sums[t], loadings[c], values[c][t]);
            }
        }
        return sums;
    }

    boolean drew(int feature) {
        return occurrences.containsKey(feature);
    }

    /**
     * A feature cannot be its own neighbour, so where it drew itself, the spare last entry of that draw replaces it.
     */
    void replaceOwn(int feature, double[] loadings, StandIn standIn) {
        for (int[] occurrence : occurrences.getOrDefault(feature, List.of())) {
            if (occurrence[1] < loadings.length) {
                standIn.accept(occurrence[0], loadings[occurrence[1]], rows[occurrence[0]][values.length]);
            }
        }
    }
}
