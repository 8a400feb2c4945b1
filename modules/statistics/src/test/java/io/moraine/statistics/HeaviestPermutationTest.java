package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.statistics.support.PermutationPlan;
import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The heaviest-weights draw against shuffling everything. */
class HeaviestPermutationTest {
    private static final int DRAWS = 9999;

    private static NormalizedMatrix inverseDistance(int n, int threads) {
        return WeightsInternals.matrix(
                SpatialWeights.power(RandomInputs.points(new Random(1), n).threads(threads), 1));
    }

    private static double[] p(
            String statistic, double[] values, NormalizedMatrix w, PermutationPlan.Local method, long seed) {
        CentredValues x = CentredValues.of(values);
        double[][] lags = w.rawTimes(x.values(), Vectors.times(x.values(), x.values()));
        NeighbourSum sum =
                switch (statistic) {
                    case "geary" -> NeighbourSum.squaredDifferences(x, lags, w);
                    case "star" -> NeighbourSum.withOwn(x, lags[0], w);
                    default -> NeighbourSum.linear(x, lags[0], w);
                };
        return new LocalTest(sum, i -> 1, RandomInputs.inference(DRAWS, seed, Alternative.GREATER), method).p();
    }

    /** Within five standard errors of the difference between two sets of draws. */
    private static void assertAgree(double[] p, double[] reference) {
        for (int i = 0; i < p.length; i++) {
            double mean = (p[i] + reference[i]) / 2;
            if (!Double.isNaN(reference[i])) {
                assertThat(p[i])
                        .as("feature " + i)
                        .isCloseTo(reference[i], within(5 * Math.sqrt(2 * mean * (1 - mean) / DRAWS) + 3.0 / DRAWS));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"linear,false", "linear,true", "star,false", "star,true", "geary,false"})
    void agreesOnSkewedDataUnderDenseWeights(String statistic, boolean mostlyZero) {
        var random = new Random(2);
        double[] x = Vectors.of(300, i -> mostlyZero && random.nextInt(20) > 0 ? 0 : Math.exp(random.nextGaussian()));
        NormalizedMatrix w = inverseDistance(300, 2);
        double[] reference = p(statistic, x, w, PermutationPlan.Local.VECTOR, 1);
        double[] p = p(statistic, x, w, PermutationPlan.Local.HEAVIEST, 2);
        // The normal term smooths the body of the distribution a little. It is the tail that must be right.
        assertThat(p).containsExactly(reference, within(0.06));
        int[] tail = IntStream.range(0, 300).filter(i -> reference[i] < 0.1).toArray();
        assertThat(tail).hasSizeGreaterThan(10);
        assertAgree(Vectors.of(tail.length, k -> p[tail[k]]), Vectors.of(tail.length, k -> reference[tail[k]]));
    }

    /** On so few features, a feature often draws itself. */
    @ParameterizedTest
    @ValueSource(strings = {"linear", "star", "geary"})
    void isExactWhereNoFeatureHasMoreNeighboursThanItDraws(String statistic) {
        var random = new Random(3);
        NormalizedMatrix w = WeightsInternals.matrix(SpatialWeights.ofMatrix(RandomInputs.matrix(random, 12, false)));
        double[] x = Vectors.of(12, i -> Math.exp(2 * random.nextGaussian()));
        assertAgree(
                p(statistic, x, w, PermutationPlan.Local.HEAVIEST, 2),
                p(statistic, x, w, PermutationPlan.Local.VECTOR, 1));
    }

    @Test
    void theTableShufflesTheOwnValueOfGiStarAsAWholeShuffleDoes() {
        NormalizedMatrix w = WeightsInternals.matrix(RandomInputs.lattice(5));
        double[] x = new Random(4).doubles(25).map(u -> 1 / u).toArray();
        assertAgree(p("star", x, w, PermutationPlan.Local.TABLE, 2), p("star", x, w, PermutationPlan.Local.VECTOR, 1));
    }

    @Test
    void doesNotDependOnTheThreadCount() {
        double[] x = new Random(5).doubles(200).toArray();
        assertThat(p("geary", x, inverseDistance(200, 3), PermutationPlan.Local.HEAVIEST, 1))
                .isEqualTo(p("geary", x, inverseDistance(200, 1), PermutationPlan.Local.HEAVIEST, 1));
    }
}
