package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Against counts made from an explicit matrix. */
class TransitionsTest {
    private static final int N = 30;
    private static final int T = 7;

    private static double[] present(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(present(values)).average().orElse(Double.NaN);
    }

    private static double[] neighbourMeans(double[][] v, double[] x) {
        return Vectors.of(
                N,
                i -> 0 * x[i]
                        + Vectors.sum(present(Vectors.times(v[i], x)))
                                / Vectors.sum(present(Vectors.of(N, j -> v[i][j] + 0 * x[j]))));
    }

    private static int quartile(double[][] all, double value) {
        double[] sorted =
                Arrays.stream(present(Vectors.concatenated(all))).sorted().toArray();
        return (int) IntStream.of(1, 2, 3)
                .filter(q -> value > sorted[(sorted.length - 1) * q / 4] + 1e-12)
                .count();
    }

    @Property(tries = 20, seed = "1")
    void movesTypesPathsAndMarkovTables(@ForAll long seed, @ForAll boolean gaps) {
        var random = new Random(seed);
        double[][] v = RandomInputs.matrix(random, N, false);
        double[][] x = Stream.generate(() -> Vectors.of(
                        N, i -> gaps && random.nextInt(25) == 0 ? Double.NaN : Math.exp(random.nextGaussian())))
                .limit(T)
                .toArray(double[][]::new);
        Transitions found =
                Transitions.of(x, SpatialWeights.ofMatrix(v).normalized(Normalization.ROW), 4, RandomInputs.ANALYTIC);
        double[][] relative = Stream.of(x)
                .map(period -> Vectors.scaled(period, 1 / mean(period)))
                .toArray(double[][]::new);
        double[][] around =
                Stream.of(relative).map(period -> neighbourMeans(v, period)).toArray(double[][]::new);
        BiFunction<Integer, Integer, String> quadrant =
                (t, i) -> (relative[t][i] > 1 ? "HIGH_" : "LOW_") + (around[t][i] > 1 ? "HIGH" : "LOW");
        Map<String, Long> moves = new HashMap<>();
        long[][][] markov = new long[4][4][4];
        double[] sameWay = new double[3];
        for (int c = N; c < N * T; c++) {
            int t = c / N;
            int i = c % N;
            if (Double.isFinite(around[t - 1][i] + around[t][i])) {
                moves.merge(quadrant.apply(t - 1, i) + quadrant.apply(t, i), 1L, Long::sum);
                boolean own = relative[t - 1][i] > 1 != relative[t][i] > 1;
                boolean lag = around[t - 1][i] > 1 != around[t][i] > 1;
                sameWay[own != lag ? 1 : !own || relative[t][i] > 1 == around[t][i] > 1 ? 0 : 2]++;
            }
            if (Double.isFinite(around[t - 1][i] + x[t][i])) {
                markov[quartile(around, around[t - 1][i])][quartile(relative, relative[t - 1][i])][
                        quartile(relative, relative[t][i])]++;
            }
        }
        double trace = 0;
        for (Quadrant from : Quadrant.values()) {
            Stream.of(Quadrant.values())
                    .forEach(to -> assertThat(found.count(from, to)).isEqualTo(moves.getOrDefault("" + from + to, 0L)));
            trace += (double) moves.getOrDefault("" + from + from, 0L)
                    / Stream.of(Quadrant.values())
                            .mapToLong(to -> moves.getOrDefault("" + from + to, 0L))
                            .sum();
        }
        assertThat(new double[] {
                    found.summary().cohesion(),
                    found.summary().flux(),
                    found.summary().mobility()
                })
                .containsExactly(
                        new double[] {
                            sameWay[0] / Vectors.sum(sameWay), sameWay[1] / Vectors.sum(sameWay), 1 - trace / 4
                        },
                        within(1e-12));
        IntStream.range(0, 64).forEach(c -> assertThat(found.markov().count(c / 16, c / 4 % 4, c % 4))
                .isEqualTo(markov[c / 16][c / 4 % 4][c % 4]));
        assertThat(found.move(0)).isEmpty();
    }

    /** Two pairs. The scores are ±1, so each step is 0, 2 or 2√2 long. */
    @Test
    void pathsByHand() {
        SpatialWeights pairs =
                SpatialWeights.ofNeighbours(new int[][] {{1}, {0}, {3}, {2}}).normalized(Normalization.ROW);
        Transitions found = Transitions.of(new double[][] {{5, 5, 1, 1}, {5, 1, 5, 1}, {1, 1, 5, 5}}, pairs);
        assertThat(found.tortuosities()).containsOnly(new double[] {Math.sqrt(2)}, within(1e-12));
        assertThat(found.pathLengths()).containsOnly(new double[] {1}, within(1e-12));
        assertThat(found.move(0)).contains(Move.TOGETHER);
        assertThat(Stream.of(Quadrant.values()).map(Quadrant.HIGH_LOW::to))
                .containsExactly(Move.NEIGHBOURS_ALONE, Move.OPPOSED, Move.FEATURE_ALONE, Move.NONE);
    }

    @Test
    void theMarkovTestFindsSeriesThatFollowTheirNeighbours() {
        SpatialWeights w = RandomInputs.lattice(8);
        var random = new Random(1);
        double[][] x = Stream.iterate(Vectors.of(64, i -> random.nextGaussian()), before -> {
                    double[] lag = w.lag(before);
                    return Vectors.of(64, i -> 0.9 * lag[i] + random.nextGaussian());
                })
                .limit(20)
                .toArray(double[][]::new);
        SpatialMarkov markov = Transitions.of(x, w).markov();
        assertThat(markov.test().p()).isEqualTo(0.001);
        // The likelihood ratio is twice the information that the neighbours' class adds to the feature's own.
        ToDoubleFunction<Function<Integer, Object>> entropy = key -> IntStream.range(0, 64)
                .boxed()
                .collect(
                        Collectors.groupingBy(key, Collectors.summingLong(c -> markov.count(c / 16, c / 4 % 4, c % 4))))
                .values()
                .stream()
                .mapToDouble(m -> m == 0 ? 0 : m * Math.log(m))
                .sum();
        assertThat(markov.likelihoodRatio())
                .isCloseTo(
                        2
                                * (entropy.applyAsDouble(c -> c)
                                        - entropy.applyAsDouble(c -> c / 4)
                                        - entropy.applyAsDouble(c -> c % 16)
                                        + entropy.applyAsDouble(c -> c / 4 % 4)),
                        within(1e-8));
    }
}
