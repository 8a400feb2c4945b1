package io.moraine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.statistics.internal.MannKendall;
import io.moraine.support.Vectors;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmergingHotSpotsTest {
    /** Gi* of Ord and Getis (1995) on an explicit matrix of all bins. */
    @Property(tries = 20, seed = "1")
    void aBinsScoreIsGiStarOnStackedNeighbours(@ForAll long seed, @ForAll Window window, @ForAll boolean gaps) {
        var random = new Random(seed);
        int n = 15;
        double[] times = {1, 2, 3, 5, 6};
        double[][] v = RandomInputs.matrix(random, n, false);
        double[][] x = Stream.generate(
                        () -> Vectors.of(n, i -> gaps && random.nextInt(10) == 0 ? Double.NaN : random.nextDouble(9)))
                .limit(5)
                .toArray(double[][]::new);
        var found = EmergingHotSpots.of(
                x, SpaceTime.of(SpatialWeights.ofMatrix(v), times).lag(2), window, RandomInputs.ANALYTIC);
        double[] all = Vectors.concatenated(
                window == Window.ALL
                        ? x
                        : Stream.of(x).map(EmergingHotSpotsTest::scores).toArray(double[][]::new));
        double[] z = scores(all);
        int[] bins = IntStream.range(0, all.length)
                .filter(bin -> !Double.isNaN(all[bin]))
                .toArray();
        for (int bin : Arrays.stream(bins).filter(b -> b % n > 0).toArray()) {
            double own = Vectors.largestMagnitude(v[bin % n]);
            double[] w = Arrays.stream(bins)
                    .mapToDouble(other -> {
                        double before = times[bin / n] - times[other / n];
                        return before < 0 || before > 2 ? 0 : other % n == bin % n ? own : v[bin % n][other % n];
                    })
                    .toArray();
            double expected = Vectors.dot(
                            w,
                            Arrays.stream(bins).mapToDouble(other -> z[other]).toArray())
                    / Math.sqrt((bins.length * Vectors.dot(w, w) - Math.pow(Vectors.sum(w), 2)) / (bins.length - 1));
            assertThat(found.scores(bin / n)[bin % n]).isCloseTo(expected, within(1e-10));
        }
        assertThat(found.pattern(0)).isEmpty();
    }

    private static double[] scores(double[] x) {
        double mean = Arrays.stream(x).filter(Double::isFinite).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(x)
                .filter(Double::isFinite)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
        return Vectors.of(x.length, i -> (x[i] - mean) / deviation);
    }

    /** R's cor.test(1:8, x, method = "kendall", exact = FALSE, continuity = TRUE). */
    @Test
    void mannKendallWithTies() {
        assertThat(MannKendall.z(new double[] {1, 3, 2, 3, Double.NaN, 5, 3, 7, 7}))
                .isCloseTo(2.439374807312, within(1e-9));
    }

    /** A digit is the level of a block of nine cells in one period, with 5 for that of the rest. */
    @ParameterizedTest
    @CsvSource({
        "NEW, 55555555555555555559",
        "CONSECUTIVE, 55555555555555599999",
        "SPORADIC, 55595559555955555559",
        "OSCILLATING, 55115555555555555599",
        "PERSISTENT, 88988898889888898888",
        "HISTORICAL, 99999999999999999995",
        "INTENSIFYING, 66666777778888899999",
        "DIMINISHING, 99999888887777766666",
        "NONE, 99999555555555555555"
    })
    void aMadeSeriesForEachPattern(String name, String levels) {
        int side = 21;
        int centre = side * side / 2;
        IntPredicate inBlock = c -> Math.abs(c % side - side / 2) <= 1 && Math.abs(c / side - side / 2) <= 1;
        for (int sign : new int[] {1, -1}) {
            var random = new Random(1);
            double[][] x = levels.chars()
                    .mapToObj(level -> Vectors.of(
                            side * side, c -> inBlock.test(c) ? sign * 1.5 * (level - '5') : random.nextGaussian()))
                    .toArray(double[][]::new);
            var found = EmergingHotSpots.of(
                    x,
                    SpaceTime.of(RandomInputs.lattice(side), Vectors.of(x.length, t -> t))
                            .lag(0));
            assertThat(found.pattern(centre))
                    .contains(
                            HotSpotPattern.valueOf(name.equals("NONE") ? name : name + (sign > 0 ? "_HOT" : "_COLD")));
        }
    }

    /** The first bin has no period before it, so Gi* itself always rises after it. */
    @Test
    void aSpotThatNeverChangesHasNoTrend() {
        var random = new Random(1);
        double[] level = Vectors.of(100, c -> random.nextGaussian() + (c < 20 ? 9 : 0));
        var found = EmergingHotSpots.of(
                Collections.nCopies(12, level).toArray(double[][]::new),
                SpaceTime.of(RandomInputs.lattice(10), Vectors.of(12, t -> t)).lag(5));
        assertThat(found.trendScores()[5]).isGreaterThan(2);
        assertThat(found.pattern(5)).contains(HotSpotPattern.PERSISTENT_HOT);
    }
}
