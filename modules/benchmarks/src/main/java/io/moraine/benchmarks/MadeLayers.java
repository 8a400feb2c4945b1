package io.moraine.benchmarks;

import io.moraine.formats.Layers;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.support.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Layers for the benchmarks, each written only if it is not there yet. */
final class MadeLayers {
    private MadeLayers() {}

    /** A random point for each hectare, with a variable X, a mass G, and a ZONE for every ten or so. */
    static void points(int n, Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        var random = new Random(n);
        double side = 100 * Math.sqrt(n);
        double[] x = random.doubles(n, 0, side).toArray();
        double[] y = random.doubles(n, 0, side).toArray();
        var factory = new GeometryFactory();
        List<Column> columns = List.of(
                Column.of("X", Vectors.of(n, i -> Math.sin(x[i] / 900) * Math.sin(y[i] / 900) + random.nextGaussian())),
                Column.of("G", Vectors.of(n, i -> Math.exp(random.nextGaussian()))),
                new Column.Computed("ZONE", Integer.class, i -> 10_000 * (int) (x[i] / 316) + (int) (y[i] / 316)));
        Layers.write(
                new Layer(
                        new Layer.Origin("points"),
                        n,
                        columns,
                        Geometries.computed(
                                "the_geom", Point.class, n, i -> factory.createPoint(new Coordinate(x[i], y[i]))),
                        Crs.UNKNOWN,
                        null),
                file);
    }

    /** How the points of a table lie. */
    enum Spread {
        UNIFORM,
        /** In 40 towns, whose widths run from 100 m to 30 km. */
        CLUSTERED,
        /** In degrees, over about Europe. */
        CONTINENT,
        GLOBE
    }

    /** A CSV file of points with a variable V. */
    static void table(int n, Spread spread, Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        var random = new Random(n);
        double[] towns = random.doubles(80, 0, 4e5).toArray();
        try (var out = Files.newBufferedWriter(file)) {
            out.write(spread.compareTo(Spread.CONTINENT) < 0 ? "x,y,V\n" : "lon,lat,V\n");
            for (int i = 0; i < n; i++) {
                int town = random.nextInt(40);
                double width = 100 * Math.pow(300, town / 39.0);
                double[] at =
                        switch (spread) {
                            case UNIFORM -> new double[] {random.nextDouble(4e5), random.nextDouble(4e5)};
                            case CLUSTERED ->
                                new double[] {
                                    random.nextGaussian(towns[2 * town], width),
                                    random.nextGaussian(towns[2 * town + 1], width)
                                };
                            case CONTINENT -> new double[] {random.nextDouble(-10, 30), random.nextDouble(35, 60)};
                            case GLOBE ->
                                new double[] {
                                    random.nextDouble(-180, 180), Math.toDegrees(Math.asin(random.nextDouble(-1, 1)))
                                };
                        };
                out.write(Math.rint(at[0] * 1e6) / 1e6 + "," + Math.rint(at[1] * 1e6) / 1e6 + ","
                        + Math.rint(random.nextGaussian() * 1e6) / 1e6 + "\n");
            }
        }
    }

    /** Square cells of 100 m with a variable X. */
    static void grid(int side, Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        var random = new Random(side);
        var factory = new GeometryFactory();
        int n = side * side;
        Geometries cells = Geometries.computed("the_geom", Polygon.class, n, i -> {
            int row = i / side;
            int column = i % side;
            return factory.toGeometry(
                    new Envelope(100.0 * column, 100.0 * (column + 1), 100.0 * row, 100.0 * (row + 1)));
        });
        Column values = Column.of("X", Vectors.of(n, i -> Math.sin(i % side / 9.0) + random.nextGaussian()));
        Layers.write(new Layer(new Layer.Origin("grid"), n, List.of(values), cells, Crs.UNKNOWN, null), file);
    }

    /** A layer with its field X carried on through the columns V2001 to V2020. */
    static void periods(Path source, Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        Layer layer = Layer.of(Layers.read(source));
        double[] x = Fields.numbers(layer, "X");
        var random = new Random(1);
        Layers.write(
                layer.with(IntStream.rangeClosed(2001, 2020)
                        .mapToObj(year -> Column.of(
                                "V" + year,
                                Vectors.of(x.length, i -> Math.rint(1e4 * (10 + x[i] + random.nextGaussian())) / 1e4)))
                        .toList()),
                file);
    }

    /** A layer with one of five words in CLASS, and CASES among PEOPLE. */
    static void counts(Path source, Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        Layer layer = Layer.of(Layers.read(source));
        double[] x = Fields.numbers(layer, "X");
        int[] people = new Random(1).ints(x.length, 100, 10_000).toArray();
        List<String> words = List.of("water", "forest", "field", "village", "town");
        Layers.write(
                layer.with(List.of(
                        new Column.Computed(
                                "CLASS",
                                String.class,
                                i -> words.get(Math.floorMod((int) Math.floor(x[i]), words.size()))),
                        new Column.Computed("PEOPLE", Integer.class, i -> people[i]),
                        new Column.Computed("CASES", Integer.class, i -> (int) (people[i] * Math.abs(x[i]) / 100)))),
                file);
    }
}
