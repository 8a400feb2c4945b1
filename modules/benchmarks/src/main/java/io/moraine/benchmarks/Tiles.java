package io.moraine.benchmarks;

import io.moraine.analysis.Moraine;
import io.moraine.formats.Layers;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.function.RenderingTransformation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws the tiles of a web map through the plugin, making the calls that GeoTools' renderer makes, and prints the
 * seconds as JSON. It fails unless each tile has the pixels of the same tile from a precomputed layer.
 */
public final class Tiles {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
    private static final int PIXELS = 256;
    private static final int ACROSS = 8;
    private static final int BURST = 32;
    private static final int RUNS = 5;

    private final SimpleFeatureSource plain;
    private final SimpleFeatureSource precomputed;
    private final Envelope bounds;

    /** A new one for each cold run, so that no cache can answer it. The classes do not depend on it. */
    private int fresh;

    private Tiles(Path file) throws IOException {
        SimpleFeatureCollection layer = Layers.read(file);
        String name = layer.getSchema().getTypeName();
        bounds = layer.getBounds();
        plain = new IndexedStore(layer, Path.of("out.plain")).getFeatureSource(name);
        precomputed =
                new IndexedStore(Moraine.moran(layer, "X").features(), Path.of("out.lisa")).getFeatureSource(name);
    }

    public static void main(String[] args) throws Exception {
        var tiles = new Tiles(Path.of(args[0]));
        tiles.cold(1);
        double cold = median(() -> tiles.cold(1));
        double burst = median(() -> tiles.cold(BURST));
        double reread = median(() -> seconds(() -> tiles.draw(0, tiles.style())));
        RenderingTransformation aged = tiles.style("max-age=3600");
        tiles.inTurn(aged);
        tiles.inTurn(null);
        System.out.printf(
                Locale.ROOT,
                "{\"cold\": %f, \"burst\": %f, \"reread\": %f, \"warm\": %f, \"precomputed\": %f}%n",
                cold,
                burst,
                reread,
                median(() -> tiles.inTurn(aged)),
                median(() -> tiles.inTurn(null)));
    }

    private static double seconds(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(Callable<Double> run) throws Exception {
        double[] times = new double[RUNS];
        for (int k = 0; k < RUNS; k++) {
            times[k] = run.call();
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    private double cold(int count) throws Exception {
        fresh++;
        RenderingTransformation style = style();
        ExecutorService pool = Executors.newFixedThreadPool(count);
        List<Future<byte[]>> drawn = new ArrayList<>();
        double seconds = seconds(() -> drawn.addAll(pool.invokeAll(IntStream.range(0, count)
                .<Callable<byte[]>>mapToObj(tile -> () -> draw(tile, style))
                .toList())));
        pool.shutdown();
        for (int tile = 0; tile < count; tile++) {
            if (!Arrays.equals(drawn.get(tile).get(), draw(tile, null))) {
                throw new IllegalStateException("Tile " + tile + " differs from that of the precomputed layer.");
            }
        }
        return seconds;
    }

    private double inTurn(@Nullable RenderingTransformation style) throws Exception {
        double sum = 0;
        for (int tile = 0; tile < BURST; tile++) {
            int own = tile;
            sum += seconds(() -> draw(own, style));
        }
        return sum / BURST;
    }

    private RenderingTransformation style(String... more) {
        return (RenderingTransformation) FILTERS.function(
                "moraine:LocalMoran",
                Stream.concat(
                                Stream.of("features", "field=X", "read=inputs", "missing=-" + (9000 + fresh)),
                                Stream.of(more))
                        .map(input -> FILTERS.function(
                                "parameter",
                                Stream.of(input.split("=", 2))
                                        .map(FILTERS::literal)
                                        .toArray(Expression[]::new)))
                        .toArray(Expression[]::new));
    }

    /** Without a style, from the precomputed layer. */
    private byte[] draw(int tile, @Nullable RenderingTransformation style) throws IOException {
        double side = bounds.getWidth() / ACROSS;
        int row = tile / ACROSS;
        double x = bounds.getMinX() + side * (tile % ACROSS);
        double y = bounds.getMinY() + side * (row + 2);
        String shape = plain.getSchema().getGeometryDescriptor().getLocalName();
        var query = new Query(null, FILTERS.bbox(shape, x, y, x + side, y + side, null), shape, "CLUSTER");
        SimpleFeatureCollection features = style == null
                ? precomputed.getFeatures(query)
                : ((SimpleFeatureCollection) style.evaluate(plain.getFeatures(style.invertQuery(query, null))))
                        .subCollection(query.getFilter());
        var image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        var outlines = new ShapeWriter(
                (from, to) -> to.setLocation((from.x - x) / side * PIXELS, (y + side - from.y) / side * PIXELS));
        try (SimpleFeatureIterator each = features.features()) {
            while (each.hasNext()) {
                SimpleFeature feature = each.next();
                canvas.setColor(new Color(feature.getAttribute("CLUSTER").hashCode() * 7919));
                canvas.fill(outlines.toShape((Geometry) feature.getDefaultGeometry()));
            }
        }
        var png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
