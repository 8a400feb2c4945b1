package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;

/** The distribution of a global statistic when values are shuffled over the features. */
final class GlobalPermutation {
    /** Vectors multiplied at once, which share the cost of producing distance weights. */
    static final int BATCH = 16;

    /** A statistic of a vector z and of zᵀWz. */
    @FunctionalInterface
    interface Statistic {
        double of(double[] shuffled, double product);
    }

    private GlobalPermutation() {}

    /** The permutations numbered {@code from} to {@code to}. */
    static int[][] orders(int n, long seed, int from, int to) {
        int[][] orders = new int[to - from][n];
        for (int m = from; m < to; m++) {
            new Draws(seed, m).permutation(orders[m - from]);
        }
        return orders;
    }

    static double[][] shuffled(double[] values, int[][] orders) {
        double[][] shuffled = new double[orders.length][values.length];
        for (int m = 0; m < orders.length; m++) {
            for (int i = 0; i < values.length; i++) {
                shuffled[m][i] = values[orders[m][i]];
            }
        }
        return shuffled;
    }

    static double[] quadratic(double[] z, WeightMatrix w, Inference inference, Statistic statistic) {
        double[] draws = new double[inference.global()];
        w.workers().forEach("Global permutations", draws.length, BATCH, (from, to) -> {
            double[][] shuffled = shuffled(z, orders(z.length, inference.seed(), from, to));
            double[][] lags = w.raw().multiply(shuffled, w.workers().nested());
            for (int m = 0; m < lags.length; m++) {
                draws[from + m] =
                        statistic.of(shuffled[m], Vectors.dot(Vectors.times(w.scale(), lags[m]), shuffled[m]));
            }
        });
        return draws;
    }

    /** The dot product of fixed loadings with the shuffled values. */
    static double[] linear(double[] values, double[] loadings, Inference inference, Workers workers) {
        double[] draws = new double[inference.global()];
        workers.forEach("Global permutations", draws.length, BATCH, (from, to) -> {
            double[][] shuffled = shuffled(values, orders(values.length, inference.seed(), from, to));
            for (int m = from; m < to; m++) {
                draws[m] = Vectors.dot(loadings, shuffled[m - from]);
            }
        });
        return draws;
    }
}
