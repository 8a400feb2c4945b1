package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.statistics.internal.GlobalPermutation;
import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import java.math.BigDecimal;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One huge value among ordinary ones, against the same draws counted in exact arithmetic. */
class OutlierTest {
    private static final int N = 30;
    private static final int DRAWS = 199;
    private static final Inference INFERENCE = RandomInputs.inference(DRAWS, 3, Alternative.TWO_SIDED);

    /** Whole numbers, so that sums tie. No double could break such a tie beside 1e20, so there they have decimals. */
    private static double[] values(double outlier) {
        var random = new Random(1);
        return Vectors.of(N, i -> i == 7 ? outlier : outlier < 1e15 ? random.nextInt(60) : random.nextDouble(60));
    }

    /** Each feature's links to the next three, so that all margins are equal; or unequal weights on random links. */
    private static double[][] matrix(String kind) {
        return kind.equals("regular")
                ? IntStream.range(0, N)
                        .mapToObj(i -> Vectors.of(N, j -> j != i && Math.floorMod(j - i, N) <= 3 ? 1 : 0))
                        .toArray(double[][]::new)
                : RandomInputs.matrix(new Random(2), N, kind.equals("binary"));
    }

    private static BigDecimal row(double[][] v, int i, double[] x, int[] at, BinaryOperator<BigDecimal> pair) {
        return IntStream.range(0, N)
                .filter(j -> v[i][j] > 0)
                .mapToObj(j -> pair.apply(new BigDecimal(x[at[i]]), new BigDecimal(x[at[j]]))
                        .multiply(new BigDecimal(v[i][j])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static double p(Function<int[], BigDecimal> statistic, IntFunction<int[]> draw) {
        BigDecimal observed = statistic.apply(IntStream.range(0, N).toArray());
        return RandomInputs.p(
                0, Vectors.of(DRAWS, m -> statistic.apply(draw.apply(m)).compareTo(observed)), Alternative.TWO_SIDED);
    }

    private static BigDecimal squaredDifference(BigDecimal a, BigDecimal b) {
        return a.subtract(b).pow(2);
    }

    @ParameterizedTest
    @CsvSource({
        "binary,1e7",
        "binary,1e10",
        "binary,-1e10",
        "binary,1e20",
        "regular,1e10",
        "unequal,1e10",
        "unequal,1e20"
    })
    void localTestsCountAsExactArithmeticDoes(String kind, double outlier) {
        double[][] v = matrix(kind);
        double[] x = values(outlier);
        SpatialWeights w = SpatialWeights.ofMatrix(v);
        double[] moran = Autocorrelation.moran(x, w, INFERENCE).local().test().p();
        double[] getis = Autocorrelation.getis(x, w, INFERENCE).giTest().p();
        double[] geary = Autocorrelation.geary(x, w, INFERENCE).localTest().p();
        IntStream.range(1, N).forEach(i -> {
            IntFunction<int[]> draw = m -> PermutationTest.conditionalDraw(v, i, 3, m, !kind.equals("unequal"));
            double linear = p(at -> row(v, i, x, at, (own, other) -> other), draw);
            assertThat(new double[] {moran[i], getis[i], geary[i]})
                    .as("feature " + i)
                    .containsExactly(linear, linear, p(at -> row(v, i, x, at, OutlierTest::squaredDifference), draw));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "regular", "unequal"})
    void globalTestsCountAsExactArithmeticDoes(String kind) {
        double[][] v = matrix(kind);
        double[] x = values(1e10);
        SpatialWeights w = SpatialWeights.ofMatrix(v);
        BigDecimal sum = new BigDecimal(Vectors.sum(x));
        UnaryOperator<BigDecimal> centred =
                a -> a.multiply(BigDecimal.valueOf(N)).subtract(sum);
        ToDoubleFunction<BinaryOperator<BigDecimal>> exact = pair -> p(
                at -> IntStream.range(0, N)
                        .mapToObj(i -> row(v, i, x, at, pair))
                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                m -> GlobalPermutation.orders(N, 3, m, m + 1)[0]);
        assertThat(new double[] {
                    Autocorrelation.moran(x, w, INFERENCE).summary().pPermutation(),
                    Autocorrelation.geary(x, w, INFERENCE).summary().pPermutation(),
                    Autocorrelation.getis(x, w, INFERENCE).summary().pPermutation()
                })
                .containsExactly(
                        exact.applyAsDouble((a, b) -> centred.apply(a).multiply(centred.apply(b))),
                        exact.applyAsDouble(OutlierTest::squaredDifference),
                        exact.applyAsDouble(BigDecimal::multiply));
    }

    /** In the limit, G depends only on the weighted sum of the ordinary values around the outlier. */
    @ParameterizedTest
    @ValueSource(doubles = {1e10, 1e20, 1e100})
    void theScoreOfGIsThatOfTheOutliersNeighbours(double outlier) {
        double[] x = values(outlier);
        double[] others =
                IntStream.range(0, N).filter(i -> i != 7).mapToDouble(i -> x[i]).toArray();
        double[] z = RandomInputs.scores(others, N - 1);
        double around = IntStream.range(4, 10).mapToDouble(k -> z[k]).sum();
        double expected = around / Math.sqrt(6.0 * (N - 1 - 6) / (N - 2));
        GetisSummary getis = Autocorrelation.getis(x, SpatialWeights.ofMatrix(matrix("regular")), RandomInputs.ANALYTIC)
                .summary();
        assertThat(getis.z()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void valuesNearTheLimitsOfADoubleGiveTheSameResults() {
        SpatialWeights w = SpatialWeights.ofMatrix(matrix("binary"));
        double[] x = values(50);
        for (int power : new int[] {1017, -1000}) {
            double[] scaled = Vectors.scaled(x, Math.scalb(1.0, power));
            assertThat(Autocorrelation.moran(scaled, w, INFERENCE).summary())
                    .isEqualTo(Autocorrelation.moran(x, w, INFERENCE).summary());
            assertThat(Autocorrelation.getis(scaled, w, INFERENCE).summary())
                    .isEqualTo(Autocorrelation.getis(x, w, INFERENCE).summary());
            double[][] regressor = {Vectors.of(N, i -> i)};
            assertThat(Regression.of(scaled, regressor).r2())
                    .isEqualTo(Regression.of(x, regressor).r2());
        }
    }
}
