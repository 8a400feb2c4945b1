package io.moraine.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.moraine.InputException;
import io.moraine.support.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class SpatialWeightsTest {
    /** Squares 0 1 2 in a row, 3 above 2, and 4 far away. */
    private static List<Geometry> squares() {
        return Stream.of(new int[][] {{0, 0}, {1, 0}, {2, 0}, {2, 1}, {9, 9}})
                .map(corner -> new GeometryFactory()
                        .toGeometry(new Envelope(corner[0], corner[0] + 1, corner[1], corner[1] + 1)))
                .toList();
    }

    private static double[][] raw(SpatialWeights w) {
        return IntStream.range(0, w.size())
                .mapToObj(i -> Vectors.of(w.size(), j -> w.rawWeight(i, j)))
                .toArray(double[][]::new);
    }

    @Test
    void tellsNeighboursWeightsLagsIsolatesAndComponents() {
        SpatialWeights queen = SpatialWeights.queen(squares());
        assertThat(queen.neighbours(1)).containsExactly(0, 2, 3);
        assertThat(SpatialWeights.rook(squares()).neighbours(1)).containsExactly(0, 2);
        assertThat(SpatialWeights.rook(squares()).upToOrder(2).neighbours(0)).containsExactly(1, 2);
        assertThat(queen.weights(1)).containsOnly(1.0 / 8);
        assertThat(queen.isolates()).containsExactly(4);
        assertThat(queen.components()).containsExactly(0, 0, 0, 0, 1);
        assertThat(queen.normalized(Normalization.ROW).lag(new double[] {3, 10, 6, 12, 99}))
                .containsExactly(new double[] {10, 7, 11, 8, 0}, within(1e-12));
        assertThat(queen.normalization()).isEqualTo(Normalization.TOTAL);
    }

    @Test
    void geometriesCoordinatesAndDistancesGiveTheSameWeights() {
        double[] x = {0.5, 1.5, 2.5, 2.5, 9.5};
        double[] y = {0.5, 0.5, 0.5, 1.5, 9.5};
        double[][] distances = IntStream.range(0, 5)
                .mapToObj(i -> Vectors.of(5, j -> Math.hypot(x[i] - x[j], y[i] - y[j])))
                .toArray(double[][]::new);
        for (Places places : List.of(Places.of(squares()), Places.of(x, y), Places.ofDistances(distances))) {
            assertThat(SpatialWeights.power(places, 2).rawWeight(0, 3)).isCloseTo(1 / 5.0, within(1e-15));
            assertThat(SpatialWeights.power(places.minDistance(2), 1).rawWeight(0, 1))
                    .isEqualTo(0.5);
            assertThat(SpatialWeights.exponential(places, 4).rawWeight(0, 2)).isCloseTo(Math.exp(-0.5), within(1e-15));
            assertThat(SpatialWeights.band(places, 1.5).neighbours(1)).containsExactly(0, 2, 3);
            assertThat(SpatialWeights.nearest(places, 2).neighbours(4)).containsExactly(2, 3);
            assertThat(places.longestNearestDistance()).isCloseTo(Math.hypot(7, 8), within(1e-12));
            assertThat(places.componentsWithin(1)).containsExactly(0, 0, 0, 0, 1);
        }
    }

    @Test
    void longitudeAndLatitudeAreMeasuredInKilometres() {
        Places places = Places.ofLonLat(new double[] {179.5, -179.5}, new double[] {0, 0});
        assertThat(places.distance(0, 1)).isCloseTo(6371.0088 * Math.PI / 180, within(1e-9));
        assertThat(SpatialWeights.queen(Places.ofLonLat(squares()).snap(1100)).isolates())
                .isEmpty();
    }

    @Test
    void listsLinksAndAMatrixAgreeAndAreCopied() {
        double[][] matrix = {{0, 2, 0}, {1, 0, 5}, {0, 0, 0}};
        int[][] neighbours = {{1}, {2, 0}, {}};
        SpatialWeights listed = SpatialWeights.ofNeighbours(neighbours, new double[][] {{2}, {5, 1}, {}});
        neighbours[0][0] = 2;
        listed.neighbours(0)[0] = 2;
        for (SpatialWeights w : List.of(
                listed,
                SpatialWeights.ofMatrix(matrix),
                SpatialWeights.ofLinks(3, new int[] {1, 0, 1}, new int[] {2, 1, 0}, new double[] {5, 2, 1}))) {
            assertThat(raw(w)).isDeepEqualTo(matrix);
            assertThat(w.links()).isEqualTo(3);
            assertThat(w.isSymmetric()).isFalse();
        }
    }

    @Property(tries = 30, seed = "1")
    void aSubsetInAnyOrderKeepsEachWeightIdAndPlace(@ForAll long seed, @ForAll boolean dense) {
        var random = new Random(seed);
        Places places =
                Places.of(random.doubles(12).toArray(), random.doubles(12).toArray());
        SpatialWeights all = (dense ? SpatialWeights.power(places, 1) : SpatialWeights.nearest(places, 4))
                .withIds(IntStream.range(0, 12).mapToObj(i -> "f" + i).toList(), "ID")
                .normalized(Normalization.ROW);
        int[] kept = random.ints(0, 12).distinct().limit(9 + random.nextInt(4)).toArray();
        SpatialWeights some = all.subset(kept);
        for (int i = 0; i < kept.length; i++) {
            int row = kept[i];
            assertThat(raw(some)[i]).containsExactly(Vectors.of(kept.length, j -> all.rawWeight(row, kept[j])));
            assertThat(some.neighbours(i)).isSorted();
            assertThat(Vectors.sum(some.weights(i))).isCloseTo(1, within(1e-12));
            assertThat(some.ids().get(i)).isEqualTo("f" + row);
            assertThat(some.places().orElseThrow().distance(0, i)).isEqualTo(places.distance(kept[0], row));
        }
    }

    @Test
    void badArgumentsAreNamed() {
        Places twins = Places.of(new double[] {0, 1, 1}, new double[3]);
        Map.<String, Runnable>of(
                        "Features 1 and 2 are at distance 0", () -> SpatialWeights.power(twins, 1),
                        "cannot be 3 nearest", () -> SpatialWeights.nearest(twins, 3),
                        "needs polygons or lines", () -> SpatialWeights.queen(twins),
                        "Feature 1 has no geometry",
                                () -> SpatialWeights.band(
                                        Places.of(Arrays.asList(squares().get(0), null)), 1),
                        "not longitudes and latitudes",
                                () -> Places.ofLonLat(new double[2], new double[] {0, 120})
                                        .span(),
                        "from 0 to 1 is given twice", () -> SpatialWeights.ofNeighbours(new int[][] {{1, 1}, {}}),
                        "its own neighbour", () -> SpatialWeights.ofMatrix(new double[][] {{1}}),
                        "must be square", () -> Places.ofDistances(new double[][] {{0, 1}}),
                        "got 2 values", () -> SpatialWeights.band(twins, 1).lag(new double[2]),
                        "the limit is 1", () -> SpatialWeights.band(twins.maxLinks(1), 5))
                .forEach((message, call) -> assertThatThrownBy(call::run)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aDescriptionCountsEachAddedLinkOnceAndOnlyWhileItIsThere() {
        SpatialWeights linked =
                SpatialWeights.ofNeighbours(new int[][] {{1}, {0}, {}, {}}).linked(new int[] {1, 2});
        assertThat(linked.subset(new int[] {0, 1}).description()).isEqualTo("given neighbours");
        assertThat(linked.linked(new int[] {2, 3}).description()).isEqualTo("given neighbours with 2 added links");
        assertThat(linked.binary().linked(new int[] {2, 3}).description())
                .isEqualTo("links of given neighbours with 1 added link with 1 added link");
    }
}
