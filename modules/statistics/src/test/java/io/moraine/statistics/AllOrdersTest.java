package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Moments and p-values against every order of seven features, under one-way weights with an isolate. */
class AllOrdersTest {
    private static final int N = 7;
    private static final List<int[]> ORDERS = orders(new int[0]).toList();
    private static final Inference MANY = RandomInputs.inference(20_000, 1, Alternative.GREATER);

    private static Stream<int[]> orders(int[] start) {
        return start.length == N
                ? Stream.of(start)
                : IntStream.range(0, N)
                        .filter(i -> Arrays.stream(start).noneMatch(j -> j == i))
                        .boxed()
                        .flatMap(i -> orders(IntStream.concat(Arrays.stream(start), IntStream.of(i))
                                .toArray()));
    }

    private static double[] all(ToDoubleFunction<int[]> statistic) {
        return ORDERS.stream().mapToDouble(statistic).toArray();
    }

    /** The first order changes nothing. */
    private static double tail(double[] all) {
        return Arrays.stream(all).filter(value -> value >= all[0] - 1e-11).count() / (double) all.length;
    }

    private static double localTail(int i, ToDoubleFunction<int[]> statistic) {
        return tail(ORDERS.stream()
                .filter(order -> order[i] == i)
                .mapToDouble(statistic)
                .toArray());
    }

    private static void assertTest(GlobalTest test, double[] all, int sign) {
        assertThat(new double[] {test.observed(), test.expected(), test.variance()})
                .containsExactly(
                        new double[] {all[0], Vectors.sum(all) / all.length, Vectors.scatter(all) / all.length},
                        within(1e-10));
        assertThat(test.pPermutation()).isCloseTo(tail(Vectors.scaled(all, sign)), within(0.015));
    }

    private static double sum(IntToDoubleFunction term) {
        return Vectors.sum(Vectors.of(N, term));
    }

    private static SpatialWeights weights(Random random, Normalization normalization) {
        return SpatialWeights.ofMatrix(RandomInputs.matrix(random, N, false)).normalized(normalization);
    }

    @Property(tries = 6, seed = "1")
    void lee(@ForAll long seed, @ForAll Normalization normalization) {
        var random = new Random(seed);
        SpatialWeights w = weights(random, normalization);
        double[] x = RandomInputs.scores(random.doubles(N).toArray(), N);
        double[] y = RandomInputs.scores(random.doubles(N).toArray(), N);
        ToDoubleBiFunction<Integer, int[]> local =
                (i, o) -> sum(j -> w.weight(i, j) * x[o[j]]) * sum(j -> w.weight(i, j) * y[o[j]]);
        double total = sum(i -> Math.pow(sum(j -> w.weight(i, j)), 2));
        Lee lee = Lee.of(x, y, w, MANY);
        assertTest(lee.robustTest().pairs().orElseThrow(), all(o -> sum(i -> local.applyAsDouble(i, o)) / total), 1);
        IntStream.range(1, N).forEach(i -> assertThat(lee.localTest().p()[i])
                .isCloseTo(lee.indices()[i] > 0 ? localTail(i, o -> local.applyAsDouble(i, o)) : 1, within(0.015)));
    }

    @Property(tries = 6, seed = "2")
    void jointGeary(@ForAll long seed, @ForAll Normalization normalization) {
        var random = new Random(seed);
        SpatialWeights w = weights(random, normalization);
        double[][] z = Stream.generate(
                        () -> RandomInputs.scores(random.doubles(N).toArray(), N - 1))
                .limit(3)
                .toArray(double[][]::new);
        ToDoubleBiFunction<Integer, int[]> local = (i, o) -> sum(j -> w.weight(i, j)
                * Arrays.stream(z)
                        .mapToDouble(v -> Math.pow(v[o[i]] - v[o[j]], 2))
                        .sum()
                / 3);
        double s0 = sum(i -> sum(j -> w.weight(i, j)));
        JointGeary geary = Autocorrelation.jointGeary(z, w, MANY);
        assertTest(geary.test(), all(o -> sum(i -> local.applyAsDouble(i, o)) / (2 * s0)), -1);
        IntStream.range(1, N).forEach(i -> assertThat(geary.localTest().p()[i])
                .isCloseTo(localTail(i, o -> -local.applyAsDouble(i, o)), within(0.015)));
    }

    @Property(tries = 6, seed = "3")
    void joins(@ForAll long seed, @ForAll boolean stored) {
        var random = new Random(seed);
        SpatialWeights w =
                stored ? weights(random, Normalization.TOTAL) : SpatialWeights.power(RandomInputs.points(random, N), 1);
        int[] c = {0, 1, 0, 2, 1, 0, 2};
        JoinCounts joins = JoinCounts.of(c, w, MANY);
        Function<BiPredicate<Integer, Integer>, double[]> count =
                pair -> all(o -> sum(i -> sum(j -> pair.test(c[o[i]], c[o[j]]) ? w.rawWeight(i, j) / 2 : 0)));
        assertTest(joins.likeJoins(), count.apply(Integer::equals), 1);
        assertTest(joins.joins(0, 0), count.apply((a, b) -> a + b == 0), 1);
        assertTest(joins.joins(2, 1), count.apply((a, b) -> a * b == 2), 1);
        IntStream.range(1, N).forEach(i -> assertThat(joins.local().test().p()[i])
                .isCloseTo(localTail(i, o -> sum(j -> w.weight(i, j) > 0 && c[o[j]] == c[i] ? 1 : 0)), within(1e-12)));
        assertThat(joins.local(0).test().p()[1]).isNaN();
    }

    /** Past 64 neighbours, two correlated normal terms stand for the lightest. */
    @Test
    void localLeeUnderDenseWeightsIsCloseToAFullShuffle() {
        var random = new Random(4);
        int n = 200;
        SpatialWeights w = SpatialWeights.power(RandomInputs.points(random, n), 0.5);
        double[] x = RandomInputs.scores(Vectors.of(n, i -> Math.exp(random.nextGaussian() / 2)), n);
        double[] y = RandomInputs.scores(Vectors.of(n, i -> x[i] + random.nextGaussian()), n);
        Lee lee = Lee.of(x, y, w, MANY.globalPermutations(false));
        IntStream.range(0, n).filter(i -> lee.indices()[i] > 0).limit(8).forEach(i -> {
            double[] weights = w.weights(i);
            List<Integer> others =
                    new ArrayList<>(Arrays.stream(w.neighbours(i)).boxed().toList());
            double[] draws = Vectors.of(5000, m -> {
                double product = Vectors.dot(weights, Vectors.of(n - 1, k -> x[others.get(k)]))
                        * Vectors.dot(weights, Vectors.of(n - 1, k -> y[others.get(k)]));
                Collections.shuffle(others, random);
                return product / lee.indices()[i];
            });
            assertThat(lee.localTest().p()[i]).isCloseTo(tail(draws), within(0.03));
        });
    }
}
