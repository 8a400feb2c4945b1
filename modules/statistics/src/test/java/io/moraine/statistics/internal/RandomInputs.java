package io.moraine.statistics.internal;

import io.moraine.Progress;
import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.statistics.Alternative;
import io.moraine.weights.Normalization;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.PointDistances;
import io.moraine.weights.internal.SparseWeights;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Small random weights and values, with the explicit matrices that naive formulas need. */
final class RandomInputs {
    private RandomInputs() {}

    /** An asymmetric matrix in which feature 0 is an isolate and feature 1 neighbours nearly everyone. */
    static double[][] matrix(Random random, int n, boolean binary) {
        double[][] v = new double[n][n];
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (j != i && (j == (i + 1) % n || random.nextDouble() < (i == 1 ? 0.9 : 2.0 / n))) {
                    v[i][j] = binary ? 1 : 0.1 + random.nextDouble();
                }
            }
        }
        return v;
    }

    static SparseWeights sparse(double[][] v) {
        int n = v.length;
        int[] cells =
                IntStream.range(0, n * n).filter(c -> v[c / n][c % n] != 0).toArray();
        return SparseWeights.directed(
                n,
                Arrays.stream(cells).map(c -> c / n).toArray(),
                Arrays.stream(cells).map(c -> c % n).toArray(),
                Arrays.stream(cells).mapToDouble(c -> v[c / n][c % n]).toArray());
    }

    static WeightMatrix total(double[][] v) {
        return new WeightMatrix(sparse(v), Normalization.TOTAL, Workers.all());
    }

    static WeightMatrix lattice(int side, int threads) {
        var points =
                PointDistances.planar(Vectors.of(side * side, c -> c % side), Vectors.of(side * side, c -> c / side));
        var workers = new Workers(threads, Progress.NONE);
        return new WeightMatrix(
                Neighbourhoods.band(points, 1.5, new LinkBudget(1_000_000), workers), Normalization.ROW, workers);
    }

    static double[] scores(double[] x, int divisor) {
        double mean = Arrays.stream(x).average().orElseThrow();
        double deviation =
                Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum() / divisor);
        return Arrays.stream(x).map(v -> (v - mean) / deviation).toArray();
    }

    static double form(double[] x, double[][] v, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                sum += x[i] * v[i][j] * y[j];
            }
        }
        return sum;
    }

    static double total(double[][] v, int n) {
        double[] ones = Vectors.of(n, i -> 1);
        return form(ones, v, ones);
    }

    /** The p-value as the manual defines it. */
    static double p(double observed, double[] draws, Alternative alternative) {
        double m = draws.length + 1;
        double greater = (Arrays.stream(draws).filter(d -> d >= observed - 1e-9).count() + 1) / m;
        double less = (Arrays.stream(draws).filter(d -> d <= observed + 1e-9).count() + 1) / m;
        return switch (alternative) {
            case GREATER -> greater;
            case LESS -> less;
            case FOLDED -> Math.min(greater, less);
            case TWO_SIDED -> Math.min(1, 2 * Math.min(greater, less));
            case ABSOLUTE ->
                (Arrays.stream(draws)
                                        .filter(d -> Math.abs(d) >= Math.abs(observed) - 1e-9)
                                        .count()
                                + 1)
                        / m;
        };
    }
}
