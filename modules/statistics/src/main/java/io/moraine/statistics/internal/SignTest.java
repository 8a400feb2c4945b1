package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.NeighbourGraph;
import java.util.stream.DoubleStream;

/**
 * The null distribution of a cross-correlation index when each {@linkplain SpectralSplit spectral part} of one variable
 * gets a random sign.
 *
 * @param smallestTail the probability of the most extreme choice of signs
 */
public record SignTest(NullDistribution distribution, double smallestTail) {
    /** The index is the product of the variable with its loadings. Both are by period and feature. */
    public static SignTest of(
            double observed,
            double[][] variable,
            double[][] loadings,
            NeighbourGraph graph,
            PermutationSettings settings,
            Workers workers) {
        double[] flat = SpectralSplit.flatten(loadings, graph);
        DoubleStream.Builder withSteps = DoubleStream.builder();
        SpectralSplit split =
                SpectralSplit.of(variable, graph, step -> withSteps.add(Vectors.dot(flat, step)), workers);
        double[] products = split.products(withSteps.build().toArray());
        double[] draws = Vectors.of(settings.count(), m -> SpectralSplit.draw(products, settings.seed(), m));
        double variance = Vectors.dot(products, products);
        // A sum of random signs has lighter tails than the normal distribution, so skew cannot mislead here.
        return new SignTest(
                new NullDistribution(observed, 0, variance, 0, draws, 1e-9 * Math.sqrt(variance)),
                split.smallestTail());
    }
}
