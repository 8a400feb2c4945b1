package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.spi.Workers;
import io.moraine.weights.internal.NeighbourGraph;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The test of a cross-correlation index xᵀVy that allows for each variable's own autocorrelation, and for their
 * correlation in place. Its p-value is the larger of two, so it rejects only if both null hypotheses fail.
 *
 * <p>It is not exact: with few features and very smooth variables it rejects too often.
 *
 * @param spectral against unrelated variables. Each is {@linkplain SpectralSplit randomised} in turn and the draws are
 *     pooled, so the order of x and y does not matter.
 * @param pairs the {@link PairsTest}; null if V has no spatial part, so that moving pairs changes nothing
 */
public record RobustTest(GlobalTest spectral, @Nullable GlobalTest pairs) implements Evidence {
    /**
     * The standardised variables, by period and feature.
     *
     * @param ofX the loadings of x in the index, Vy; {@code ofY} is Vᵀx
     */
    record Index(double[][] x, double[][] y, double[][] ofX, double[][] ofY) {}

    static RobustTest of(double observed, Index index, SpaceTime weights, NeighbourGraph graph, Inference inference) {
        WeightMatrix w = weights.space();
        if (weights.isSpatial() && w.isUniform()) {
            return new RobustTest(GlobalTest.UNDEFINED, GlobalTest.UNDEFINED);
        }
        Workers nested = w.workers().nested();
        List<GlobalTest> splits = w.workers()
                .map(
                        "Spectral test",
                        2,
                        1,
                        (first, end) -> first == 0
                                ? signTest(observed, index.x(), index.ofX(), graph, inference, nested)
                                : signTest(observed, index.y(), index.ofY(), graph, inference, nested));
        return new RobustTest(
                splits.get(0).pooledWith(splits.get(1), inference.alternative()),
                weights.isSpatial()
                        ? PairsTest.of(observed, weights.acrossTime(index.x()), index.y(), w, inference)
                        : null);
    }

    private static GlobalTest signTest(
            double observed,
            double[][] variable,
            double[][] loadings,
            NeighbourGraph graph,
            Inference inference,
            Workers workers) {
        double[] flat = SpectralSplit.flatten(loadings, graph);
        DoubleStream.Builder withSteps = DoubleStream.builder();
        SpectralSplit split =
                SpectralSplit.of(variable, graph, step -> withSteps.add(Vectors.dot(flat, step)), workers);
        double[] products = split.products(withSteps.build().toArray());
        double[] draws = Vectors.of(inference.permutations(), m -> SpectralSplit.draw(products, inference.seed(), m));
        double variance = Vectors.dot(products, products);
        // A sum of random signs has lighter tails than the normal distribution, so skew cannot mislead here.
        var moments = new GlobalTest.Moments(0, variance, 0);
        return GlobalTest.of(observed, moments, draws, 1e-9 * Math.sqrt(variance), inference.alternative())
                .withSmallest(split.smallest(inference.alternative()));
    }

    public double pPairs() {
        return pairs == null ? Double.NaN : pairs.p();
    }

    @Override
    public double p() {
        return pairs == null ? spectral.p() : Math.max(spectral.p(), pairs.p());
    }

    @Override
    public int side() {
        return pairs == null || pairs.side() == spectral.side() ? spectral.side() : 0;
    }

    @Override
    public double smallest() {
        return Math.max(spectral.smallest(), pairs == null ? 0 : pairs.smallest());
    }

    @Override
    public Optional<Approximation> approximation() {
        return pairs == null ? Optional.empty() : pairs.approximation();
    }
}
