package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.NormalizedMatrix;

/** The distribution of a global statistic when values are shuffled over the features. */
public final class GlobalPermutation {
    /**
     * The number of vectors multiplied by W at once. Distance weights are computed on the fly, and a batch shares that
     * cost.
     */
    public static final int BATCH = 16;

    /** A statistic of a vector z and of zᵀWz. */
    @FunctionalInterface
    public interface Statistic {
        double of(double[] shuffled, double product);
    }

    private GlobalPermutation() {}

    /** Returns the permutations numbered {@code from} (inclusive) to {@code to} (exclusive). */
    public static int[][] orders(int n, long seed, int from, int to) {
        int[][] orders = new int[to - from][n];
        for (int m = from; m < to; m++) {
            new RandomStream(seed, m).permutation(orders[m - from]);
        }
        return orders;
    }

    public static double[][] shuffled(double[] values, int[][] orders) {
        double[][] shuffled = new double[orders.length][values.length];
        for (int m = 0; m < orders.length; m++) {
            for (int i = 0; i < values.length; i++) {
                shuffled[m][i] = values[orders[m][i]];
            }
        }
        return shuffled;
    }

    public static double[] quadratic(
            double[] z, NormalizedMatrix w, PermutationSettings settings, Statistic statistic) {
        double[] draws = new double[settings.count()];
        w.workers().forEach("Global permutations", draws.length, BATCH, (from, to) -> {
            double[][] shuffled = shuffled(z, orders(z.length, settings.seed(), from, to));
            double[][] lags = w.raw().multiply(shuffled, w.workers().nested());
            for (int m = 0; m < lags.length; m++) {
                draws[from + m] = statistic.of(shuffled[m], Vectors.dot(w.scale(), lags[m], shuffled[m]));
            }
        });
        return draws;
    }

    /** Like {@link #linear} over several periods, with one order for all of them unless {@code byPeriod}. */
    public static double[] ofPanel(
            double[][] values, double[][] loadings, boolean byPeriod, PermutationSettings settings, Workers workers) {
        double[] draws = new double[settings.count()];
        workers.forEach("Panel permutations", draws.length, BATCH, (from, to) -> {
            int[] order = new int[values[0].length];
            for (int m = from; m < to; m++) {
                var random = new RandomStream(settings.seed(), m);
                for (int t = 0; t < values.length; t++) {
                    if (t == 0 || byPeriod) {
                        random.permutation(order);
                    }
                    draws[m] += shuffledDot(values[t], order, loadings[t]);
                }
            }
        });
        return draws;
    }

    private static double shuffledDot(double[] values, int[] order, double[] loadings) {
        double sum = 0;
        for (int i = 0; i < order.length; i++) {
            sum += values[order[i]] * loadings[i];
        }
        return sum;
    }

    /** The dot product of fixed loadings with the shuffled values. */
    public static double[] linear(double[] values, double[] loadings, PermutationSettings settings, Workers workers) {
        double[] draws = new double[settings.count()];
        workers.forEach("Global permutations", draws.length, BATCH, (from, to) -> {
            double[][] shuffled = shuffled(values, orders(values.length, settings.seed(), from, to));
            for (int m = from; m < to; m++) {
                draws[m] = Vectors.dot(loadings, shuffled[m - from]);
            }
        });
        return draws;
    }
}
