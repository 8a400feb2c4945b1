package io.moraine.benchmarks;

import io.moraine.formats.Layers;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Layers with the shapes that make contiguity slow, whose numbers of links are known by construction. */
final class HardLayers {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private HardLayers() {}

    /** A wall of bricks, in which no two rows share a vertex. */
    static List<Geometry> bricks(int side) {
        return IntStream.range(0, side * side)
                .mapToObj(c -> {
                    int row = c / side;
                    double x = c % side + row % 2 / 2.0;
                    return FACTORY.toGeometry(new Envelope(x, x + 1, row, row + 1));
                })
                .toList();
    }

    static long brickLinks(long side) {
        return 2 * (side * (side - 1) + (side - 1) * (2 * side - 1));
    }

    /** A grid of cells with 2,000 vertices each, bent by a smooth map so that borders wind and still match. */
    static List<Geometry> winding(int side) {
        int steps = 500;
        return IntStream.range(0, side * side)
                .<Geometry>mapToObj(c -> FACTORY.createPolygon(IntStream.rangeClosed(0, 4 * steps)
                        .mapToObj(k -> {
                            int x = c % side * steps + Math.max(0, Math.min(steps, Math.min(k, 3 * steps - k)));
                            int y = c / side * steps + Math.max(0, Math.min(steps, Math.min(k - steps, 4 * steps - k)));
                            double bent = x + 40 * Math.sin(y / 23.0);
                            return new Coordinate(bent, y + 40 * Math.sin(bent / 31.0));
                        })
                        .toArray(Coordinate[]::new)))
                .toList();
    }

    static long windingLinks(long side) {
        return 4 * (side - 1) * (2 * side - 1);
    }

    /** One polygon with a hole for each of the others. */
    static List<Geometry> hub(int side) {
        List<Geometry> cells = new ArrayList<>(IntStream.range(0, side * side)
                .mapToObj(c -> {
                    int x = 2 * (c % side) + 1;
                    int y = 2 * (c / side) + 1;
                    return FACTORY.toGeometry(new Envelope(x, x + 1, y, y + 1));
                })
                .toList());
        Polygon outer = (Polygon) FACTORY.toGeometry(new Envelope(0, 2 * side + 1, 0, 2 * side + 1));
        cells.add(FACTORY.createPolygon(
                outer.getExteriorRing(),
                cells.stream().map(cell -> ((Polygon) cell).getExteriorRing()).toArray(LinearRing[]::new)));
        return cells;
    }

    static void write(Supplier<List<Geometry>> source, Path file) throws IOException {
        if (!Files.exists(file)) {
            List<Geometry> cells = source.get();
            Layers.write(
                    new Layer(
                            new Layer.Origin("cells"),
                            cells.size(),
                            List.of(Column.of(
                                    "X", new Random(1).doubles(cells.size()).toArray())),
                            Geometries.of("the_geom", cells),
                            Crs.UNKNOWN,
                            null),
                    file);
        }
    }
}
