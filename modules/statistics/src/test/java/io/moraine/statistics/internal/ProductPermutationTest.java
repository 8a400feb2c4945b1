package io.moraine.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProductPermutationTest {
    /** So many more features than draws that most are in none, and search the sorted products. */
    @Test
    void theTailsAreThoseOfDrawingForEachFeature() {
        int n = 2000;
        int draws = 99;
        var random = new Random(3);
        double[] x = Vectors.standardize(Vectors.of(n, i -> random.nextGaussian()), n);
        double[] y = Vectors.standardize(Vectors.of(n, i -> random.nextExponential()), n);
        int[][] neighbours = new int[n][];
        Arrays.setAll(neighbours, i -> IntStream.rangeClosed(1, 2 + i % 3)
                .map(step -> (i + step) % n)
                .toArray());
        NormalizedMatrix w = WeightsInternals.matrix(SpatialWeights.ofNeighbours(neighbours));

        TailCounts tails =
                new ProductPermutation(x, y, w.rawTimes(x, y), w, new PermutationSettings(draws, 7), false).tails;

        int[] above = new int[n];
        int[] below = new int[n];
        for (int m = 0; m < draws; m++) {
            int[] row = new int[5];
            new RandomStream(7, m).distinct(n, row, new long[n / 64 + 1]);
            for (int i = 0; i < n; i++) {
                int own = i;
                int[] drawn = Arrays.stream(row, 0, neighbours[i].length)
                        .map(j -> j == own ? row[4] : j)
                        .toArray();
                double excess = sum(x, drawn) * sum(y, drawn) - sum(x, neighbours[i]) * sum(y, neighbours[i]);
                above[i] += excess > -1e-12 ? 1 : 0;
                below[i] += excess < 1e-12 ? 1 : 0;
            }
        }
        assertThat(tails.above()).isEqualTo(above);
        assertThat(tails.below()).isEqualTo(below);
    }

    private static double sum(double[] values, int[] features) {
        return Arrays.stream(features).mapToDouble(j -> values[j]).sum();
    }
}
