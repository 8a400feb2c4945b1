package io.moraine.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.moraine.support.Vectors;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.NormalizedMatrix;
import io.moraine.weights.support.access.WeightsInternals;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Products of distance decay among many points, against sums over every pair with formulas of its own. */
class FarFieldTest {
    private static final int N = 10_500;
    private static final double TOLERANCE = 1e-7;

    enum Layout {
        UNIFORM(false, (i, random) -> new double[] {3e5 + random.nextDouble(1e5), 5e6 + random.nextDouble(1e5)}),
        CLUSTERED(false, (i, random) -> new double[] {
            i % 7 * 1e4 + Math.pow(5, i % 7) * random.nextGaussian(),
            i % 7 % 3 * 1e4 + Math.pow(5, i % 7) * random.nextGaussian()
        }),
        LINES(false, (i, random) -> {
            double t = random.nextDouble(1e5);
            return new double[] {i % 3 == 0 ? 2e4 : t, i % 3 == 1 ? 5e4 : 0.7 * t};
        }),
        STRAYS(false, (i, random) ->
                new double[] {i < 12 ? Math.pow(3, i) * 1e3 : random.nextDouble(1e3), random.nextDouble(1e3)}),
        COINCIDENT(
                false,
                (i, random) -> i % 2 == 0
                        ? new double[] {i % 10 * 500, 0}
                        : new double[] {random.nextInt(60) * 100, random.nextInt(60) * 100}),
        GLOBE(true, (i, random) ->
                new double[] {random.nextDouble(-180, 180), Math.toDegrees(Math.asin(random.nextDouble(-1, 1)))}),
        POLES(
                true, (i, random) -> new double[] {
                    random.nextDouble(-180, 180), (i % 2 * 2 - 1) * (90 - (i < 2 ? 0 : random.nextDouble(3)))
                }),
        ANTIMERIDIAN(
                true, (i, random) -> new double[] {
                    (i % 2 * 2 - 1) * (180 - (i < 2 ? 0 : random.nextDouble(2))), random.nextDouble(-20, -15)
                });

        final boolean sphere;
        final double[] x = new double[N];
        final double[] y = new double[N];

        Layout(boolean sphere, BiFunction<Integer, Random, double[]> point) {
            this.sphere = sphere;
            var random = new Random(7);
            for (int i = 0; i < N; i++) {
                double[] both = point.apply(i, random);
                x[i] = both[0];
                y[i] = both[1];
            }
        }

        Places places() {
            return sphere ? Places.ofLonLat(x, y) : Places.of(x, y);
        }

