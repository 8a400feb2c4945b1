package io.moraine.statistics;

import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.Random;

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

    static final Inference ANALYTIC = Inference.defaults().permutations(0);

    static Inference inference(int permutations, long seed, Alternative alternative) {
        return Inference.defaults()
                .permutations(permutations)
                .globalPermutations(true)
                .seed(seed)
                .alternative(alternative);
    }

    static Places points(Random random, int n) {
        return Places.of(random.doubles(n).toArray(), random.doubles(n).toArray());
    }

    static SpatialWeights lattice(int side) {
        Places points = Places.of(Vectors.of(side * side, c -> c % side), Vectors.of(side * side, c -> c / side));
        return SpatialWeights.band(points, 1.5).normalized(Normalization.ROW);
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
