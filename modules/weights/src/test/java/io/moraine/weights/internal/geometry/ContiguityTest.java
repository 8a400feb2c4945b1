package io.moraine.weights.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.moraine.support.Workers;
import io.moraine.weights.internal.LinkBudget;
import io.moraine.weights.internal.Neighbourhoods;
import io.moraine.weights.internal.SparseWeights;
import io.moraine.weights.support.Centroids;
import io.moraine.weights.support.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.WKTReader;

class ContiguityTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private static SparseWeights find(List<Geometry> layer, boolean rook, boolean geographic, double snap) {
        return new Contiguity(rook, geographic, snap).find(Shapes.of(layer), new LinkBudget(1_000_000), Workers.all());
    }

    private static List<Geometry> read(String... wkt) throws Exception {
        List<Geometry> layer = new ArrayList<>();
        for (String text : wkt) {
            layer.add(new WKTReader().read(text));
        }
        return layer;
    }

    private static Geometry box(double x0, double y0, double x1, double y1) {
        return FACTORY.toGeometry(new Envelope(x0, x1, y0, y1));
    }

    /** Cuts a rectangle at random, which makes T-junctions and corner touches. */
    private static void tile(Random random, int x0, int y0, int x1, int y1, List<Geometry> layer) {
        if (x1 - x0 > 6 + random.nextInt(8)) {
            int cut = x0 + 2 + 2 * random.nextInt((x1 - x0 - 2) / 2);
            tile(random, x0, y0, cut, y1, layer);
            tile(random, cut, y0, x1, y1, layer);
        } else if (y1 - y0 > 6 + random.nextInt(8)) {
            int cut = y0 + 2 + 2 * random.nextInt((y1 - y0 - 2) / 2);
            tile(random, x0, y0, x1, cut, layer);
            tile(random, x0, cut, x1, y1, layer);
        } else if (x1 - x0 > 2 && y1 - y0 > 2 && random.nextBoolean()) {
            Geometry hole = box(x0 + 1, y0 + 1, x1 - 1, y1 - 1);
            layer.add(box(x0, y0, x1, y1).difference(hole));
            layer.add(random.nextBoolean() ? hole : box(x0 + 1.5, y0 + 1.5, x1 - 1.5, y1 - 1.5));
        } else if (random.nextInt(8) > 0) {
            layer.add(Densifier.densify(box(x0, y0, x1, y1), random.nextBoolean() ? 0.125 : 100));
        }
    }

    private static List<Geometry> tiling(Random random) {
        List<Geometry> layer = new ArrayList<>();
        tile(random, 0, 0, 32, 32, layer);
        for (int extra = 0; extra < 12; extra++) {
            int x = random.nextInt(32);
            int y = random.nextInt(32);
            int r = 1 + random.nextInt(3);
            Geometry diamond = FACTORY.createPolygon(new Coordinate[] {
                new Coordinate(x - r, y),
                new Coordinate(x, y + r),
                new Coordinate(x + r, y),
                new Coordinate(x, y - r),
                new Coordinate(x - r, y)
            });
            layer.add(random.nextBoolean() ? diamond : diamond.union(box(y, x, y + 1, x + 1)));
        }
        return layer;
    }

    @Property(tries = 60, seed = "1")
    void equalsRelateOnRandomTilingsHoweverTheyAreTurned(@ForAll long seed) {
        var random = new Random(seed);
        List<Geometry> layer = tiling(random);
        // Turning and moving far from the origin leaves T-junctions that meet only to within rounding.
        var turn = AffineTransformation.rotationInstance(random.nextDouble()).translate(5e5, 4e6);
        for (List<Geometry> drawn :
                List.of(layer, layer.stream().map(turn::transform).toList())) {
            SparseWeights queen = find(drawn, false, false, 0);
            SparseWeights rook = find(drawn, true, false, 0);
            for (int i = 0; i < layer.size(); i++) {
                for (int j = 0; j < i; j++) {
                    IntersectionMatrix relation = layer.get(i).relate(layer.get(j));
                    assertThat(queen.weight(i, j) > 0).as("queen %s %s", i, j).isEqualTo(relation.isIntersects());
                    assertThat(rook.weight(i, j) > 0)
                            .as("rook %s %s", i, j)
                            .isEqualTo(relation.get(0, 0) == 2 || relation.get(1, 1) == 1);
                }
            }
        }
    }

    @Property(tries = 20, seed = "2")
    void centroidsEqualThoseOfJts(@ForAll long seed) {
        List<Geometry> layer = tiling(new Random(seed));
        layer.add(layer.get(0).getBoundary());
        layer.add(FACTORY.createMultiPointFromCoords(layer.get(layer.size() - 2).getCoordinates()));
        Centroids centroids = Centroids.of(Shapes.of(layer), false, Workers.all());
        for (int i = 0; i < layer.size(); i++) {
            assertThat(layer.get(i)
                            .getCentroid()
                            .getCoordinate()
                            .distance(new Coordinate(centroids.x()[i], centroids.y()[i])))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void snapClosesGapsButMakesNoRookOfACorner() {
        List<Geometry> grid = List.of(box(0, 0, 1, 1), box(1.01, 0, 2, 1), box(0, 1.01, 1, 2), box(1.01, 1.01, 2, 2));
        assertThat(find(grid, false, false, 0).links()).isZero();
        assertThat(find(grid, false, false, 0.009).links()).isZero();
        assertThat(find(grid, false, false, 0.02).links()).isEqualTo(12);
        assertThat(find(grid, true, false, 0.02).links()).isEqualTo(8);
    }

    @Test
    void snapInDegreesAllowsForConvergingMeridians() {
        List<Geometry> layer = List.of(box(0, 59.9, 1, 60.1), box(1.018, 59.9, 2, 60.1));
        assertThat(find(layer, true, true, 0.01).links()).isEqualTo(2);
        assertThat(find(layer, true, true, 0.008).links()).isZero();
    }

    @Test
    void aSelfIntersectingPolygonStillHasNeighbours() throws Exception {
        List<Geometry> layer = read("POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))", "POLYGON((2 0, 3 0, 3 2, 2 2, 2 0))");
        assertThat(find(layer, true, false, 0).links()).isEqualTo(2);
    }

    @Test
    void featuresMeetAcrossTheAntimeridian() throws Exception {
        List<Geometry> layer = read(
                "POLYGON((170 0, 180 0, 180 5, 170 5, 170 0))",
                "POLYGON((-180 0, -170 0, -170 5, -180 5, -180 0))",
                "POLYGON((176 5, -178 5, -178 9, 176 9, 176 5))",
                "POLYGON((0 5, 1 5, 1 9, 0 9, 0 5))",
                "MULTIPOLYGON(((178 20, 180 20, 180 22, 178 22, 178 20)), ((-180 20, -176 20, -176 22, -180 22, -180 20)))");
        SparseWeights rook = find(layer, true, true, 0);
        assertThat(IntStream.range(0, 5).map(rook::neighbourCount)).containsExactly(2, 2, 2, 0, 0);
        assertThat(Centroids.of(Shapes.of(layer), true, Workers.all()).x())
                .containsExactly(new double[] {175, -175, 179, 0.5, -179}, within(1e-9));
    }

    @Test
    void higherOrdersIncludeLowerOnes() {
        List<Geometry> row =
                IntStream.range(0, 6).mapToObj(i -> box(i, 0, i + 1, 1)).toList();
        SparseWeights second =
                Neighbourhoods.upToOrder(find(row, true, false, 0), 2, new LinkBudget(100), Workers.all());
        assertThat(IntStream.range(0, 6).map(second::neighbourCount)).containsExactly(2, 3, 4, 4, 3, 2);
    }
}
