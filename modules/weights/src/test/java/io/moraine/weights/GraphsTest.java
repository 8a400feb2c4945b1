package io.moraine.weights;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.support.Vectors;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The graphs against their definitions, tried on every pair or triple. */
class GraphsTest {
    private static final List<Function<Places, SpatialWeights>> KINDS = List.of(
            SpatialWeights::delaunay,
            SpatialWeights::gabriel,
            SpatialWeights::relative,
            places -> SpatialWeights.adaptiveKernel(places, Kernel.TRIANGULAR, 3));

    private static Set<List<Integer>> links(int n, BiPredicate<Integer, Integer> linked) {
        return IntStream.range(0, n * n)
                .filter(c -> c / n != c % n && linked.test(c / n, c % n))
                .mapToObj(c -> List.of(c / n, c % n))
                .collect(Collectors.toSet());
    }

    private static Set<List<Integer>> links(SpatialWeights w) {
        return links(w.size(), (i, j) -> w.rawWeight(i, j) > 0);
    }

    private static double[] minus(double[] a, double[] b) {
        return Vectors.of(3, k -> a[k] - b[k]);
    }

    /**
     * The lower hull of points lifted to a paraboloid, or the faces of the hull of unit vectors that face away from the
     * centre.
     */
    private static Set<List<Integer>> hullEdges(double[][] p, double[] inside) {
        Set<List<Integer>> edges = new HashSet<>();
        int n = p.length;
        for (int t = 0; t < n * n * n; t++) {
            int a = t % n;
            int b = t / n % n;
            int c = t / n / n;
            if (a < b && b < c) {
                double[] u = minus(p[b], p[a]);
                double[] v = minus(p[c], p[a]);
                double[] normal = Vectors.of(3, k -> u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]);
                double side = Vectors.dot(normal, minus(inside, p[a]));
                if (IntStream.range(0, n)
                        .allMatch(
                                k -> k == a || k == b || k == c || Vectors.dot(normal, minus(p[k], p[a])) * side > 0)) {
                    edges.addAll(List.of(
                            List.of(a, b), List.of(b, a), List.of(a, c), List.of(c, a), List.of(b, c), List.of(c, b)));
                }
            }
        }
        return edges;
    }

    /** A reach of 0 is the plane. On the sphere, the points lie across the antimeridian. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 30, 90})
    void randomPointsGiveTheGraphsOfTheDefinitions(double reach) {
        for (int n : new int[] {4, 5, 9, 40, 70}) {
            var random = new Random(n);
            double[] x = random.doubles(n, -2, 2)
                    .map(u -> reach == 0 ? u : Math.IEEEremainder(180 + u * reach, 360))
                    .toArray();
            double[] y = random.doubles(n, -1, 1)
                    .map(u -> reach == 0 ? u : u * reach + (90 - reach) / 2)
                    .toArray();
            Places places = reach == 0 ? Places.of(x, y) : Places.ofLonLat(x, y);
            double[][] lifted = IntStream.range(0, n)
                    .mapToObj(i -> reach == 0
                            ? new double[] {x[i], y[i], x[i] * x[i] + y[i] * y[i]}
                            : new double[] {
                                Math.cos(Math.toRadians(y[i])) * Math.cos(Math.toRadians(x[i])),
                                Math.cos(Math.toRadians(y[i])) * Math.sin(Math.toRadians(x[i])),
                                Math.sin(Math.toRadians(y[i]))
                            })
                    .toArray(double[][]::new);
            BiFunction<Integer, Integer, Double> chord =
                    (i, j) -> reach == 0 ? places.distance(i, j) : Math.sin(places.distance(i, j) / 2 / 6371.0088);
            Set<List<Integer>> gabriel = links(n, (i, j) -> IntStream.range(0, n)
                    .noneMatch(k ->
                            k != i && k != j && Math.hypot(chord.apply(i, k), chord.apply(j, k)) < chord.apply(i, j)));
            Set<List<Integer>> relative = links(n, (i, j) -> IntStream.range(0, n)
                    .noneMatch(k -> Math.max(chord.apply(i, k), chord.apply(j, k)) < chord.apply(i, j)));
            assertThat(links(SpatialWeights.delaunay(places)))
                    .isEqualTo(hullEdges(lifted, new double[] {0, 0, reach == 0 ? 1e12 : 0}));
            assertThat(links(SpatialWeights.gabriel(places))).isEqualTo(gabriel);
            assertThat(links(SpatialWeights.relative(places))).isEqualTo(relative);
            Places listed = Places.ofDistances(IntStream.range(0, n)
                    .mapToObj(i -> Vectors.of(n, j -> chord.apply(i, j)))
                    .toArray(double[][]::new));
            assertThat(links(SpatialWeights.gabriel(listed))).isEqualTo(gabriel);
            assertThat(links(SpatialWeights.relative(listed))).isEqualTo(relative);
        }
    }

    @Property(tries = 60, seed = "2")
    void aGridAtAnyAngleHasQueensAndRooksNeighbours(@ForAll long seed) {
        var random = new Random(seed);
        double angle = random.nextInt(4) == 0 ? 0 : random.nextDouble(7);
        double origin = random.nextBoolean() ? 0 : 5e5;
        int side = 2 + random.nextInt(14);
        Places grid = Places.of(
                Vectors.of(side * side, c -> origin + 10.1 * (c % side * Math.cos(angle) - c / side * Math.sin(angle))),
                Vectors.of(
                        side * side, c -> origin + 10.1 * (c % side * Math.sin(angle) + c / side * Math.cos(angle))));
        assertThat(links(SpatialWeights.delaunay(grid)))
                .isEqualTo(links(SpatialWeights.gabriel(grid)))
                .isEqualTo(links(SpatialWeights.band(grid, 15)));
        assertThat(links(SpatialWeights.relative(grid))).isEqualTo(links(SpatialWeights.band(grid, 11)));
    }

    @ParameterizedTest
    @CsvSource({"40,1", "-60,0.5", "-3,1", "51,0.001"})
    void aGraticuleHasQueensNeighbours(double south, double step) {
        Places graticule =
                Places.ofLonLat(Vectors.of(80, c -> 7 + step * (c % 10)), Vectors.of(80, c -> south + step * (c / 10)));
        assertThat(links(SpatialWeights.delaunay(graticule)))
                .isEqualTo(links(80, (i, j) -> Math.abs(i % 10 - j % 10) <= 1 && Math.abs(i / 10 - j / 10) <= 1));
    }

    @Test
    void pointsInLineFormAChain() {
        double[] along = Vectors.of(30, i -> 0.1 * i);
        for (Places line : List.of(
                Places.of(along, new double[30]),
                Places.of(along, Vectors.of(30, i -> 0.3 + 0.7 * along[i])),
                Places.ofLonLat(along, new double[30]),
                Places.ofLonLat(Vectors.of(30, i -> 33), along))) {
            KINDS.subList(0, 3).forEach(kind -> assertThat(links(kind.apply(line)))
                    .isEqualTo(links(30, (i, j) -> Math.abs(i - j) == 1)));
        }
        assertThat(SpatialWeights.delaunay(Places.ofLonLat(new double[] {1, 2}, new double[2]))
                        .links())
                .isEqualTo(2);
        assertThat(SpatialWeights.delaunay(Places.of(new double[3], new double[3]))
                        .links())
                .isEqualTo(6);
    }

    @Test
    void pointsInOnePlaceAreLinkedAndShareTheirNeighbours() {
        SpatialWeights w =
                SpatialWeights.delaunay(Places.of(new double[] {0, 1, 1, 2, 3}, new double[] {0, 1, 1, 0, 0.1}));
        assertThat(w.neighbours(1)).containsExactly(0, 2, 3, 4);
        assertThat(w.neighbours(0)).containsExactly(1, 2, 3);
        assertThat(SpatialWeights.relative(Places.ofLonLat(new double[] {0, 70, 10, 10}, new double[] {90, 90, 80, 60}))
                        .neighbours(2))
                .containsExactly(0, 1, 3);
    }

    /** Few distinct coordinates make many ties, lines and twins. */
    @Property(tries = 150, seed = "4")
    void theOrderOfTheRowsDoesNotMatter(@ForAll long seed, @ForAll boolean sphere) {
        var random = new Random(seed);
        int n = 5 + random.nextInt(60);
        double[] x = random.ints(n, 0, 8).mapToDouble(k -> 0.1 * k).toArray();
        double[] y = random.ints(n, 0, 1 + random.nextInt(8))
                .mapToDouble(k -> 30 + 0.1 * k)
                .toArray();
        Places places = sphere ? Places.ofLonLat(x, y) : Places.of(x, y);
        int[] order = random.ints(0, n).distinct().limit(n).toArray();
        for (Function<Places, SpatialWeights> kind : KINDS) {
            SpatialWeights whole = kind.apply(places);
            SpatialWeights shuffled = kind.apply(places.subset(order));
            assertThat(links(n, (i, j) -> shuffled.rawWeight(i, j) != whole.rawWeight(order[i], order[j])))
                    .isEmpty();
            assertThat(whole.isolates()).isEmpty();
        }
        assertThat(links(SpatialWeights.delaunay(places))).containsAll(links(SpatialWeights.gabriel(places)));
        assertThat(links(SpatialWeights.relative(places))).isEqualTo(links(n, (i, j) -> IntStream.range(0, n)
                .noneMatch(k ->
                        Math.max(places.distance(i, k), places.distance(j, k)) < places.distance(i, j) * (1 - 1e-7))));
    }
}