        double distance(int i, int j) {
            if (!sphere) {
                return Math.hypot(x[i] - x[j], y[i] - y[j]);
            }
            double haversine = Math.pow(Math.sin(Math.toRadians(y[i] - y[j]) / 2), 2)
                    + Math.cos(Math.toRadians(y[i]))
                            * Math.cos(Math.toRadians(y[j]))
                            * Math.pow(Math.sin(Math.toRadians(x[i] - x[j]) / 2), 2);
            return 2 * 6371.0088 * Math.asin(Math.sqrt(Math.min(1, haversine)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void productsAgreeWithTheDirectSums(Layout layout) {
        int[] rows = IntStream.range(0, N).filter(i -> i < 14 || i % 211 == 0).toArray();
        double[][] distances = IntStream.of(rows)
                .mapToObj(i -> Vectors.of(N, j -> layout.distance(i, j)))
                .toArray(double[][]::new);
        double usual = Vectors.median(distances[20]);
        double floor = layout == Layout.COINCIDENT ? 50 : 0;
        Places places = layout.places().minDistance(floor);
        for (double exponent : List.of(0.5, 1.0, 2.0, 12.0)) {
            check(
                    SpatialWeights.power(places, exponent),
                    d -> Math.pow(Math.max(d, floor), -exponent),
                    rows,
                    distances,
                    layout);
        }
        for (double scale : List.of(usual, usual / 100)) {
            check(
                    SpatialWeights.exponential(layout.places(), scale),
                    d -> Math.exp(-d / scale),
                    rows,
                    distances,
                    layout);
        }
        check(
                SpatialWeights.power(places.minDistance(usual / 2), 1),
                d -> 1 / Math.max(d, usual / 2),
                rows,
                distances,
                layout);
    }

    private static void check(
            SpatialWeights weights, DoubleUnaryOperator kernel, int[] rows, double[][] distances, Layout layout) {
        NormalizedMatrix w = WeightsInternals.matrix(weights);
        assertThat(w.raw().isInterpolated()).isTrue();
        var random = new Random(1);
        double[] skewed = Vectors.standardize(Vectors.of(N, i -> Math.exp(2 * random.nextGaussian())), N);
        double[] smooth = Vectors.standardize(layout.y, N);
        // The second lag then comes with the row sums, and the first by itself.
        w.raw().foresee(Vectors.of(N, i -> 5 - 3 * smooth[i]));
        w.rawRows();
        double[][] lags = w.rawTimes(skewed, smooth);
        for (int r = 0; r < rows.length; r++) {
            int i = rows[r];
            double[] own = distances[r];
            double[] row = Vectors.of(N, j -> j == i ? 0 : kernel.applyAsDouble(own[j]));
            double squares = Vectors.dot(row, row);
            if (squares >= Double.MIN_NORMAL) {
                String where = weights.description() + ", row " + i;
                double sum = Vectors.sum(row);
                assertThat(lags[0][i])
                        .as(where)
                        .isCloseTo(Vectors.dot(row, skewed), within(TOLERANCE * Math.sqrt(squares)));
                assertThat(lags[1][i]).as(where).isCloseTo(Vectors.dot(row, smooth), within(TOLERANCE * sum));
                assertThat(w.rawRows().sums()[i]).as(where).isCloseTo(sum, within(TOLERANCE * sum));
                assertThat(w.rawRows().squares()[i]).as(where).isCloseTo(squares, within(TOLERANCE * squares));
            }
            assertThat(w.isIsolate(i)).isEqualTo(squares < Double.MIN_NORMAL);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CLUSTERED", "STRAYS", "COINCIDENT"})
    void theMeanDistanceIsThatOfAllPairs(Layout layout) {
        double sum = 0;
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < i; j++) {
                sum += Math.sqrt(Math.pow(layout.x[i] - layout.x[j], 2) + Math.pow(layout.y[i] - layout.y[j], 2));
            }
        }
        assertThat(layout.places().meanDistance()).isCloseTo(2 * sum / N / N, withinPercentage(1e-6));
    }

    @Test
    void onTheEquatorTheMeanDistanceIsAQuarterOfTheWayRound() {
        assertThat(Places.ofLonLat(Vectors.of(N, i -> 360.0 * i / N - 180), new double[N])
                        .meanDistance())
                .isCloseTo(Math.PI / 2 * 6371.0088, withinPercentage(1e-6));
    }

    /** Over three quarters of the equator, N − k pairs are k steps apart one way round. */
    @Test
    void theMeanDistanceTakesTheShorterWayRound() {
        double step = 270.0 / N;
        double degrees = Vectors.sum(N, k -> 2.0 * (N - k) * Math.min(k * step, 360 - k * step)) / N / N;

        assertThat(Places.ofLonLat(Vectors.of(N, i -> i * step - 100), new double[N])
                        .meanDistance())
                .isCloseTo(Math.toRadians(degrees) * 6371.0088, withinPercentage(1e-6));
    }

    @Test
    void shortArcsAreAsExactAsLongOnes() {
        for (double chord = 1e-9; chord < 2; chord *= 1.01) {
            assertThat(Distances.arc(chord * chord))
                    .isCloseTo(2 * 6371.0088 * Math.asin(chord / 2), withinPercentage(1e-13));
        }
    }

    @Test
    void theThreadsDoNotChangeABit() {
        List<double[]> lags = Stream.of(1, 2, 5)
                .map(threads -> WeightsInternals.matrix(
                                SpatialWeights.power(Layout.GLOBE.places().threads(threads), 1.5))
                        .times(Layout.GLOBE.x)[0])
                .toList();
        assertThat(lags.get(0)).isEqualTo(lags.get(1)).isEqualTo(lags.get(2));
    }

    @Test
    void smallLayersKeepTheDirectSums() {
        Places few = Layout.UNIFORM.places().subset(IntStream.range(0, 10_000).toArray());
        assertThat(WeightsInternals.matrix(SpatialWeights.power(few, 1)).raw().isInterpolated())
                .isFalse();
    }
}
