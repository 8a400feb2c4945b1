package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Simulated correlogram curves under one or more null hypotheses, from which pointwise envelopes are read.
 *
 * @param curves indexed by hypothesis, draw and radius, with the same number of draws for each hypothesis
 */
public record CurveEnvelope(List<double[][]> curves) {

    public int count() {
        return curves.get(0).length;
    }

    /** Applies a transformation, such as differencing, to the first {@code most} curves of each hypothesis. */
    public CurveEnvelope map(UnaryOperator<double[]> function, int most) {
        return new CurveEnvelope(curves.stream()
                .map(draws -> Arrays.stream(draws).limit(most).map(function).toArray(double[][]::new))
                .toList());
    }

    /** At each radius, the draw of this rank from below, counted from 1, under the hypothesis where it is lowest. */
    public double[] lowest(int rank) {
        return Vectors.of(
                curves.get(0)[0].length, k -> ranked(k, rank - 1).min().orElseThrow());
    }

    public double[] highest(int rank) {
        return Vectors.of(
                curves.get(0)[0].length, k -> ranked(k, count() - rank).max().orElseThrow());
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
