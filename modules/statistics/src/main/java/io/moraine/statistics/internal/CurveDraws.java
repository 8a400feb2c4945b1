package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A function of distance as chance draws it, under one or more null hypotheses.
 *
 * @param curves by hypothesis, draw and radius; the same number of draws for each hypothesis
 */
public record CurveDraws(List<double[][]> curves) {
    /**
     * The bounds at each radius that hold the central draws of every hypothesis.
     *
     * @param level the chance that a curve lies inside at one radius; the least, if there are several hypotheses
     */
    public record Envelope(double[] low, double[] high, double level) {}

    public int count() {
        return curves.get(0).length;
    }

    /** Another function of the first {@code most} draws. */
    public CurveDraws map(UnaryOperator<double[]> function, int most) {
        return new CurveDraws(curves.stream()
                .map(draws -> Arrays.stream(draws).limit(most).map(function).toArray(double[][]::new))
                .toList());
    }

    /** The narrowest envelope of level 1 − alpha or more; if there are too few draws for that, the widest there is. */
    public Envelope envelope(double alpha) {
        int rank = Math.max(1, (int) (alpha / 2 * (count() + 1) + 1e-9));
        int radii = curves.get(0)[0].length;
        return new Envelope(
                Vectors.of(radii, k -> ranked(k, rank - 1).min().orElseThrow()),
                Vectors.of(radii, k -> ranked(k, count() - rank).max().orElseThrow()),
                1 - 2.0 * rank / (count() + 1));
    }

    private DoubleStream ranked(int k, int rank) {
        return curves.stream().mapToDouble(draws -> Arrays.stream(draws)
                .mapToDouble(curve -> curve[k])
                .sorted()
                .toArray()[rank]);
    }

    /** The share of draws within a distance of zero, at the radius and under the hypothesis where it is least. */
    public double shareWithin(double band) {
        double least = 1;
        for (double[][] draws : curves) {
            for (int k = 0; k < draws[0].length; k++) {
                int outside = 0;
                for (double[] curve : draws) {
                    outside += Math.abs(curve[k]) > band ? 1 : 0;
                }
                least = Math.min(least, 1 - (outside + 1.0) / (draws.length + 1));
            }
        }
        return least;
    }
}
