package io.moraine.weights.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.moraine.InputException;
import io.moraine.support.Workers;
import io.moraine.weights.internal.algebra.ComputedWeights;
import io.moraine.weights.internal.algebra.Decay;
import io.moraine.weights.support.Distances;
import io.moraine.weights.support.RawMatrix;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DistanceWeightsTest {
    private static final LinkBudget BUDGET = new LinkBudget(1_000_000);

    private static double haversine(double lon1, double lat1, double lon2, double lat2) {
        double h = Math.pow(Math.sin(Math.toRadians(lat2 - lat1) / 2), 2)
                + Math.cos(Math.toRadians(lat1))
                        * Math.cos(Math.toRadians(lat2))
                        * Math.pow(Math.sin(Math.toRadians(lon2 - lon1) / 2), 2);
        return 2 * 6371.0088 * Math.asin(Math.sqrt(h));
    }

    @Property(tries = 10, seed = "3")
    void searchesAndProductsEqualBruteForce(@ForAll long seed, @ForAll boolean sphere) {
        var random = new Random(seed);
        int n = 600;
        double[] x = random.doubles(n, -180, 180).toArray();
        double[] y = random.doubles(n, -90, 90).toArray();
        Distances distances = sphere ? PointDistances.greatCircle(x, y) : PointDistances.planar(x, y);
        double radius = sphere ? 1500 : 15;
        double exponent = 1 + random.nextInt(3) / 2.0;
        SparseWeights band = Neighbourhoods.band(distances, radius, BUDGET, Workers.all());
        SparseWeights knn = Neighbourhoods.nearest(distances, 5, BUDGET, Workers.all());
        double[] vector = random.doubles(n).toArray();
        double[] product = ComputedWeights.of(distances, new Decay.Power(exponent, 0))
                .multiply(new double[][] {vector}, Workers.all())[0];
        for (int row = 0; row < n; row += 7) {
            int i = row;
            double[] d = IntStream.range(0, n)
                    .mapToDouble(j -> sphere ? haversine(x[i], y[i], x[j], y[j]) : Math.hypot(x[i] - x[j], y[i] - y[j]))
                    .toArray();
            List<Integer> others = IntStream.range(0, n)
                    .filter(j -> j != i)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> d[j]))
                    .toList();
            assertThat(neighbours(band, i))
                    .containsExactlyInAnyOrderElementsOf(
                            others.stream().filter(j -> d[j] <= radius).toList());
            assertThat(neighbours(knn, i)).containsExactlyInAnyOrderElementsOf(others.subList(0, 5));
            assertThat(product[i])
                    .isCloseTo(
                            others.stream()
                                    .mapToDouble(j -> vector[j] / Math.pow(d[j], exponent))
                                    .sum(),
                            withinPercentage(1e-9));
        }
    }

    private static List<Integer> neighbours(RawMatrix weights, int i) {
        return IntStream.range(0, weights.neighbourCount(i))
                .mapToObj(k -> weights.neighbour(i, k))
                .toList();
    }

    private static Distances lattice(IntUnaryOperator cell) {
        return PointDistances.planar(
                IntStream.range(0, 100).map(cell).mapToDouble(c -> c % 10).toArray(),
                IntStream.range(0, 100)
                        .map(cell)
                        .map(c -> c / 10)
                        .asDoubleStream()
                        .toArray());
    }

    @Test
    void nearestNeighbourTiesDoNotDependOnRowOrder() {
        SparseWeights forward = Neighbourhoods.nearest(lattice(i -> i), 3, BUDGET, Workers.all());
        SparseWeights backward = Neighbourhoods.nearest(lattice(i -> 99 - i), 3, BUDGET, Workers.all());
        for (int i = 0; i < 100; i++) {
            assertThat(neighbours(backward, 99 - i).stream().map(j -> 99 - j))
                    .containsExactlyInAnyOrderElementsOf(neighbours(forward, i));
        }
    }

    @Test
    void tooWideABandIsRefused() {
        assertThatThrownBy(() -> Neighbourhoods.band(lattice(i -> i), 50, new LinkBudget(5000), Workers.all()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("9,900 links");
    }
}
