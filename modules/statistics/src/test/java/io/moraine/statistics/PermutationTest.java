package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.statistics.internal.RandomStream;
import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PermutationTest {
    private static final int DRAWS = 199;

    /** Who stands at each place, for feature i, in draw m. */
    static int[] conditionalDraw(double[][] v, int i, long seed, int m, boolean table) {
        int n = v.length;
        int[] at = IntStream.range(0, n).toArray();
        if (table) {
            int most = Arrays.stream(v)
                    .mapToInt(row -> (int) Arrays.stream(row).filter(w -> w > 0).count())
                    .max()
                    .orElseThrow();
            int[] row = new int[most + 1];
            new RandomStream(seed, m).distinct(n, row, new long[n]);
            int[] places = IntStream.range(0, n).filter(j -> v[i][j] > 0).toArray();
            for (int c = 0; c < places.length; c++) {
                at[places[c]] = row[c] == i ? row[places.length] : row[c];
            }
            return at;
        }
        int[] order = new int[n];
        new RandomStream(seed, m).permutation(order);
        Arrays.setAll(at, j -> j == i ? i : order[j] == i ? order[i] : order[j]);
        return at;
    }

    @Property(tries = 40, seed = "1")
    void bothPathsEqualDirectCountingOnTheSameDraws(
            @ForAll long seed, @ForAll boolean table, @ForAll boolean tied, @ForAll Alternative alternative) {
        var random = new Random(seed);
        int n = 20 + random.nextInt(130);
        double[][] v = RandomInputs.matrix(random, n, table);
        double[] x = Vectors.of(n, i -> tied ? (i < 2 ? i : random.nextInt(3)) : random.nextGaussian());
        var inference = RandomInputs.inference(DRAWS, seed, alternative);
        double[] moran = Autocorrelation.moran(x, SpatialWeights.ofMatrix(v), inference)
                .local()
                .test()
                .p();
        double[] geary = Autocorrelation.geary(x, SpatialWeights.ofMatrix(v), inference.deviation(Deviation.POPULATION))
                .localTest()
                .p();
        double[] z = RandomInputs.scores(x, n);
        assertThat(moran[0]).isNaN();
        for (int feature = 1; feature < n; feature++) {
            int i = feature;
            double meanSquare =
                    Arrays.stream(z).map(other -> Math.pow(z[i] - other, 2)).sum() / (n - 1);
            double meanOfOthers = -z[i] / (n - 1);
            ToDoubleFunction<int[]> lisa = at -> IntStream.range(0, n)
                    .mapToDouble(j -> z[i] * v[i][j] * (z[at[j]] - meanOfOthers))
                    .sum();
            ToDoubleFunction<int[]> likeness = at -> IntStream.range(0, n)
                    .mapToDouble(j -> v[i][j] * (meanSquare - Math.pow(z[i] - z[at[j]], 2)))
                    .sum();
            List<int[]> draws = IntStream.range(0, DRAWS)
                    .mapToObj(m -> conditionalDraw(v, i, seed, m, table))
                    .toList();
            int[] identity = IntStream.range(0, n).toArray();
            assertThat(moran[i])
                    .isEqualTo(RandomInputs.p(
                            lisa.applyAsDouble(identity),
                            draws.stream().mapToDouble(lisa).toArray(),
                            alternative));
            assertThat(geary[i])
                    .isEqualTo(RandomInputs.p(
                            likeness.applyAsDouble(identity),
                            draws.stream().mapToDouble(likeness).toArray(),
                            alternative));
        }
    }

    @Test
    void resultsDoNotDependOnTheThreadCount() {
        double[] x = new Random(2).doubles(150 * 150).toArray();
        Function<Integer, List<double[]>> onThreads = threads -> {
            Inference inference =
                    RandomInputs.inference(199, 7, Alternative.TWO_SIDED).threads(threads);
            Moran moran = Autocorrelation.moran(x, RandomInputs.lattice(150), inference);
            LocalTest local = Autocorrelation.moran(
                            x,
                            RandomInputs.lattice(150),
                            inference.globalPermutations(false).permutations(9999))
                    .local()
                    .test();
            return List.of(moran.test().draws(), moran.local().indices(), local.z(), local.p());
        };
        assertThat(onThreads.apply(5)).usingRecursiveComparison().isEqualTo(onThreads.apply(1));
    }

    private static double rejected(ToDoubleFunction<Random> value) {
        SpatialWeights w = RandomInputs.lattice(30);
        return IntStream.range(0, 40)
                .mapToObj(seed -> {
                    var random = new Random(seed);
                    return Autocorrelation.moran(
                            Vectors.of(900, i -> value.applyAsDouble(random)),
                            w,
                            RandomInputs.inference(999, seed, Alternative.TWO_SIDED));
                })
                .flatMapToDouble(moran -> Arrays.stream(moran.local().test().p()))
                .map(p -> p <= 0.05 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void aboutFivePercentOfIndependentValuesAreSignificant() {
        assertThat(rejected(Random::nextGaussian)).isBetween(0.044, 0.056);
    }

    @Test
    void noMoreThanFivePercentOfABinaryFieldAreSignificant() {
        assertThat(rejected(random -> random.nextInt(2))).isLessThanOrEqualTo(0.05);
        assertThat(rejected(random -> random.nextInt(20) == 0 ? 1 : 0)).isLessThanOrEqualTo(0.05);
    }

    static void permute(int[] order, int from, Consumer<int[]> action) {
        if (from == order.length) {
            action.accept(order);
        }
        for (int k = from; k < order.length; k++) {
            int[] swapped = order.clone();
            swapped[from] = order[k];
            swapped[k] = order[from];
            permute(swapped, from + 1, action);
        }
    }

    static double score(double observed, List<Double> all) {
        double mean = all.stream().mapToDouble(d -> d).average().orElseThrow();
        return (observed - mean)
                / Math.sqrt(all.stream()
                        .mapToDouble(d -> (d - mean) * (d - mean))
                        .average()
                        .orElseThrow());
    }

    @Property(tries = 5, seed = "2")
    void analyticScoresEqualThoseOverEveryPermutation(@ForAll long seed) {
        var random = new Random(seed);
        double[][] v = RandomInputs.matrix(random, 6, false);
        double[] x = random.doubles(6).toArray();
        double[] y = random.doubles(6).toArray();
        double[] zx = RandomInputs.scores(x, 6);
        ToDoubleFunction<double[]> localGeary = u -> IntStream.range(0, 6)
                .mapToDouble(j -> -v[2][j] * Math.pow(u[2] - u[j], 2))
                .sum();
        List<Double> cross = new ArrayList<>();
        List<Double> getis = new ArrayList<>();
        List<Double> geary = new ArrayList<>();
        permute(IntStream.range(0, 6).toArray(), 0, order -> {
            double[] shuffled = Vectors.of(6, i -> y[order[i]]);
            cross.add(RandomInputs.form(zx, v, shuffled));
            getis.add(RandomInputs.form(shuffled, v, shuffled));
            if (order[2] == 2) {
                geary.add(localGeary.applyAsDouble(shuffled));
            }
        });
        SpatialWeights w = SpatialWeights.ofMatrix(v);
        assertThat(CrossCorrelation.of(x, y, w, RandomInputs.ANALYTIC.deviation(Deviation.SAMPLE))
                        .shuffleTest()
                        .z())
                .isCloseTo(score(RandomInputs.form(zx, v, y), cross), within(1e-9));
        assertThat(Autocorrelation.getis(y, w, RandomInputs.ANALYTIC).summary().z())
                .isCloseTo(score(RandomInputs.form(y, v, y), getis), within(1e-9));
        assertThat(Autocorrelation.geary(y, w, RandomInputs.ANALYTIC)
                        .localTest()
                        .z()[2])
                .isCloseTo(score(localGeary.applyAsDouble(y), geary), within(1e-9));
    }

    @Test
    void globalPermutationsApproachTheAnalyticTests() {
        SpatialWeights w = RandomInputs.lattice(15);
        double[] x = new Random(3).doubles(225).toArray();
        double[] y = new Random(4).doubles(225).toArray();
        var inference = RandomInputs.inference(9999, 1, Alternative.GREATER);
        MoranSummary moran = Autocorrelation.moran(x, w, inference.deviation(Deviation.SAMPLE))
                .summary();
        GearySummary geary = Autocorrelation.geary(x, w, inference.deviation(Deviation.POPULATION))
                .summary();
        GetisSummary getis = Autocorrelation.getis(x, w, inference).summary();
        GlobalTest cross = CrossCorrelation.of(x, y, w, inference).shuffleTest();
        assertThat(new double[] {moran.pPermutation(), geary.pPermutation(), getis.pPermutation(), cross.pPermutation()
                })
                .containsExactly(new double[] {moran.p(), geary.p(), getis.p(), cross.pNormal()}, within(0.025));
    }

    @Test
    void falseDiscoveryRatesEqualThoseOfR() {
        // p.adjust(c(0.01, 0.04, NA, 0.03, 0.04, 0.5), "BH")
        double[] rates = PValues.falseDiscoveryRates(new double[] {0.01, 0.04, Double.NaN, 0.03, 0.04, 0.5});
        assertThat(rates[2]).isNaN();
        assertThat(Arrays.stream(rates).filter(Double::isFinite).toArray())
                .containsExactly(new double[] {0.05, 0.05, 0.05, 0.05, 0.5}, within(1e-15));
    }
}
