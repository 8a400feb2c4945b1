package io.moraine.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of weights, and every combination of two, against an explicit matrix. */
class CombinationsTest {
    private static final int N = 40;
    private static final Random RANDOM = new Random(7);
    private static final double[] X = RANDOM.doubles(N).toArray();
    private static final double[] Y = RANDOM.doubles(N).toArray();
    private static final double[] G = RANDOM.doubles(N, 1, 50).toArray();
    private static final Places PLACES = Places.of(X, Y);

    private interface Entry {
        double at(int i, int j);
    }

    private record Case(SpatialWeights weights, Entry entry) {
        double at(int i, int j) {
            return i == j ? 0 : entry.at(i, j);
        }

        double[] row(int i) {
            return Vectors.of(N, j -> at(i, j));
        }

        Case normalized(Normalization how) {
            double[] sums = Vectors.of(N, i -> Vectors.sum(row(i)));
            return new Case(
                    weights.normalized(how),
                    (i, j) -> at(i, j) == 0 ? 0 : at(i, j) / (how == Normalization.ROW ? sums[i] : Vectors.sum(sums)));
        }
    }

    private static double d(int i, int j) {
        return Math.hypot(X[i] - X[j], Y[i] - Y[j]);
    }

    private static List<Case> kinds() {
        double[] sixth = Vectors.of(
                N, i -> IntStream.range(0, N).mapToDouble(j -> d(i, j)).sorted().toArray()[6]);
        return List.of(
                new Case(SpatialWeights.power(PLACES, 1), (i, j) -> 1 / d(i, j)),
                new Case(SpatialWeights.economic(G, 0), (i, j) -> 1 / Math.abs(G[i] - G[j])),
                new Case(SpatialWeights.economic(G, 5), (i, j) -> Math.min(0.2, 1 / Math.abs(G[i] - G[j]))),
                new Case(SpatialWeights.mass(G), (i, j) -> G[j]),
                new Case(SpatialWeights.gravity(PLACES, G, 2), (i, j) -> G[i] * G[j] / d(i, j) / d(i, j)),
                new Case(
                        SpatialWeights.block(IntStream.range(0, N)
                                .mapToObj(i -> i == 0 ? null : i % 3)
                                .toList()),
                        (i, j) -> i * j > 0 && i % 3 == j % 3 ? 1 : 0),
                new Case(
                        SpatialWeights.block(
                                IntStream.range(0, N).mapToObj(i -> i < 9).toList()),
                        (i, j) -> i < 9 == j < 9 ? 1 : 0),
                new Case(SpatialWeights.nearest(PLACES, 5), (i, j) -> d(i, j) < sixth[i] ? 1 : 0),
                new Case(
                        SpatialWeights.kernel(PLACES, Kernel.EPANECHNIKOV, 0.2),
                        (i, j) -> Math.max(0, 0.75 * (1 - d(i, j) * d(i, j) / 0.04))),
                new Case(
                        SpatialWeights.adaptiveKernel(PLACES, Kernel.TRIANGULAR, 5),
                        (i, j) -> Math.max(0, 1 - d(i, j) / sixth[i])));
    }

    /** Checks all that a statistic reads of weights. */
    private static void check(Case raw) {
        SpatialWeights w = raw.weights();
        Case scaled = raw.normalized(w.normalization());
        double[][] v = IntStream.range(0, N).mapToObj(scaled::row).toArray(double[][]::new);
        NormalizedMatrix matrix = WeightsInternals.matrix(w);
        int[] kept = {31, 2, 7, 19, 8};
        SpatialWeights some = w.subset(kept);
        double s1 = 0;
        for (int row = 0; row < N; row++) {
            int i = row;
            double[] own = raw.row(i);
            var tolerance = within(1e-11 * Vectors.sum(own));
            assertThat(Vectors.of(N, j -> w.rawWeight(i, j)))
                    .as(w.description())
                    .containsExactly(own, tolerance);
            assertThat(w.neighbours(i))
                    .containsExactly(
                            IntStream.range(0, N).filter(j -> own[j] > 0).toArray());
            assertThat(matrix.raw().heaviest(3).apply(i)).satisfies(found -> assertThat(Vectors.sum(found))
                    .isCloseTo(Arrays.stream(own).sorted().skip(N - 3).sum(), tolerance));
            s1 += Vectors.sum(Vectors.of(N, j -> Math.pow(v[i][j] + v[j][i], 2))) / 2;
        }
        assertThat(w.lag(G)).containsExactly(Vectors.of(N, i -> Vectors.dot(v[i], G)), within(1e-11));
        assertThat(matrix.columnSums())
                .containsExactly(Vectors.of(N, j -> Vectors.sum(Vectors.of(N, i -> v[i][j]))), within(1e-12));
        assertThat(matrix.s1()).isCloseTo(s1, withinPercentage(1e-9));
        assertThat(Vectors.of(25, c -> some.rawWeight(c / 5, c % 5)))
                .containsExactly(Vectors.of(25, c -> w.rawWeight(kept[c / 5], kept[c % 5])));
    }

