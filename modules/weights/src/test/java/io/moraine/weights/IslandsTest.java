package io.moraine.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class IslandsTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private static Geometry box(double x, double y, double width, double height) {
        return FACTORY.toGeometry(new Envelope(x, x + width, y, y + height));
    }

    private static SpatialWeights connected(Places places) {
        return SpatialWeights.queen(places).connected(places);
    }

    @Test
    void anArchipelagoIsJoinedAcrossTheGapBetweenOutlinesNotCentroids() {
        Places places =
                Places.of(Arrays.asList(box(-50, 0, 50, 1), box(-3, 1, 1, 1), box(2, 0, 1, 1), box(3, 0, 1, 1), null));
        assertThat(connected(places).addedLinks()).containsExactly(new AddedLink(2, 0, 2));
        assertThat(connected(places).neighbours(0)).containsExactly(1, 2);
        assertThat(connected(places).isolates()).containsExactly(4);
        assertThat(connected(places).subset(new int[] {2, 0}).addedLinks()).containsExactly(new AddedLink(0, 1, 2));
    }

    /** Kruskal's method, on the distances that JTS measures. */
    @Property(tries = 20, seed = "5")
    void theLinksAreAMinimumSpanningTree(@ForAll long seed) {
        var random = new Random(seed);
        int n = 90;
        List<Geometry> blobs = IntStream.range(0, n)
                .mapToObj(i -> FACTORY.createPoint(new Coordinate(random.nextDouble(100), random.nextDouble(100)))
                        .buffer(random.nextDouble(1, 5), 1 + i % 20))
                .toList();
        double[] gaps = Vectors.of(n * n, c -> c / n < c % n ? blobs.get(c / n).distance(blobs.get(c % n)) : 1e9);
        int[] group = IntStream.range(0, n).toArray();
        List<Double> expected = new ArrayList<>();
        IntStream.range(0, n * n)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> gaps[c]))
                .forEach(c -> {
                    int a = group[c / n];
                    int b = group[c % n];
                    Arrays.setAll(group, i -> group[i] == a ? b : group[i]);
                    if (a != b && gaps[c] > 0) {
                        expected.add(gaps[c]);
                    }
                });
        SpatialWeights w = connected(Places.of(blobs));
        assertThat(w.addedLinks().stream().mapToDouble(AddedLink::gap).toArray())
                .containsExactly(expected.stream().mapToDouble(gap -> gap).toArray(), within(1e-9));
        assertThat(w.components()).containsOnly(0);
    }

    @Test
    void gapsOnTheSphereAreKilometresAndCrossTheAntimeridian() {
        List<AddedLink> added = connected(
                        Places.ofLonLat(List.of(box(178, 59, 1.5, 1), box(-179.5, 59, 1, 1), box(178, 57.3, 1, 1))))
                .addedLinks();
        assertThat(added.stream().map(link -> link.from() + link.to())).containsExactly(1, 2);
        assertThat(added.stream().mapToDouble(AddedLink::gap).toArray())
                .containsExactly(new double[] {55.597, 77.837}, within(1e-3));
    }

    @Test
    void equalGapsAreSettledByPlaceNotByOrder() {
        Places places = Places.of(List.of(box(0, 0, 1, 1), box(0, 1, 1, 1), box(3, 0.5, 1, 1)));
        assertThat(connected(places).neighbours(2)).containsExactly(0);
        assertThat(connected(places.subset(new int[] {1, 0, 2})).neighbours(2)).containsExactly(1);
    }

    @Test
    void aNamedLinkWeighsAsThoseOfItsEnds() {
        SpatialWeights w = SpatialWeights.ofMatrix(
                        new double[][] {{0, 2, 4, 0}, {2, 0, 0, 0}, {4, 0, 0, 0}, {0, 0, 0, 0}})
                .linked(new int[] {3, 0}, new int[] {0, 3}, new int[] {0, 1});
        assertThat(w.addedLinks()).containsExactly(new AddedLink(3, 0, Double.NaN));
        assertThat(List.of(w.rawWeight(3, 0), w.rawWeight(0, 3), w.rawWeight(0, 1)))
                .containsExactly(3.0, 3.0, 2.0);
    }

    @Test
    void givenDistancesServeAsGaps() {
        Places places = Places.ofDistances(new double[][] {{0, 1, 9}, {1, 0, 7}, {9, 7, 0}});
        assertThat(SpatialWeights.band(places, 2).connected(places).addedLinks())
                .containsExactly(new AddedLink(2, 1, 7));
    }

    @Test
    void theLargestPartSpeaksForAFeature() {
        Places places = Places.of(List.of(box(0, 0, 2, 2).union(box(100, 0, 1, 1)), box(4, 0, 2, 2)));
        assertThat(places.largestParts().distance(0, 1)).isCloseTo(4, within(1e-12));
    }
}
