package io.moraine.benchmarks;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Geometries;
import io.moraine.layer.support.Layer;
import io.moraine.statistics.Correction;
import io.moraine.support.Vectors;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Random points in a square with independent values, analysed as a user would with no option but the correction. */
final class Scatter {
    private final Geometries points;
    private final int size;

    Scatter(int size) {
        this.size = size;
        var random = new Random(size);
        var factory = new GeometryFactory();
        points = Geometries.of(
                "the_geom",
                Stream.generate(() ->
                                factory.createPoint(new Coordinate(random.nextDouble(1e5), random.nextDouble(1e5))))
                        .limit(size)
                        .toList());
    }

    private Layer layer(ToDoubleFunction<Random> value, Random random) {
        Column values = Column.of("V", Vectors.of(size, i -> value.applyAsDouble(random)));
        return new Layer(new Layer.Origin("points"), size, List.of(values), points, Crs.UNKNOWN, null);
    }

    private static Options options(Random random) {
        return Options.defaults().threads(1).seed(random.nextInt());
    }

    /** Whether moran, geary or getis marks any feature under FDR. */
    boolean hasCluster(String method, ToDoubleFunction<Random> value, UnaryOperator<Options> more, Random random) {
        Layer layer = layer(value, random);
        Options options = more.apply(options(random).correction(Correction.FDR));
        Result<?> result = Moraine.run(method, layer, options.set("field", "V"));
        Column clusters = Fields.require(Layer.of(result.features()), "CLUSTER");
        return IntStream.range(0, size).anyMatch(row -> !"NS".equals(clusters.text(row)));
    }

    double pCurve(ToDoubleFunction<Random> value, Random random) {
        return Moraine.correlogram(layer(value, random), "V", options(random))
                .summary()
                .pCurve();
    }
}
