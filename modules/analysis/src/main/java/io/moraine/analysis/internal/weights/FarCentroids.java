package io.moraine.analysis.internal.weights;

import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.layer.support.Layer;
import io.moraine.support.text.Message;
import io.moraine.weights.support.Centroids;
import io.moraine.weights.support.PolygonAreas;
import io.moraine.weights.support.Shapes;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Finds features whose distant parts pull the centroid far out of them, as French Guiana does that of France. */
final class FarCentroids {
    /** How far the centroid may lie from that of the largest part, in square roots of the feature's area. */
    private static final double FAR = 0.5;

    /** A feature whose largest part has less of its area is an archipelago, and no part can speak for it. */
    private static final double MAIN_SHARE = 0.5;

    private FarCentroids() {}

    static void check(SampleBuilder sample) {
        Layer layer = sample.layer();
        Shapes all = layer.shapes();
        int[] rows =
                sample.rowsWhere(row -> all.firstPart(row + 1) - all.firstPart(row) > 1 && all.dimension(row) == 2);
        boolean degrees = layer.crs().isGeographic();
        Shapes shapes = all.subset(rows);
        Shapes largest = PolygonAreas.largest(shapes, degrees);
        Centroids own = Centroids.of(shapes, degrees, sample.context().workers());
        Centroids main = Centroids.of(largest, degrees, sample.context().workers());
        IntPredicate far = k -> {
            double dx = degrees
                    ? Math.IEEEremainder(own.x()[k] - main.x()[k], 360) * Math.cos(Math.toRadians(main.y()[k]))
                    : own.x()[k] - main.x()[k];
            double area = PolygonAreas.area(shapes, k, degrees);
            return Math.hypot(dx, own.y()[k] - main.y()[k]) > FAR * Math.sqrt(area)
                    && PolygonAreas.area(largest, k, degrees) > MAIN_SHARE * area
                    && isOutside(layer, rows[k], own.x()[k], own.y()[k]);
        };
        int[] found =
                IntStream.range(0, rows.length).filter(far).map(k -> rows[k]).toArray();
        if (found.length > 0) {
            sample.warn(
                    "Distant parts pull the centroid far outside {0} ({1}), and distances are measured from there. To measure from the largest part, give {--centroid largest}.",
                    Message.count(found.length, "feature"), sample.names(found));
        }
    }

    private static boolean isOutside(Layer layer, int row, double x, double y) {
        Geometry geometry = Objects.requireNonNull(layer.geometry(row));
        return !SimplePointInAreaLocator.isContained(
                layer.crs().isLatitudeFirst() ? new Coordinate(y, x) : new Coordinate(x, y), geometry);
    }
}
