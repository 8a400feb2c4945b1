package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.moraine.statistics.internal.PairsTest;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.SpectralSplit;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.Places;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NeighbourGraph;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustTestTest {
    private static final Workers WORKERS = Workers.all();

    private static double[][] panel(Random random, int periods, int n) {
        return Stream.generate(() ->
                        RandomInputs.scores(random.doubles(n).map(Math::log).toArray(), n - 1))
                .limit(periods)
                .toArray(double[][]::new);
    }

    @Property(tries = 8, seed = "1")
    void theMomentsOfPairsEqualThoseOverEveryPermutation(@ForAll long seed) {
        var random = new Random(seed);
        double[][] v = RandomInputs.matrix(random, 6, false);
        double[][] x = panel(random, 1 + random.nextInt(3), 6);
        double[][] y = panel(random, x.length, 6);
        ToDoubleFunction<int[]> index = order -> IntStream.range(0, x.length)
                        .mapToDouble(t -> RandomInputs.form(
                                Vectors.of(6, i -> x[t][order[i]]), v, Vectors.of(6, i -> y[t][order[i]])))
                        .sum()
                / RandomInputs.total(v, 6);
        List<Double> all = new ArrayList<>();
        PermutationTest.permute(IntStream.range(0, 6).toArray(), 0, order -> all.add(index.applyAsDouble(order)));
        GlobalTest test = GlobalTest.of(
                PairsTest.of(
                        all.get(0),
                        x,
                        y,
                        WeightsInternals.matrix(SpatialWeights.ofMatrix(v)),
                        new PermutationSettings(9999, 1)),
                Alternative.GREATER);
        assertThat(test.z()).isCloseTo(PermutationTest.score(all.get(0), all), within(1e-9));
        assertThat(test.pPermutation())
                .isCloseTo(all.stream().filter(one -> one >= all.get(0) - 1e-12).count() / 720.0, within(0.02));
    }

    /** Up to 65 features, the steps reach every eigenvector. */
    @Property(tries = 8, seed = "2")
    void theSpectralVarianceIsThatOfTheLaplaciansEigenvectors(@ForAll long seed) {
        var random = new Random(seed);
        int n = 40;
        Places points = RandomInputs.points(random, n);
        double[][] v = RandomInputs.matrix(random, n, false);
        double[][] x = panel(random, 1 + random.nextInt(3), n);
        double[][] y = panel(random, x.length, n);
        var laplacian = new DMatrixRMaj(n, n);
        IntStream.range(0, n).forEach(i -> IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> points.distance(i, j)))
                .skip(1)
                .limit(6)
                .forEach(j -> {
                    laplacian.set(i, j, -1);
                    laplacian.set(j, i, -1);
                }));
        double[] degrees = CommonOps_DDRM.sumRows(laplacian, null).getData();
        IntStream.range(0, n).forEach(i -> laplacian.set(i, i, -degrees[i]));
        var eigen = DecompositionFactory_DDRM.eig(n, true, true);
        eigen.decompose(laplacian);
        // Twin nodes repeat an eigenvalue, and a part is the projection on all its eigenvectors.
        Map<Long, double[]> parts = new TreeMap<>();
        for (int j = 0; j < n; j++) {
            double[] e = eigen.getEigenVector(j).getData();
            double[] part = parts.computeIfAbsent(Math.round(1e7 * eigen.getEigenvalue(j).real), key -> new double[2]);
            for (int t = 0; t < x.length; t++) {
                part[0] += Vectors.dot(e, x[t]) * RandomInputs.form(e, v, y[t]) / RandomInputs.total(v, n) / x.length;
                part[1] += Vectors.dot(e, y[t]) * RandomInputs.form(x[t], v, e) / RandomInputs.total(v, n) / x.length;
            }
        }
        double expected = IntStream.range(0, 2)
                .mapToDouble(split -> parts.values().stream()
                        .mapToDouble(part -> part[split] * part[split])
                        .sum())
                .average()
                .orElseThrow();

        SpaceTime weights = SpaceTime.of(SpatialWeights.ofMatrix(v).at(points), Vectors.of(x.length, t -> t))
                .dependence(Dependence.SPACE);
        RobustTest test =
                PanelCorrelation.of(x, y, weights, RandomInputs.ANALYTIC).robustTest();
        assertThat(test.spectral().variance()).isCloseTo(expected, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 300, 25_000})
    void thePartsAreOrthogonalAndSumToTheWhole(int n) {
        var random = new Random(3);
        NeighbourGraph graph =
                WeightsInternals.locations(RandomInputs.points(random, n)).graph(WORKERS);
        double[][] y = panel(random, 1, n);
        double[] other = random.doubles(n).toArray();
        List<double[]> steps = new ArrayList<>();
        SpectralSplit split = SpectralSplit.of(y, graph, step -> steps.add(step.clone()), WORKERS);
        double[] products =
                split.products(Vectors.of(steps.size(), k -> Vectors.dot(steps.get(k), graph.byNode(other))));
        assertThat(Vectors.sum(products)).isCloseTo(Vectors.dot(other, y[0]), within(1e-8));
        double[] redrawn = Vectors.of(
                n, i -> SpectralSplit.draw(split.products(Vectors.of(steps.size(), k -> steps.get(k)[i])), 1, 0));
        assertThat(Vectors.sum(redrawn)).isCloseTo(0, within(1e-8));
        assertThat(Vectors.dot(redrawn, redrawn)).isCloseTo(n - 1, withinPercentage(0.1));
    }

    @Property(tries = 20, seed = "3")
    void swappingTheVariablesChangesNoPValueUnderSymmetricWeights(@ForAll long seed, @ForAll Alternative alternative) {
        var random = new Random(seed);
        SpatialWeights w = SpatialWeights.power(RandomInputs.points(random, 80), 1);
        double[][] xy = panel(random, 2, 80);
        var inference = RandomInputs.inference(199, seed, alternative);
        List<RobustTest> tests = IntStream.range(0, 2)
                .mapToObj(first -> CrossCorrelation.of(xy[first], xy[1 - first], w, inference)
                        .robustTest())
                .toList();
        assertThat(tests.get(0).spectral().p())
                .isEqualTo(tests.get(1).spectral().p());
        assertThat(tests.get(0).pPairs()).isEqualTo(tests.get(1).pPairs());
    }
}
