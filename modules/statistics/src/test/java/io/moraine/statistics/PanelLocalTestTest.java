package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The local tests of a panel against plain shuffles of whole series. */
class PanelLocalTestTest {
    private static final int DRAWS = 20_000;

    /**
     * With 90 units, some have more neighbours than the heaviest that are drawn for; with 6, the periods outnumber
     * them.
     */
    @ParameterizedTest
    @CsvSource({"6,true", "25,true", "25,false", "90,false"})
    void scoresAndPValuesAreThoseOfNaiveDraws(int n, boolean binary) {
        var random = new Random(n);
        int periods = 7;
        double[][] v = RandomInputs.matrix(random, n, binary);
        Supplier<double[][]> panel = () -> Stream.generate(
                        () -> RandomInputs.scores(Vectors.of(n, i -> Math.exp(random.nextGaussian())), n - 1))
                .limit(periods)
                .toArray(double[][]::new);
        double[][] x = panel.get();
        double[][] y = panel.get();
        LocalTest test = PanelCorrelation.of(
                        x,
                        y,
                        SpaceTime.of(SpatialWeights.ofMatrix(v), Vectors.of(periods, t -> t)),
                        RandomInputs.inference(DRAWS - 1, 1, Alternative.GREATER))
                .xy()
                .localTest()
                .orElseThrow();
        assertThat(test.p()[0]).isNaN();
        for (int unit = 1; unit < 5; unit++) {
            int i = unit;
            double[] terms = Vectors.of(n, j -> IntStream.range(0, periods * periods)
                    .filter(c -> Math.abs(c / periods - c % periods) <= 1)
                    .mapToDouble(c -> x[c / periods][i] * y[c % periods][j])
                    .sum());
            List<Integer> others =
                    IntStream.range(0, n).filter(j -> j != i).boxed().collect(Collectors.toList());
            double[] draws = Vectors.of(DRAWS, m -> {
                Collections.shuffle(others, random);
                return IntStream.range(0, n - 1)
                        .mapToDouble(k -> v[i][k < i ? k : k + 1] * terms[others.get(k)])
                        .sum();
            });
            double observed = Vectors.dot(v[i], terms);
            double deviation = Math.sqrt(Vectors.scatter(draws) / DRAWS);
            assertThat(test.p()[i]).isCloseTo(RandomInputs.p(observed, draws, Alternative.GREATER), within(0.02));
            assertThat(deviation < 1e-9 ? Double.NaN : (observed - Vectors.sum(draws) / DRAWS) / deviation)
                    .isCloseTo(test.z()[i], within(0.06));
        }
    }

    @Test
    void onePeriodGivesTheScoresOfCrossCorrelation() {
        var random = new Random(1);
        double[] x = random.doubles(36).toArray();
        double[] y = random.doubles(36).toArray();
        SpatialWeights w = RandomInputs.lattice(6);
        assertThat(PanelCorrelation.of(new double[][] {x}, new double[][] {y}, SpaceTime.of(w, 1))
                        .xy()
                        .localTest()
                        .orElseThrow()
                        .z())
                .containsExactly(CrossCorrelation.of(x, y, w).xy().test().z(), within(1e-10));
    }
}
