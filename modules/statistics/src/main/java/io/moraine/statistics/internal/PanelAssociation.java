package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.Shuffle;
import io.moraine.weights.internal.NeighbourGraph;
import java.util.Arrays;

/**
 * One direction of the panel index: a variable against the space-time lag of the other. Both are standardised period by
 * period.
 *
 * @param product V times the other variable
 */
public record PanelAssociation(double[][] own, double[][] product) {
    public static PanelAssociation of(
            double[][] own, double[][] other, SpaceTime weights, Deviation deviation, Workers workers) {
        return new PanelAssociation(standardize(own, deviation), weights.times(standardize(other, deviation), workers));
    }

    private static double[][] standardize(double[][] panel, Deviation deviation) {
        return Arrays.stream(panel)
                .map(period -> Vectors.standardize(period, deviation.divisor(period.length)))
                .toArray(double[][]::new);
    }

    /** The test of this direction's index; {@code reverse} is the other direction. */
    public RobustTest robustTest(
            PanelAssociation reverse, SpaceTime weights, NeighbourGraph graph, Inference inference) {
        var index = new RobustTest.Index(own, reverse.own, product, weights.transposedTimes(own));
        return RobustTest.of(index(), index, weights, graph, inference);
    }

    public double index() {
        return Vectors.dot(values(), Vectors.concatenated(product));
    }

    /** Every observation, period after period. */
    public double[] values() {
        return Vectors.concatenated(own);
    }

    /** The lag of every observation, T(N − 1)·Vy for sample deviations, whose slope on the values is the index. */
    public double[] lags() {
        double[] values = values();
        return Vectors.scaled(Vectors.concatenated(product), Vectors.dot(values, values));
    }

    public double r2() {
        return Vectors.r2(values(), Vectors.concatenated(product));
    }

    /** Each unit's part of the index. */
    public double[] unitIndices() {
        return Vectors.scaled(unitMeans(Vectors.times(values(), Vectors.concatenated(product))), own.length);
    }

    /** Each unit's mean over the periods of something given for every observation. */
    public double[] unitMeans(double[] observations) {
        int n = own[0].length;
        double[] means = new double[n];
        for (int k = 0; k < observations.length; k++) {
            means[k % n] += observations[k] / own.length;
        }
        return means;
    }

    /** The index with this variable shuffled and the other's lag left in place. */
    private double[] draws(Shuffle shuffle, Inference inference, Workers workers) {
        double[] draws = new double[inference.global()];
        workers.forEach("Panel permutations", draws.length, GlobalPermutation.BATCH, (from, to) -> {
            int[] order = new int[own[0].length];
            for (int m = from; m < to; m++) {
                var random = new Draws(inference.seed(), m);
                for (int t = 0; t < own.length; t++) {
                    if (t == 0 || shuffle == Shuffle.PERIOD) {
                        random.permutation(order);
                    }
                    draws[m] += shuffledDot(own[t], order, product[t]);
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

    /** The paper's test, which assumes that this variable has no spatial pattern; NaN without global draws. */
    public double pShuffled(Shuffle shuffle, Inference inference, Workers workers) {
        double[] draws = draws(shuffle, inference, workers);
        var moments = new GlobalTest.Moments(0, Vectors.dot(draws, draws) / draws.length, 0);
        double tolerance = Offsets.rounding(own.length * own[0].length);
        return GlobalTest.of(index(), moments, draws, tolerance, inference.alternative())
                .pPermutation();
    }
}
