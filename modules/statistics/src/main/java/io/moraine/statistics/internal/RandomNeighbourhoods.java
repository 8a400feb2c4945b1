package io.moraine.statistics.internal;

import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import java.util.Arrays;

/**
 * The null distribution of Gi* and of its trend in a space-time cube. Each draw is a neighbourhood of whole series
 * chosen at random, which keeps the skewness and persistence of the data. The neighbourhoods are grown from one size to
 * the next, so that all sizes share the same draws.
 */
public final class RandomNeighbourhoods {
    private static final double TIE = 1e-9;

    private final SpaceTimeCube cube;
    private final Workers workers;
    private final int[][] members;
    private final double[][] sums;
    private final double[][] counts;
    /** The absolute Mann–Kendall z-score of each draw, in ascending order. */
    private final double[] trends;

    private Lazy<double[]> scores = new Lazy<>(this::scores);
    private int size;

    public RandomNeighbourhoods(SpaceTimeCube cube, int largest, PermutationSettings settings, Workers workers) {
        this.cube = cube;
        this.workers = workers;
        members = new int[settings.count()][largest];
        sums = new double[settings.count()][cube.periods()];
        counts = new double[settings.count()][cube.periods()];
        trends = new double[settings.count()];
        long[] taken = new long[(cube.features() >> 6) + 1];
        for (int m = 0; m < members.length; m++) {
            new RandomStream(settings.seed(), m).distinct(cube.features(), members[m], taken);
        }
    }

    public void growTo(int features) {
        int periods = cube.periods();
        workers.forEach("Permutations", members.length, 1 + 500_000 / (periods * periods), (from, to) -> {
            for (int m = from; m < to; m++) {
                double[] means = new double[periods];
                for (int t = 0; t < periods; t++) {
                    for (int c = size; c < features; c++) {
                        sums[m][t] += cube.sums()[t][members[m][c]];
                        counts[m][t] += cube.counts()[t][members[m][c]];
                    }
                    means[t] = sums[m][t] / counts[m][t];
                }
                trends[m] = Math.abs(MannKendall.z(means));
            }
        });
        size = features;
        scores = new Lazy<>(this::scores);
        Arrays.sort(trends);
    }

    /** Returns the Gi* of every draw in every period, in ascending order. */
    private double[] scores() {
        double[] allSums = Vectors.concatenated(sums);
        double[] allCounts = Vectors.concatenated(counts);
        double[] z =
                Vectors.of(allSums.length, k -> allCounts[k] == 0 ? 0 : cube.z(allSums[k], allCounts[k], allCounts[k]));
        Arrays.sort(z);
        return z;
    }

    /** The number of draws whose Gi* is at least z, averaged over the periods and rounded up. */
    public int above(double z) {
        return perDraw(scores.get().length - Vectors.countBelow(scores.get(), z - TIE));
    }

    /** The number of draws whose Gi* is at most z, averaged over the periods and rounded up. */
    public int below(double z) {
        return perDraw(Vectors.countBelow(scores.get(), z + TIE));
    }

    private int perDraw(int count) {
        return (count + cube.periods() - 1) / cube.periods();
    }

    /** The number of draws with a trend at least as strong, in either direction. */
    public int steeper(double trend) {
        return trends.length - Vectors.countBelow(trends, Math.abs(trend) - TIE);
    }
}
