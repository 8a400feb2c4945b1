package io.moraine.statistics;

import io.moraine.statistics.internal.NullDistribution;
import io.moraine.statistics.internal.PairsTest;
import io.moraine.statistics.internal.SeriesPermutation;
import io.moraine.statistics.internal.SkewnessCheck;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Geary's C of several variables together (Anselin 2019), which shows whether neighbours are alike in all of them.
 *
 * <p>Each index, global or local, is the mean of those of the variables. The tests move a feature's values together, so
 * they allow for correlation between the variables. One clustered variable can make the result significant, and the
 * test does not say which.
 *
 * @see Autocorrelation#jointGeary(double[][], io.moraine.weights.SpatialWeights)
 */
public final class JointGeary {
    private final NormalizedMatrix w;
    private final Inference inference;
    private final double[][] scores;
    /** The sum of each feature's squared scores. */
    private final double[] norms;

    private final double[] indices;
    private final GlobalTest test;
    private final GearySummary summary;
    private final Lazy<LocalTest> localTest = new Lazy<>(this::permute);

    JointGeary(double[][] variables, NormalizedMatrix w, Inference inference) {
        this.w = w;
        this.inference = inference;
        List<Geary> each = Arrays.stream(variables)
                .map(values -> new Geary(values, w, inference))
                .toList();
        scores = each.stream().map(Geary::scores).toArray(double[][]::new);
        norms = Vectors.scaled(mean(each, one -> Vectors.times(one.scores(), one.scores())), each.size());
        indices = mean(each, Geary::indices);
        double[] indexOf = mean(
                each, one -> new double[] {one.summary().gearyC(), one.summary().gearyCPopulation()});
        GearySummary first = each.get(0).summary();
        // A variable that cannot vary under these weights has no draws, and is the same in all.
        int count =
                each.stream().mapToInt(one -> one.test().draws().length).max().orElseThrow();
        double[] draws = mean(
                each,
                one -> one.test().isAnalytic()
                        ? Vectors.of(count, m -> one.summary().gearyC())
                        : one.test().draws());
        double skewness = each.stream()
                .mapToDouble(one -> one.test().skewness())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        test = GlobalTest.of(
                        new NullDistribution(
                                -indexOf[0],
                                -first.expected(),
                                PairsTest.varianceOfDistances(scores, w) / Math.pow(2 * w.s0() * each.size(), 2),
                                skewness,
                                Vectors.scaled(draws, -1),
                                1e-11),
                        inference.alternative())
                .ofIndex(first.expected(), -1);
        summary = new GearySummary(
                indexOf[0],
                first.expected(),
                Double.NaN,
                test.variance(),
                test.z(),
                test.pNormal(),
                test.pPermutation(),
                indexOf[1],
                first.threshold());
    }

    private static double[] mean(List<Geary> each, Function<Geary, double[]> part) {
        double[] mean = new double[part.apply(each.get(0)).length];
        each.forEach(one -> Vectors.addScaled(mean, 1.0 / each.size(), part.apply(one)));
        return mean;
    }

    /** A squared distance is |zᵢ|² + |zⱼ|² − 2zᵢ·zⱼ, so what a draw changes is a product of two series. */
    private LocalTest permute() {
        double[][] own = new double[scores.length + 1][];
        double[][] drawn = new double[scores.length + 1][];
        Arrays.setAll(own, v -> v < scores.length ? Vectors.scaled(scores[v], 2) : Vectors.of(w.size(), i -> -1));
        Arrays.setAll(drawn, v -> v < scores.length ? scores[v] : Vectors.centred(norms));
        Alternative alternative = inference.alternative();
        var draws = new SeriesPermutation(
                own,
                drawn,
                w,
                inference.settings(inference.plan().permutations()),
                alternative == Alternative.ABSOLUTE);
        return new LocalTest(
                        draws.z, draws.tails.above(), draws.tails.below(), i -> !w.isIsolate(i), alternative, inference)
                .skewed(SkewnessCheck.of(norms) * SkewnessCheck.keptByRows(w));
    }

    /** {@return the global index with its moments and p-values} Its variance under normality is NaN. */
    public GearySummary summary() {
        return summary;
    }

    /** {@return the test of C against the features lying at random, each with all its values} */
    public GlobalTest test() {
        return test;
    }

    /**
     * {@return the local index of each feature} It is small where a feature is like its neighbours, and 0 for an
     * isolate.
     */
    public double[] indices() {
        return indices.clone();
    }

    /**
     * {@return the root mean square of each feature's standard scores, which is how far it is from the average feature}
     */
    public double[] distances() {
        return Vectors.of(norms.length, i -> Math.sqrt(norms[i] / scores.length));
    }

    /**
     * {@return the test of each local index, which runs on the first call} Its {@linkplain LocalTest#isUpperTail upper
     * tail} holds the features that are like their neighbours, which is the reverse of {@link Geary#localTest()}.
     */
    public LocalTest localTest() {
        return localTest.get();
    }

    @Override
    public String toString() {
        return "JointGeary[variables=" + scores.length + ", features=" + indices.length + ", gearyC="
                + Formatting.number(summary.gearyC()) + ", z=" + Formatting.number(test.z()) + ", p="
                + Formatting.number(test.p()) + "]";
    }
}