    @Test
    void eachKindAloneBothWaysAndBinary() {
        for (Case a : kinds()) {
            check(a);
            check(new Case(a.weights().symmetric(), (i, j) -> Math.max(a.at(i, j), a.at(j, i))));
            check(new Case(a.weights().binary(), (i, j) -> Math.signum(a.at(i, j))));
            assertThat(a.weights().symmetric().isSymmetric()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void productsAndMixtures(Normalization how) {
        for (Case a : kinds()) {
            for (Case b : kinds()) {
                check(new Case(a.weights().normalized(how).times(b.weights()), (i, j) -> a.at(i, j) * b.at(i, j)));
                Case p = a.normalized(how);
                Case q = b.normalized(how);
                check(new Case(
                        SpatialWeights.mixture(List.of(p.weights(), q.weights()), 0.3, 0.7),
                        (i, j) -> 0.3 * p.at(i, j) + 0.7 * q.at(i, j)));
            }
        }
    }

    @Test
    void theKernelsAtHalfTheBandwidthAndAtItsEdge() {
        Places line = Places.of(new double[] {0, 0.1 + 0.2, 0.6, 0.61}, new double[4]);
        Map.of(
                        Kernel.UNIFORM,
                        new double[] {0, 0.5, 0.5, 0},
                        Kernel.TRIANGULAR,
                        new double[] {0, 0.5, 0, 0},
                        Kernel.EPANECHNIKOV,
                        new double[] {0, 0.5625, 0, 0},
                        Kernel.QUARTIC,
                        new double[] {0, 0.52734375, 0, 0},
                        Kernel.GAUSSIAN,
                        new double[] {0, 0.3520653268, 0.2419707245, 0})
                .forEach((kernel, row) -> assertThat(Vectors.of(
                                4, j -> SpatialWeights.kernel(line, kernel, 0.6).rawWeight(0, j)))
                        .containsExactly(row, within(1e-10)));
    }

    /** Visiting all pairs of these would take minutes, and storing them 700 GB. */
    @Test
    void aProductWithSparseWeightsComputesOnlyTheirLinks() {
        int n = 300_000;
        double[] along = Vectors.of(n, i -> i + 1);
        Places line = Places.of(along, new double[n]);
        SpatialWeights halves = SpatialWeights.block(
                IntStream.range(0, n).mapToObj(i -> 2 * i < n).toList());
        SpatialWeights product =
                SpatialWeights.gravity(line, along, 2).times(halves).times(SpatialWeights.band(line, 2));
        assertThat(halves.links()).isEqualTo(n * (n / 2 - 1L));
        assertThat(product.links()).isEqualTo(4L * n - 12);
        assertThat(product.normalized(Normalization.ROW).weights(0))
                .containsExactly(new double[] {2 / 2.75, 0.75 / 2.75}, within(1e-12));
    }

    @Test
    void largeBlocksUnderDecayAreComputed() {
        int n = 4600;
        Places line = Places.of(Vectors.of(n, i -> i), new double[n]);
        SpatialWeights w = SpatialWeights.power(line, 1)
                .times(SpatialWeights.block(
                        IntStream.range(0, n).mapToObj(i -> i % 2).toList()));
        assertThat(WeightsInternals.matrix(w).raw().isStored()).isFalse();
        assertThat(w.neighbourCount(1)).isEqualTo(n / 2 - 1);
        assertThat(w.weight(0, 2))
                .isCloseTo(
                        0.5
                                / IntStream.range(1, n / 2)
                                        .mapToDouble(k -> 4.0 * (n / 2 - k) / (2 * k))
                                        .sum(),
                        withinPercentage(1e-9));
    }

    @Test
    void badArgumentsAreNamed() {
        SpatialWeights knn = SpatialWeights.nearest(PLACES, 2);
        Map.<String, Runnable>of(
                        "Features 0 and 2 both have the value 3",
                                () -> SpatialWeights.economic(new double[] {3, 1, 3}, 0),
                        "Value 1 is -1.0", () -> SpatialWeights.mass(new double[] {1, -1}),
                        "but got 2 features", () -> knn.times(SpatialWeights.mass(new double[2])),
                        "a share above 0", () -> SpatialWeights.mixture(List.of(knn, knn), 1, -1),
                        "cannot have a share",
                                () -> SpatialWeights.mixture(List.of(knn, SpatialWeights.band(PLACES, 0)), 1, 1),
                        "too large to compute",
                                () -> SpatialWeights.mass(new double[] {1e200, 1})
                                        .weight(1, 0),
                        "one beyond them", () -> SpatialWeights.adaptiveKernel(PLACES, Kernel.UNIFORM, N - 1),
                        "two different features", () -> knn.linked(new int[] {1, 1}))
                .forEach((message, call) -> assertThatThrownBy(call::run)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
