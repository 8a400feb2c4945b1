package io.moraine.statistics;

import io.moraine.statistics.internal.PairsTest;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.SignTest;
import io.moraine.statistics.internal.SpaceTimeMatrix;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NeighbourGraph;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The test of an index of two variables that allows for each variable's own autocorrelation, and for their correlation
 * at the same feature.
 *
 * <p>Its p-value is the larger of those of the {@link #spectral()} and {@link #pairs()} tests, so it rejects only if
 * both null hypotheses are rejected. It is not exact: with few features and very smooth variables it rejects too often.
 *
 * @see CrossCorrelation#robustTest()
 * @see Lee#robustTest()
 * @see PanelCorrelation#robustTest()
 */
public final class RobustTest implements Evidence {
    /**
     * An index with its standardised variables, by period and feature.
     *
     * @param ofX the loadings of x in the index, Vy; {@code ofY} is Vᵀx
     */
    record Index(double value, double[][] x, double[][] y, double[][] ofX, double[][] ofY) {}

    private final GlobalTest spectral;
    private final @Nullable GlobalTest pairs;

    RobustTest(Index index, SpaceTimeMatrix v, int pairDraws, Alternative alternative, Inference inference) {
        NormalizedMatrix w = v.space();
        boolean untestable = v.isSpatial() && w.isUniform();
        spectral = untestable ? GlobalTest.UNDEFINED : spectral(index, w, alternative, inference);
        pairs = untestable || !v.isSpatial()
                ? null
                : GlobalTest.of(
                        PairsTest.of(
                                index.value(), v.acrossTime(index.x()), index.y(), w, inference.settings(pairDraws)),
                        alternative);
    }

    /** For another index that is linear in each variable, with its own test of the pairs. */
    RobustTest(Index index, NormalizedMatrix w, GlobalTest pairs, Inference inference) {
        spectral = w.isUniform() ? GlobalTest.UNDEFINED : spectral(index, w, inference.alternative(), inference);
        this.pairs = w.isUniform() ? null : pairs;
    }

    private static GlobalTest spectral(Index index, NormalizedMatrix w, Alternative alternative, Inference inference) {
        NeighbourGraph graph = w.graph();
        PermutationSettings settings = inference.settings(inference.plan().permutations());
        Workers nested = w.workers().nested();
        List<SignTest> splits = w.workers()
                .map(
                        "Spectral test",
                        2,
                        1,
                        (first, end) -> first == 0
                                ? SignTest.of(index.value(), index.x(), index.ofX(), graph, settings, nested)
                                : SignTest.of(index.value(), index.y(), index.ofY(), graph, settings, nested));
        double floor = alternative.tails()
                * (splits.get(0).smallestTail() + splits.get(1).smallestTail())
                / 2;
        return GlobalTest.pooled(splits.get(0).distribution(), splits.get(1).distribution(), floor, alternative);
    }

    /**
     * {@return the test against unrelated variables, each with its own spatial pattern} It uses Moran spectral
     * randomisation (Wagner and Dray 2015). Each variable is randomised in turn and the two sets of draws are pooled.
     */
    public GlobalTest spectral() {
        return spectral;
    }

    /**
     * {@return the test against the pairs (x, y) lying at random} It is empty if moving them would change nothing, as
     * under weights that link every pair equally or in a panel without spatial dependence.
     */
    public Optional<GlobalTest> pairs() {
        return Optional.ofNullable(pairs);
    }

    /** {@return the {@linkplain GlobalTest#p() p-value} of {@link #pairs()}, or NaN if there is no such test} */
    public double pPairs() {
        return pairs == null ? Double.NaN : pairs.p();
    }

    /**
     * {@return the larger of the p-values of the two tests, each from draws if it made any} On large data the test of
     * the pairs can be analytic while the spectral test is not. Without a test of the pairs, this is the p-value of the
     * spectral test.
     */
    @Override
    public double p() {
        return pairs == null ? spectral.p() : Math.max(spectral.p(), pairs.p());
    }

    /**
     * {@return the larger of the analytic p-values of the two tests} Without a test of the pairs, it is that of the
     * spectral test.
     */
    @Override
    public double pAnalytic() {
        return pairs == null ? spectral.pAnalytic() : Math.max(spectral.pAnalytic(), pairs.pAnalytic());
    }

    /**
     * {@return the larger of the permutation p-values of the two tests, or NaN if either was run without draws} Without
     * a test of the pairs, it is that of the spectral test.
     */
    @Override
    public double pPermutation() {
        return pairs == null ? spectral.pPermutation() : Math.max(spectral.pPermutation(), pairs.pPermutation());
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
        return pairs().flatMap(GlobalTest::approximation);
    }

    @Override
    public String toString() {
        return "RobustTest[p=" + Formatting.number(p()) + ", pSpectral=" + Formatting.number(spectral.p()) + ", pPairs="
                + Formatting.number(pPairs()) + "]";
    }
}
