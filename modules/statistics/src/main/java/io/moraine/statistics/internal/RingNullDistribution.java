package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NeighbourGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The distribution of the sum of xᵢyⱼ over each ring, under one null hypothesis.
 *
 * @param draws for each draw, the sum of each ring and then that of the diagonal; empty for an analytic test
 * @param skewness an estimate of the largest absolute skewness among the rings
 * @param smallest a lower bound on the p-value that more draws would not lower
 */
public record RingNullDistribution(
        double[] expected, double[] variance, double[][] draws, double skewness, double smallest) {
    /** The features' values move to random places, x and y together. The two are the same array for one variable. */
    public static RingNullDistribution shuffled(
            double[] x,
            double[] y,
            RingSweep rings,
            Distances distances,
            IntFunction<PairSums> weights,
            PermutationSettings settings,
            Workers workers) {
        int count = rings.count();
        double[][] draws = RingShuffles.draw(x, y, rings, distances, settings, workers);
        PairSums values = PairsTest.products(new double[][] {x}, new double[][] {y});
        double fewest = IntStream.range(0, count)
                .mapToDouble(k -> weights.apply(k).total() / 2)
                .filter(pairs -> pairs > 0)
                .min()
                .orElse(1);
        return new RingNullDistribution(
                Vectors.of(count, k -> weights.apply(k).expected(values)),
                Vectors.of(count, k -> weights.apply(k).variance(values)),
                draws,
                // Even products of normal values have heavy tails, which a ring of few pairs keeps.
                SkewnessCheck.of(x) * SkewnessCheck.of(y) / Math.sqrt(fewest) + 6 / fewest,
                0);
    }

    /** {@code own} is {@linkplain SpectralSplit randomised}, and {@code other}, at the far end of each pair, stays. */
    public static RingNullDistribution spectral(
            double[] own,
            double[] other,
            RingSweep rings,
            Distances distances,
            NeighbourGraph graph,
            PermutationSettings settings,
            Workers workers) {
        int count = rings.count();
        List<double[]> steps = new ArrayList<>();
        SpectralSplit split =
                SpectralSplit.of(new double[][] {own}, graph, step -> steps.add(graph.byFeature(step)), workers);
        double[][] withSteps = new double[steps.size()][count + 1];
        for (StepSums block :
                rings.sweep(distances, new double[][] {other}, () -> new StepSums(steps, count), workers)) {
            for (int s = 0; s < steps.size(); s++) {
                Vectors.addScaled(withSteps[s], 1, block.totals[s]);
            }
        }
        double[][] products = new double[count + 1][];
        Arrays.setAll(
                products,
                k -> split.products(
                        Vectors.of(steps.size(), s -> k < count ? withSteps[s][k] : Vectors.dot(steps.get(s), other))));
        double[][] draws = new double[settings.count()][];
        Arrays.setAll(draws, m -> Vectors.of(count + 1, k -> SpectralSplit.draw(products[k], settings.seed(), m)));
        return new RingNullDistribution(
                new double[count],
                Vectors.of(count, k -> Vectors.dot(products[k], products[k])),
                draws,
                0,
                2 * split.smallestTail());
    }

    /** An even mixture with another distribution of the same mean. */
    public RingNullDistribution pooledWith(RingNullDistribution other) {
        return new RingNullDistribution(
                expected,
                Vectors.of(variance.length, k -> (variance[k] + other.variance[k]) / 2),
                Stream.concat(Arrays.stream(draws), Arrays.stream(other.draws)).toArray(double[][]::new),
                Math.max(skewness, other.skewness),
                (smallest + other.smallest) / 2);
    }

    /** The product of each Lanczos vector with each ring's lag. */
    private static final class StepSums implements RingSweep.Visitor {
        private final List<double[]> steps;
        private final double[][] totals;

        StepSums(List<double[]> steps, int rings) {
            this.steps = steps;
            totals = new double[steps.size()][rings + 1];
        }

        @Override
        public void visit(int i, int[] counts, double[][] sums) {
            for (int s = 0; s < totals.length; s++) {
                Vectors.addScaled(totals[s], steps.get(s)[i], sums[0]);
            }
        }
    }
}
